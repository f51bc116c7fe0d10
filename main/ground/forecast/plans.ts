/** Sequences that the console prepares for the operator. */
import { MAX_SLEW_RATE_DEG_S, type Command } from '@shared/dictionary/commands'
import { otherArray, SIDES, type ArrayName, type Side, type SspaMode } from '@shared/dictionary/hardware'
import { timeTagged } from '@shared/packets/command-packet'
import { storedIn } from '@shared/records/command'
import type { HandoverPlan } from '@shared/records/prediction'
import { DAY_S } from '@shared/time/utc'
import type { Basis } from './basis'
import { timeToRollS } from './attitude'
import { advance, outlookOnArrival } from './consequences'
import { gncEntry, isSteered, type Outlook } from './outlook'

const ROLL_DURATION_S = 180 / MAX_SLEW_RATE_DEG_S
/** The trend of the last hour says little about a roll beyond this. */
const HORIZON_S = DAY_S
const NOOP: Command = { name: 'NOOP', args: {} }

/** The interlock forbids a change between powered modes. Without telemetry, OFF first is safe from any mode. */
function throughOff(outlook: Outlook | null, sspa: Side, mode: SspaMode): Command[] {
  const present = outlook?.sspas[sspa].mode
  const modes: SspaMode[] = mode === 'OFF' || present === 'OFF' || present === mode ? [mode] : ['OFF', mode]
  return modes.map((next) => ({ name: 'SSPA_SET', args: { sspa, mode: next } }))
}

/** An SSPA_SET, time-tagged or not, with OFF before it if it needs that. Any other command is left as it is. */
export function safeSequence(ground: Basis, command: Command): Command[] {
  const timed = storedIn(command)
  const { name, args } = timed?.command ?? command
  if (name !== 'SSPA_SET') return [command]
  const onArrival = ground.telemetry.isStale('HOUSEKEEPING') ? null : outlookOnArrival(ground, command)
  if (!timed) return throughOff(onArrival, args.sspa, args.mode)
  const atItsTime = onArrival && advance(onArrival, timed.timeS, ground)
  return throughOff(atItsTime, args.sspa, args.mode).map((step) => timeTagged(timed.timeS, step))
}

/** One SSPA at a time, so that the other still transmits; then a word, if nothing else would write one. */
function handoverCommands(outlook: Outlook, to: ArrayName): Command[] {
  const moves = SIDES.flatMap((sspa) =>
    outlook.sspas[sspa].mode === otherArray(to) ? throughOff(outlook, sspa, to) : [],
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
  const now = outlookOnArrival(ground, NOOP)
  if (!now?.attitude) return null
  const { trend } = ground
  const untilRollS = now.attitude.slewing ? null : timeToRollS(now.attitude, HORIZON_S)
  const rollS = untilRollS === null ? null : now.timeS + untilRollS
  const middleS = rollS === null ? null : rollS + ROLL_DURATION_S / 2
  const isTurning = rollS !== null || now.attitude.slewing
  const after = isTurning ? advance(now, (rollS ?? now.timeS) + 2 * ROLL_DURATION_S, ground) : now
  const to = gncEntry(after).table
  const leadS = (rollS ?? 0) - ground.telemetry.packetTimeS('HOUSEKEEPING')
  const doubtS = rollS === null ? 0 : trend.timingErrorS(leadS)
  const commands = handoverCommands(after, to)
  return {
    to,
    roll: rollS === null ? null : { startS: rollS, endS: rollS + ROLL_DURATION_S, doubtS },
    runS: middleS,
    commands,
    isStored: commands.length === 0 && SIDES.some((side) => now.sspas[side].mode === otherArray(to)),
  }
}
