/** What can make a command need the operator's confirmation. Each command lists the ones that apply to it. */
import { keysOf } from '../text/names'

/** XTCE's consequence levels, mildest first. */
const SIGNIFICANCES = ['normal', 'vital', 'critical'] as const
export type Significance = (typeof SIGNIFICANCES)[number]

interface HazardDefinition {
  significance: Significance
  /** The general case. A confirmation gives the particular one, from telemetry. */
  warning: string
}

export const HAZARDS = {
  LOSES_LOCK: { significance: 'vital', warning: 'It may cost the station its lock on telemetry.' },
  STALE_WORD: {
    significance: 'vital',
    warning: 'In bypass or inhibit, the phase word is not written again to follow the change.',
  },
  LAST_SSPA: { significance: 'critical', warning: 'Turning off the last SSPA ends the downlink.' },
  OUTLASTS_BEAM: { significance: 'vital', warning: 'Earth may leave the beam before the inhibit ends.' },
  SKI_OFF: { significance: 'critical', warning: 'Without checking, a turn can take the shade off the Sun.' },
  EEPROM_OPEN: { significance: 'vital', warning: 'Write-enable exposes the tables that a reset loads.' },
  RESET: {
    significance: 'critical',
    warning: 'A reset replaces the RAM tables, and erases stored commands.',
  },
  // These depend on what is stored or on the tracks, so no command lists them.
  SPOILS_STORED: {
    significance: 'vital',
    warning: 'A stored command may no longer do what it was meant to.',
  },
  TOO_LATE: { significance: 'normal', warning: 'A stored command may run before its cancel arrives.' },
  WAITS_FOR_UPLINK: {
    significance: 'normal',
    warning: "With tracks, it may wait over a minute in the station's queue.",
  },
  PLAYS_UNHEARD: {
    significance: 'normal',
    warning: 'With tracks, the recorder may play while no dish is in lock, and what it sends is lost.',
  },
} satisfies Record<string, HazardDefinition>

export type HazardName = keyof typeof HAZARDS
export const HAZARD_NAMES = keysOf(HAZARDS)

/** A hazard that does apply, now. */
export interface Hazard {
  name: HazardName
  /** What this very command would do, in whole sentences. */
  consequence: string
}

/** The worst that a command with these hazards can do, for a system that cannot judge the moment. */
export function significanceOf(hazards: readonly HazardName[] = []): { level: Significance; reason: string } {
  const levels = hazards.map((name): Significance => HAZARDS[name].significance)
  return {
    level: SIGNIFICANCES.findLast((level) => levels.includes(level)) ?? 'normal',
    reason: hazards.map((name) => HAZARDS[name].warning).join(' '),
  }
}
