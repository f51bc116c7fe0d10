export const MAX_SHELVED_S = 86_400
export const MAX_PERSISTENCE_S = 3600
export const MAX_REMARK_LENGTH = 200
