import type { HazardName } from '../dictionary/hazards'
import type { CommandRecord, StoredCommand } from '../records/command'
import type { HandoverPlan, Preview } from '../records/prediction'

export const OPERATOR_ORIGINS = ['panel', 'form', 'line'] as const
export type OperatorOrigin = (typeof OPERATOR_ORIGINS)[number]

/** Commands that go up together and run together: none time-tagged, or all for one time. */
export interface Draft {
  /** As typed on the command line. */
  lines: string[]
  /** Puts OFF before an SSPA_SET that the interlock would otherwise reject. */
  throughOff?: boolean | undefined
}

/** `commands` is what the draft comes to, with any OFF and with relative times made absolute. */
export type DraftPreview = Preview & { commands: string[] }

export interface CommandingApi {
  methods: {
    'commands.preview': (draft: Draft) => DraftPreview
    /** Sends nothing, and gives `held`, while any hazard is not among those `confirmed`. */
    'commands.send': (request: Draft & { origin: OperatorOrigin; confirmed?: HazardName[] | undefined }) => {
      held: DraftPreview | null
    }
    'commands.cancel': (request: { id: number }) => void
    'commands.handover': () => HandoverPlan | null
    /** The newest that have every word of the query, newest first, from the archive. */
    'commands.search': (request: { query: string; limit: number }) => {
      records: CommandRecord[]
      total: number
    }
    /** All that match, oldest first, as CSV. */
    'commands.export': (request: { query: string }) => string
  }
  topics: {
    /** The newest few, and every one still on its way; oldest first. */
    commands: readonly CommandRecord[]
    storedCommands: readonly Omit<StoredCommand, 'listedS'>[]
  }
}
