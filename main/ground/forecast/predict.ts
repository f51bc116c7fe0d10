/** The link after some commands that run together, from telemetry and the ground's calibration alone. */
import { definitionOf, type Command } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import type { LinkEstimate } from '@shared/physics/link-estimate'
import type { LockOutlook, Prediction } from '@shared/records/prediction'
import { formatFixed } from '@shared/text/numbers'
import type { Basis } from './basis'
import { isTracking } from './attitude'
import { advance, afterCommand, expectedRejection } from './consequences'
import { holdsLock, linkOf, pictureOf, unknownTables, type Outlook } from './outlook'

/** A turn is sampled this often: at the fastest slew, Earth moves 0.6°. */
const TURN_STEP_S = 2
/** A turn that has no end is followed this far, unless it loses lock sooner. */
const LONGEST_TURN_S = 3600
/** Well above the station's noise. */
const DOUBTFUL_RESIDUAL_DB = 1

export interface Forecast {
  before: Outlook
  /** Just after each command. */
  steps: { command: Command; before: Outlook; after: Outlook; rejection: Outcome | null }[]
  /** Just after the last. */
  after: Outlook
  /** When any turn is over. */
  settled: Outlook
  /** What they are measured against: the link before a turn that they start, or else the link without them. */
  linkBefore: LinkEstimate | null
  link: LinkEstimate | null
  lock: LockOutlook
  outage: Prediction['outage']
}

export const affectsLink = ({ name }: Command): boolean =>
  definitionOf(name).hazards?.includes('LOSES_LOCK') ?? false

/** Follows a turn to its end. Stored commands run on the way, since a plan may rely on them. */
function followTurn(from: Outlook, ground: Basis): Pick<Forecast, 'settled' | 'outage'> {
  let settled = from
  let outage: Forecast['outage'] = null
  while (settled.attitude?.slewing && settled.timeS - from.timeS < LONGEST_TURN_S) {
    settled = advance(settled, settled.timeS + TURN_STEP_S, ground)
    if (holdsLock(linkOf(settled, ground))) continue
    const elapsedS = settled.timeS - from.timeS
    const startS: number = outage?.startS ?? elapsedS
    outage = { startS, durationS: elapsedS - startS + TURN_STEP_S }
    if (settled.attitude?.mode === 'ROTATE' && !settled.attitude.skiEnabled) break
  }
  return { settled, outage }
}

function lockOf(
  { before, steps, settled, linkBefore, link, outage }: Omit<Forecast, 'lock'>,
  ground: Basis,
): LockOutlook {
  if (ground.link === 'hardline') return 'hardline'
  if (!before.attitude) return 'unknown'
  if (!holdsLock(linkBefore)) return holdsLock(link) ? 'returns' : 'absent'
  if (!holdsLock(link)) return 'lost'
  if (outage) return 'interrupted'
  const retunes = before.transponder !== settled.transponder || before.rateBps !== settled.rateBps
  return retunes || steps.some(({ command }) => command.name === 'CDH_RESET') ? 'relocks' : 'holds'
}

export function forecast(before: Outlook, commands: readonly Command[], ground: Basis): Forecast {
  let after = before
  const steps = commands.map((command) => {
    const from = after
    after = afterCommand(from, command, ground)
    return { command, before: from, after, rejection: expectedRejection(from, command) }
  })
  const ran = steps.filter(({ rejection }) => rejection === null).map(({ command }) => command)
  const isUp = advance(after, after.bootS, ground)
  // During a commanded turn about Z, what matters of any other command is what it does at once.
  const turns =
    ran.some(({ name }) => name === 'GNC_ROTATE_Z') || (after.attitude !== null && isTracking(after.attitude))
  const turn = turns && ran.some(affectsLink) ? followTurn(isUp, ground) : { settled: isUp, outage: null }
  // A slew that was under way already is not these commands' doing.
  const startsTurn = ran.some(({ name }) => name.startsWith('GNC_') && name !== 'GNC_SET_SCAN')
  const known = {
    before,
    steps,
    after,
    settled: turn.settled,
    outage: startsTurn ? turn.outage : null,
    linkBefore: linkOf(startsTurn ? before : advance(before, turn.settled.timeS, ground), ground),
    link: linkOf(turn.settled, ground),
  }
  return { ...known, lock: lockOf(known, ground) }
}

function doubtsAbout({ settled }: Forecast, ground: Basis): string[] {
  const { readFresh } = ground.telemetry
  const residualDb = readFresh('GND_POWER_RESIDUAL') ?? 0
  const side = residualDb < 0 ? 'below' : 'above'
  return [
    ...(Math.abs(residualDb) >= DOUBTFUL_RESIDUAL_DB
      ? [`The signal is already ${formatFixed(Math.abs(residualDb), 1)} dB ${side} what telemetry predicts.`]
      : []),
    ...unknownTables(settled, ground).map(
      (array) => `The ground has no copy of the ${array} RAM table; dump it for a true prediction.`,
    ),
  ]
}

export function toPrediction(result: Forecast, ground: Basis): Prediction {
  const { before, settled, linkBefore, link, lock, outage } = result
  const { telemetry } = ground
  const receivedS = telemetry.reception('HOUSEKEEPING')?.receivedS ?? ground.timeS
  return {
    picture: pictureOf(settled),
    receivedDbm: link && link.receivedDbm,
    changeDb: link && linkBefore && link.receivedDbm - linkBefore.receivedDbm,
    marginDb: link && link.telemetryMarginDb,
    lock,
    afterS: settled.timeS - before.timeS,
    outage,
    staleS: telemetry.isStale('HOUSEKEEPING') ? ground.timeS - receivedS : null,
    doubts: doubtsAbout(result, ground),
  }
}
