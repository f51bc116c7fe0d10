/** Judges the hazards that the dictionary lists for a command, and words each one's consequence. */
import { definitionOf, type Command } from '@shared/dictionary/commands'
import { HAZARDS, type Hazard, type HazardName } from '@shared/dictionary/hazards'
import { ARRAYS, RESET_DURATION_S, SIDES } from '@shared/dictionary/hardware'
import { KEEP_IN_DEG } from '@shared/physics/keep-in'
import { storedIn } from '@shared/records/command'
import { formatFixed, formatWord } from '@shared/text/numbers'
import { formatDuration } from '@shared/time/utc'
import type { Basis } from './basis'
import { advance, afterCommand, outlookOnArrival } from './consequences'
import { holdsLock, isInhibited, isSteered, linkOf, type Outlook } from './outlook'
import { forecast, type Forecast } from './predict'

/** Earth has left a beam once the signal is this far below its best. */
const BEAM_EDGE_DB = 3
const TURNING_STEP_S = 5
const QUIET_STEP_S = 60

type Step = Forecast['steps'][number]
/** Gives the consequence, or null if the hazard does not apply. */
type Judge = (step: Step, whole: Forecast, ground: Basis) => string | null

const decibels = (valueDb: number): string => `${formatFixed(valueDb, 1)} dB`
const transmits = ({ sspas }: Outlook): boolean =>
  SIDES.some((side) => sspas[side].mode !== 'OFF' && !sspas[side].silent)

const losesLock: Judge = (_, { before, settled, linkBefore, link, lock, outage }) => {
  if (lock === 'interrupted' && outage) {
    return `The turn takes the beam off Earth: telemetry stops after ${formatDuration(outage.startS)}, for about ${formatDuration(outage.durationS)}.`
  }
  // With nothing radiating, LAST_SSPA says it better.
  if (lock !== 'lost' || !link || !linkBefore) return null
  const margin = `the margin would be ${decibels(Math.min(link.telemetryMarginDb, link.carrierMarginDb))}`
  if (outage)
    return `The turn takes the beam off Earth: telemetry stops after ${formatDuration(outage.startS)}, and ${margin}.`
  if (settled.rateBps > before.rateBps)
    return `The signal is too weak for ${settled.rateBps} bit/s: ${margin}, so telemetry stops.`
  return `The signal at Earth falls by ${decibels(linkBefore.receivedDbm - link.receivedDbm)} and ${margin}, so telemetry stops.`
}

const staleWord: Judge = ({ command: { name, args }, before, after }) => {
  if (isSteered(before)) return null
  const why = isInhibited(before) ? 'Phase writes are inhibited' : 'Steering is bypassed'
  const untilWritten = isInhibited(before) ? 'until writes resume' : 'until you steer again'
  if (name === 'XPDR_SELECT' && args.transponder !== before.transponder) {
    return `${why}, so the word is not rewritten for transponder ${args.transponder}: the array's halves oppose each other ${untilWritten}, with a null where the beam was.`
  }
  if (name === 'SSPA_SET' && args.mode !== before.sspas[args.sspa].mode) {
    const fate =
      args.mode === 'OFF'
        ? 'loses its phase word, and gets no other'
        : 'comes on with every phase at 0, and stays so'
    return `${why}, so SSPA ${args.sspa} ${fate} ${untilWritten}.`
  }
  const changed = ARRAYS.find((array) => before.ramCrc[array] !== after.ramCrc[array])
  return changed
    ? `${why}, so the SSPAs keep their word from the old ${changed} table ${untilWritten}.`
    : null
}

const lastSspa: Judge = ({ command: { name, args }, before, after }, whole) =>
  name === 'SSPA_SET' && transmits(before) && !transmits(after) && !transmits(whole.after)
    ? `SSPA ${args.sspa} is the last one transmitting: the downlink ends, and it must be turned on again blind.`
    : null

const outlastsBeam: Judge = ({ after }, _, ground) => {
  const lastS = after.inhibitEndS - 1
  let best = linkOf(after, ground)
  for (let later = after; later.timeS < lastS;) {
    const stepS = later.attitude?.slewing ? TURNING_STEP_S : QUIET_STEP_S
    later = advance(later, Math.min(later.timeS + stepS, lastS), ground)
    // Only the motion counts, and not what a stored command may do to the amplifiers meanwhile.
    const link = linkOf({ ...after, attitude: later.attitude }, ground)
    if (!link || !best) return null
    if (link.receivedDbm > best.receivedDbm) best = link
    if (!holdsLock(best) || (holdsLock(link) && link.receivedDbm > best.receivedDbm - BEAM_EDGE_DB)) continue
    return `Earth leaves the beam after about ${formatDuration(later.timeS - after.timeS)}, and the inhibit keeps it from following for ${formatDuration(after.inhibitEndS - later.timeS)} more.`
  }
  return null
}

const reset: Judge = ({ before: { ramCrc, bootCrc, stored, unlistedTags, load, pacMode } }) => {
  const lost = ARRAYS.filter((array) => ramCrc[array] !== bootCrc[array]).map(
    (array) =>
      `The ${array} RAM table (CRC ${formatWord(ramCrc[array])}) is lost, and ${formatWord(bootCrc[array])} takes its place.`,
  )
  const tags = stored.length + unlistedTags
  return [
    `Telemetry and phase writes stop for ${RESET_DURATION_S} s.`,
    ...(lost.length > 0 ? lost : ['No RAM table is lost: a reset loads the same two.']),
    ...(tags > 0
      ? [tags === 1 ? 'The stored command is erased.' : `${tags} stored commands are erased.`]
      : []),
    ...(load ? [`The load of the ${load.table} table to ${load.memory} is cut off.`] : []),
    ...(pacMode === 'GNC' ? [] : ['Steering returns to G&C.']),
  ].join(' ')
}

const JUDGES: Record<HazardName, Judge> = {
  LOSES_LOCK: losesLock,
  STALE_WORD: staleWord,
  LAST_SSPA: lastSspa,
  OUTLASTS_BEAM: outlastsBeam,
  RESET: reset,
  SKI_OFF: ({ command: { name, args } }) =>
    name === 'GNC_SKI' && args.state === 'DISABLED'
      ? `Turns will no longer stop ${KEEP_IN_DEG}° from the Sun line, so one can take the shade off the Sun and expose the spacecraft.`
      : null,
  EEPROM_OPEN: ({ command: { name, args } }) =>
    name === 'EEPROM_WRITE' && args.state === 'ENABLED'
      ? 'The next commit to EEPROM overwrites a table that every reset loads, and a reset during that write tears it.'
      : null,
}

/** A time tag has the hazards of what it carries. */
function listedFor(command: Command): readonly HazardName[] {
  return definitionOf((storedIn(command)?.command ?? command).name).hazards ?? []
}

/** One of each kind and wording, however many of the commands share it. */
export function hazardsOf(whole: Forecast, ground: Basis): Hazard[] {
  const found = whole.steps.flatMap((step) =>
    (step.rejection ? [] : listedFor(step.command)).flatMap((name) => {
      const consequence = JUDGES[name](step, whole, ground)
      return consequence === null ? [] : [{ name, consequence }]
    }),
  )
  return [...new Map(found.map((hazard) => [hazard.consequence, hazard])).values()]
}

/** With no telemetry nothing can be ruled out, so the dictionary's general warnings stand. */
export function blindHazards(command: Command): Hazard[] {
  return listedFor(command).map((name) => ({
    name,
    consequence: `There is no telemetry to judge by. ${HAZARDS[name].warning}`,
  }))
}

/** Commands that are sent together. If they are time-tagged, it is of what they carry, at its time. */
export function forecastOf(onArrival: Outlook, commands: readonly Command[], ground: Basis): Forecast {
  const timed = commands.map(storedIn)
  const before = advance(onArrival, timed[0]?.timeS ?? onArrival.timeS, ground)
  return forecast(
    before,
    commands.map((command, at) => timed[at]?.command ?? command),
    ground,
  )
}

export interface PlannedCommand {
  command: Command
  /** How long after the one before it is sent, where that is known. */
  waitS?: number
}

/** A list for each step, judged on the state that the earlier steps leave. */
export function hazardsInOrder(ground: Basis, steps: Iterable<PlannedCommand>): Hazard[][] {
  let outlook: Outlook | null = null
  return Array.from(steps, ({ command, waitS = 0 }) => {
    outlook ??= outlookOnArrival(ground, command)
    if (!outlook) return blindHazards(command)
    const onArrival = advance(outlook, outlook.timeS + waitS, ground)
    outlook = afterCommand(onArrival, command, ground)
    return listedFor(command).length > 0 ? hazardsOf(forecastOf(onArrival, [command], ground), ground) : []
  })
}
