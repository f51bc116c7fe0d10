/** Reasons to doubt a forecast, in whole sentences. A hidden fault gives none, until it shows in telemetry. */
import { ARRAYS, SIDES } from '@shared/dictionary/hardware'
import { housekeepingPeriodS } from '@shared/physics/link'
import { runTimeS } from '@shared/records/command'
import { formatFixed } from '@shared/text/numbers'
import { formatDuration } from '@shared/time/utc'
import type { Basis } from './basis'
import type { Step } from './cycle'
import type { Outlook } from './outlook'
import { isLocked } from './reception'
import type { Start } from './reported'

/** Well above the station's noise. */
const DOUBTFUL_RESIDUAL_DB = 1

/** The age of the housekeeping, if it is stale. */
export function staleForS({ telemetry, timeS }: Basis): number | null {
  return telemetry.isStale('HOUSEKEEPING')
    ? timeS - (telemetry.reception('HOUSEKEEPING')?.receivedS ?? timeS)
    : null
}

function residualDoubt({ telemetry }: Basis): string | null {
  const residualDb = telemetry.readFresh('GND_POWER_RESIDUAL') ?? 0
  if (Math.abs(residualDb) < DOUBTFUL_RESIDUAL_DB) return null
  const side = residualDb < 0 ? 'below' : 'above'
  return `The signal is already ${formatFixed(Math.abs(residualDb), 1)} dB ${side} what telemetry predicts.`
}

function unansweredDoubt({ commanding }: Basis, { outlook }: Start): string | null {
  const count = commanding.records.filter(
    (record) => record.status === 'unconfirmed' && (runTimeS(record) ?? 0) > outlook.timeS,
  ).length
  if (count === 0) return null
  return `${count === 1 ? 'A command that has had no answer is' : `${count} commands that have had no answer are`} taken to have arrived.`
}

function tableDoubts(outlooks: readonly Outlook[], { setting }: Start): string[] {
  return ARRAYS.filter((array) =>
    outlooks.some(
      ({ steering: { sspas }, ramCrc }) =>
        SIDES.some((side) => sspas[side].mode === array) && !setting.knowsTable(ramCrc[array]),
    ),
  ).map((array) => `The ground has no copy of the ${array} RAM table; dump it for a true prediction.`)
}

/** `outlooks` are those that the claim is about. Staleness is left to `staleDoubts`. */
export function doubtsOf(ground: Basis, start: Start, outlooks: readonly Outlook[]): string[] {
  const { gnc, unlistedTags, steering } = start.outlook
  const isStuck = SIDES.some((side) => {
    const { mode, register, silent } = steering.sspas[side]
    return mode !== 'OFF' && !silent && register !== steering.word && register !== 0
  })
  const doubts = [
    residualDoubt(ground),
    gnc.ephemerisLost && "G&C has lost Earth's direction, so the signal is not forecast.",
    !start.setting.sky.isFlown &&
      'The ground has no trajectory that agrees with telemetry. The Sun and Earth are taken to stand still, so no roll or conjunction is foreseen.',
    start.isAttitudeGuessed &&
      'G&C is following a command that this console did not send, so its motion is not known.',
    unlistedTags > 0 &&
      `${unlistedTags} of the stored commands ${unlistedTags === 1 ? 'has' : 'have'} not been listed yet.`,
    isStuck && 'An SSPA does not echo the word that was sent, and is taken to follow the next.',
    outlooks.some(({ bootS, rateBps }) => bootS > 0 && housekeepingPeriodS(ground.link, rateBps) > 1) &&
      'At this data rate the moment of the reset is not known exactly, since its answer must go first.',
    unansweredDoubt(ground, start),
  ]
  return [...doubts.filter((doubt) => typeof doubt === 'string'), ...tableDoubts(outlooks, start)]
}

/** A stored command gets its number on board, so a cancel that goes before that is known may hit one. */
export function cancelDoubts(steps: readonly Step[], { setting }: Start): string[] {
  const isBlind = ({ order: { command }, before, loss }: Step): boolean => {
    if (command.name !== 'CDH_CANCEL_TAG' || loss !== null) return false
    const numbers = before.stored.map((entry) => setting.numberOf(entry))
    return numbers.includes(null) && !numbers.includes(command.args.tag)
  }
  return steps.some(isBlind)
    ? ['A cancel is taken to miss the stored commands that have not been listed yet.']
    : []
}

/** `heard` is the outlook for the signal that is arriving now. */
export function staleDoubts(ground: Basis, heard: Outlook): string[] {
  const staleS = staleForS(ground)
  if (staleS === null) return []
  return [
    ...(lacksExpectedLock(ground, heard) ? ['The station has lost a lock that was expected to hold.'] : []),
    `Forecast from stale telemetry, ${formatDuration(staleS)} old.`,
  ]
}

/** `heard` is the forecast for the second whose signal is arriving now. */
export function lacksExpectedLock({ link, telemetry }: Basis, heard: Outlook): boolean {
  return isLocked(heard) && link !== 'hardline' && telemetry.readFresh('DSN_TELEMETRY_LOCK') === 'NO'
}
