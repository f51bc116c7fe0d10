/** Predictions, acts and outcomes, in the operator's words. */
import type { Command } from '@shared/dictionary/commands'
import type { StatusLevel } from '@shared/dictionary/events'
import { LOCK_TIME_S } from '@shared/physics/link-budget'
import { outcomeOf, type CommandRecord } from '@shared/records/command'
import type { LockOutlook, Prediction, Preview } from '@shared/records/prediction'
import { formatFixed, formatSigned } from '@shared/text/numbers'
import { formatClock, formatDuration } from '@shared/time/utc'

export interface Verdict {
  level: StatusLevel
  text: string
}

const LOCK_VERDICTS: Record<LockOutlook, Verdict> = {
  holds: { level: 'normal', text: 'Lock holds' },
  relocks: { level: 'standby', text: 'Relocks' },
  interrupted: { level: 'serious', text: 'Lock drops' },
  lost: { level: 'serious', text: 'Loses lock' },
  returns: { level: 'normal', text: 'Lock returns' },
  absent: { level: 'caution', text: 'Still no lock' },
  hardline: { level: 'normal', text: 'Hardline' },
  unknown: { level: 'caution', text: 'Lock unknown' },
}

/** Green only if nothing that the ground knows of stands against it. */
export function headlineOf({ prediction, hazards }: Preview, isPlanning: boolean): Verdict {
  const verdict = LOCK_VERDICTS[prediction?.lock ?? 'unknown']
  if (!prediction || verdict.level !== 'normal' || prediction.lock === 'hardline') return verdict
  // A lock that the station does not have cannot be said to hold.
  if (prediction.isContradicted && prediction.lock === 'holds') return LOCK_VERDICTS.unknown
  if (hazards.some(({ name }) => name === 'SPOILS_STORED'))
    return { level: 'caution', text: `${verdict.text} at first` }
  if (hazards.some(({ name }) => name === 'PLAYS_UNHEARD'))
    return { level: 'caution', text: `${verdict.text}; playback is lost` }
  // The plan's other rows are not in it; only the review judges them together.
  if (isPlanning) return { level: 'standby', text: `Alone: ${verdict.text.toLowerCase()}` }
  return prediction.staleS !== null || prediction.doubts.length > 0
    ? { ...verdict, level: 'standby' }
    : verdict
}

/** `−3.9 dB · margin 6.7 dB` */
export function figuresOf({ lock, receivedDbm, changeDb, marginDb }: Prediction): string {
  if (lock === 'unknown') return "Earth's direction is lost"
  if (receivedDbm === null || marginDb === null) return 'no signal'
  const signal = changeDb === null ? `${formatFixed(receivedDbm, 1)} dBm` : `${formatSigned(changeDb, 1)} dB`
  return `${signal} · margin ${formatFixed(marginDb, 1)} dB`
}

/** What qualifies the figures, the gravest first. */
export function notesOn({ staleS, doubts, afterS, lock }: Prediction): Verdict[] {
  const stale = staleS === null ? [] : [`From stale telemetry, ${formatDuration(staleS)} old.`]
  const timing = [
    ...(afterS > LOCK_TIME_S ? [`As it will stand ${formatDuration(afterS)} after it runs.`] : []),
    ...(lock === 'relocks' && afterS <= LOCK_TIME_S
      ? [`The station takes ${LOCK_TIME_S} s to lock again.`]
      : []),
  ]
  return [
    ...[...stale, ...doubts].map((text): Verdict => ({ level: 'caution', text })),
    ...timing.map((text): Verdict => ({ level: 'off', text })),
  ]
}

/** For the button of a confirmation. */
export function actOf({ name, args }: Command): string {
  switch (name) {
    case 'CDH_RESET':
      return 'Reset processor'
    case 'PAC_GNC':
      return 'Return to G&C'
    case 'PAC_BYPASS_INDEX':
      return `Bypass to ${args.table} ${args.index}`
    case 'PAC_BYPASS_WORD':
      return 'Bypass to this word'
    case 'PAC_INHIBIT':
      return args.seconds === 0 ? 'End inhibit' : `Inhibit for ${formatDuration(args.seconds)}`
    case 'XPDR_SELECT':
      return `Select transponder ${args.transponder}`
    case 'XPDR_SET_RATE':
      return `Set ${args.bps} bit/s`
    case 'SSPA_SET':
      return args.mode === 'OFF' ? `Turn SSPA ${args.sspa} off` : `Set SSPA ${args.sspa} to ${args.mode}`
    case 'GNC_DOWNLINK':
    case 'GNC_MOMENTUM':
    case 'GNC_ROTATE_Z':
      return 'Start the turn'
    case 'GNC_SKI':
      return 'Turn Sun Keep-In off'
    case 'EEPROM_WRITE':
      return 'Enable EEPROM writes'
    case 'TBL_COMMIT':
      return 'Commit the table'
    default:
      return `Send ${name}`
  }
}

function outcomeLevel({ status, effect }: CommandRecord): StatusLevel {
  if (status === 'refused' || status === 'rejected' || effect === 'missing') return 'serious'
  if (status === 'unconfirmed' || effect === 'unknown') return 'caution'
  if (status === 'cancelled' || effect === 'erased' || effect === 'overtaken') return 'off'
  return status === 'accepted' && (effect === null || effect === 'seen') ? 'normal' : 'standby'
}

export const outcomeVerdict = (record: CommandRecord): Verdict => ({
  level: outcomeLevel(record),
  text: outcomeOf(record),
})

/** When to expect its answer, while it has none. */
export const nextNewsOf = ({ status, flight }: CommandRecord): string | null =>
  status === 'inFlight' && flight ? `answer from ${formatClock(flight.earliestAnswerS)}` : null

export const sentence = (clause: string): string => `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`
