export const MAX_SHELVED_S = 86_400
