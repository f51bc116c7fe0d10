import type { CommandRecord } from '../records/command'

export const OPERATOR_ORIGINS = ['panel', 'form', 'line'] as const
export type OperatorOrigin = (typeof OPERATOR_ORIGINS)[number]

export interface CommandingApi {
  methods: { 'commands.send': (request: { text: string; origin: OperatorOrigin }) => void }
  topics: {
    /** The newest, oldest first. */
    commands: readonly CommandRecord[]
  }
}
