/** A command's way through verification. A stage that fails leaves every later one blank. */
import type { CommandRecord, EffectStatus } from '@shared/records/command'
import type { Verdict } from '../wording'

export type StageState = 'done' | 'now' | 'failed' | 'unknown' | 'blank'

export interface Stage {
  name: string
  state: StageState
  /** When it was reached, by the ground's clock. */
  timeS: number | null
}

export const STAGE_LOOKS: Record<StageState, Verdict> = {
  done: { level: 'normal', text: 'yes' },
  now: { level: 'standby', text: 'waiting' },
  failed: { level: 'serious', text: 'no' },
  unknown: { level: 'caution', text: 'not known' },
  blank: { level: 'off', text: '—' },
}

const EFFECT_STATES: Record<EffectStatus, StageState> = {
  awaited: 'now',
  stored: 'now',
  seen: 'done',
  missing: 'failed',
  overtaken: 'blank',
  erased: 'blank',
  unknown: 'unknown',
}

export function stagesOf({
  status,
  queuedS,
  flight,
  answeredS,
  onBoardS,
  effect,
  effectS,
}: CommandRecord): Stage[] {
  const isAnswered = answeredS !== null
  const unanswered = status === 'inFlight' ? 'now' : status === 'unconfirmed' ? 'unknown' : 'blank'
  return [
    {
      name: 'Queued',
      state: status === 'refused' ? 'failed' : status === 'queued' ? 'now' : 'done',
      timeS: queuedS,
    },
    { name: 'Radiated', state: flight ? 'done' : 'blank', timeS: flight && flight.radiatedS },
    {
      name: 'In flight',
      state: isAnswered ? 'done' : unanswered,
      timeS: flight && Math.min(flight.arrivalS, onBoardS ?? Infinity),
    },
    {
      name: 'Accepted',
      state: status === 'accepted' ? 'done' : isAnswered ? 'failed' : 'blank',
      timeS: answeredS,
    },
    { name: 'Effect seen', state: effect ? EFFECT_STATES[effect] : 'blank', timeS: effectS },
  ]
}
