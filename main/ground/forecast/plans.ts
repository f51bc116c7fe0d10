/** Sequences that the console prepares for the operator. */
import { MAX_SLEW_RATE_DEG_S, type Command } from '@shared/dictionary/commands'
import { otherArray, SIDES, type ArrayName, type Side, type SspaMode } from '@shared/dictionary/hardware'
import { timeTagged } from '@shared/packets/command-packet'
import { storedIn } from '@shared/records/command'
import type { HandoverPlan } from '@shared/records/prediction'
import { DAY_S } from '@shared/time/utc'
import type { Basis } from './basis'
import { foresee, horizonOf } from './forecast'
import { isSteered, type Outlook } from './outlook'

const ROLL_DURATION_S = 180 / MAX_SLEW_RATE_DEG_S
/** A roll further off is not the next thing to deal with. */
const LOOKAHEAD_S = DAY_S
/** The forecast is held to this. */
const ROLL_DOUBT_S = 5

/** The interlock forbids a change between powered modes. Without telemetry, OFF first is safe from any mode. */
function throughOff(outlook: Outlook | null, sspa: Side, mode: SspaMode): Command[] {
  const present = outlook?.steering.sspas[sspa].mode
  const modes: SspaMode[] = mode === 'OFF' || present === 'OFF' || present === mode ? [mode] : ['OFF', mode]
  return modes.map((next) => ({ name: 'SSPA_SET', args: { sspa, mode: next } }))
}

/** An SSPA_SET, time-tagged or not, with OFF before it if it needs that. Any other command is left as it is. */
export function safeSequence(ground: Basis, command: Command): Command[] {
  const timed = storedIn(command)
  const { name, args } = timed?.command ?? command
  if (name !== 'SSPA_SET') return [command]
  const runS = timed?.timeS ?? ground.commanding.arrivalS(command)
  const forecast = ground.telemetry.isStale('HOUSEKEEPING') ? null : foresee(ground, { untilS: runS })
  const steps = throughOff(
    forecast && forecast.untilS >= runS ? forecast.outlookAt(runS) : null,
    args.sspa,
    args.mode,
  )
  return timed ? steps.map((step) => timeTagged(timed.timeS, step)) : steps
}

/** One SSPA at a time, so that the other still transmits; then a word, if nothing else would write one. */
function handoverCommands(outlook: Outlook, to: ArrayName): Command[] {
  const moves = SIDES.flatMap((sspa) =>
    outlook.steering.sspas[sspa].mode === otherArray(to) ? throughOff(outlook, sspa, to) : [],
  )
  if (moves.length === 0 || isSteered(outlook)) return moves
  const release: Command[] =
    outlook.inhibitEndS > outlook.timeS ? [{ name: 'PAC_INHIBIT', args: { seconds: 0 } }] : []
  return [
    ...release,
    ...(outlook.pacMode === 'GNC' ? [] : [{ name: 'PAC_GNC', args: {} } as const]),
    ...moves,
  ]
}

/**
 * Moves the SSPAs to the array that will face Earth. That is timed for the middle of the roll, when telemetry is
 * lost anyway, so the roll may start five minutes early or late at no cost. Null without an attitude in telemetry.
 */
export function planHandover(ground: Basis): HandoverPlan | null {
  const horizonS = horizonOf(ground)
  const forecast = foresee(ground, { untilS: horizonS + LOOKAHEAD_S })
  const now = forecast?.outlookAt(horizonS)
  if (!forecast || !now || now.gnc.ephemerisLost) return null
  const next = now.gnc.slewing ? undefined : forecast.spans.rolls.find(({ startS }) => startS > horizonS)
  const isTurning = next !== undefined || now.gnc.slewing
  const after = isTurning ? forecast.outlookAt((next?.startS ?? horizonS) + 2 * ROLL_DURATION_S) : now
  const to = after.gnc.entry.table
  const commands = handoverCommands(after, to)
  return {
    to,
    roll: next ? { startS: next.startS, endS: next.endS, doubtS: ROLL_DOUBT_S } : null,
    runS: next ? next.startS + ROLL_DURATION_S / 2 : null,
    commands,
    isStored: commands.length === 0 && SIDES.some((side) => now.steering.sspas[side].mode === otherArray(to)),
    doubts: forecast.doubts,
  }
}
