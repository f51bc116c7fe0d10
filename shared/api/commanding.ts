import type { Preview } from '../records/prediction'

export const OPERATOR_ORIGINS = ['panel', 'form', 'line'] as const
export type OperatorOrigin = (typeof OPERATOR_ORIGINS)[number]

/** `commands` is what the draft comes to, with any OFF and with relative times made absolute. */
export type DraftPreview = Preview & { commands: string[] }
