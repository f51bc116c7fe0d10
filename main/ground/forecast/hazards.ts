/** Judges the hazards that the dictionary lists for a command, and words each one's consequence. */
import { formatCommand } from '@shared/dictionary/command-text'
import { definitionOf, type Command } from '@shared/dictionary/commands'
import { HAZARDS, type Hazard, type HazardName } from '@shared/dictionary/hazards'
import { ARRAYS, RESET_DURATION_S, SIDES } from '@shared/dictionary/hardware'
import { KEEP_IN_DEG } from '@shared/physics/keep-in'
import { storedIn, type TimedCommand } from '@shared/records/command'
import { formatFixed, formatWord } from '@shared/text/numbers'
import { formatDuration, formatUtc } from '@shared/time/utc'
import { finishCycle, type Step } from './cycle'
import { isInhibited, isSteered, type Outlook } from './outlook'
import { holdsLock } from './reception'
import type { Setting } from './setting'
import { affectsLink, runs, startsTurn, type Trial } from './trial'
import { walk } from './walk'

/** Earth has left a beam once the signal is this far below its best. */
const BEAM_EDGE_DB = 3

/** Gives the consequence, or null if the hazard does not apply. */
type Judge = (step: Step, whole: Trial, setting: Setting) => string | null

const decibels = (valueDb: number): string => `${formatFixed(valueDb, 1)} dB`
const transmits = ({ steering: { sspas } }: Outlook): boolean =>
  SIDES.some((side) => sspas[side].mode !== 'OFF' && !sspas[side].silent)

export const nameStored = ({ command, timeS }: TimedCommand): string =>
  `${formatCommand(command)} at ${formatUtc(timeS)}`

/** Of commands that lose lock together: the one that starts the turn, or the last before which lock held. */
function culpritOf({ steps, outage }: Trial, setting: Setting): Step | undefined {
  const suspects = steps.filter((step) => runs(step) && affectsLink(step.order.command))
  const isCulprit = ({ order, before }: Step): boolean =>
    outage
      ? startsTurn(order.command)
      : holdsLock(finishCycle({ ...before, stored: [] }, setting).reception.link)
  return (suspects.length > 1 && suspects.findLast(isCulprit)) || suspects.at(-1)
}

const losesLock: Judge = (step, whole, setting) => {
  const { before, settled, linkBefore, link, lock, outage } = whole
  if ((lock !== 'interrupted' && lock !== 'lost') || step !== culpritOf(whole, setting)) return null
  if (lock === 'interrupted' && outage) {
    return `The turn takes the beam off Earth: telemetry stops after ${formatDuration(outage.startS)}, for about ${formatDuration(outage.durationS)}.`
  }
  // With nothing radiating, LAST_SSPA says it better.
  if (!link || !linkBefore) return null
  const margin = `the margin would be ${decibels(Math.min(link.telemetryMarginDb, link.carrierMarginDb))}`
  if (outage)
    return `The turn takes the beam off Earth: telemetry stops after ${formatDuration(outage.startS)}, and ${margin}.`
  if (settled.rateBps > before.rateBps)
    return `The signal is too weak for ${settled.rateBps} bit/s: ${margin}, so telemetry stops.`
  return `The signal at Earth falls by ${decibels(linkBefore.receivedDbm - link.receivedDbm)} and ${margin}, so telemetry stops.`
}

const staleWord: Judge = ({ order, before, after }) => {
  const { name, args } = order.command
  if (isSteered(before)) return null
  const why = isInhibited(before) ? 'Phase writes are inhibited' : 'Steering is bypassed'
  const untilWritten = isInhibited(before) ? 'until writes resume' : 'until you steer again'
  if (name === 'XPDR_SELECT' && args.transponder !== before.transponder) {
    return `${why}, so the word is not rewritten for transponder ${args.transponder}: the array's halves oppose each other ${untilWritten}, with a null where the beam was.`
  }
  if (name === 'SSPA_SET' && args.mode !== before.steering.sspas[args.sspa].mode) {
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

const lastSspa: Judge = (
  {
    order: {
      command: { name, args },
    },
    before,
    after,
  },
  whole,
) =>
  name === 'SSPA_SET' && transmits(before) && !transmits(after) && !transmits(whole.after)
    ? `SSPA ${args.sspa} is the last one transmitting: the downlink ends, and it must be turned on again blind.`
    : null

const outlastsBeam: Judge = ({ after }, _, setting) => {
  // Only the motion counts, and not what a stored command may do to the amplifiers meanwhile.
  const stored = after.stored.filter(({ command }) => command.name.startsWith('GNC_'))
  const first = finishCycle({ ...after, stored }, setting)
  let best = first.reception.link
  for (const later of walk(first, after.inhibitEndS - 1, setting)) {
    const { link } = later.reception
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
  const [next] = stored
  const named = next ? `: ${tags === 1 ? '' : 'the first is '}${nameStored(next)}` : ''
  return [
    `Telemetry and phase writes stop for ${RESET_DURATION_S} s.`,
    ...(lost.length > 0 ? lost : ['No RAM table is lost: a reset loads the same two.']),
    ...(tags > 0
      ? [tags === 1 ? `The stored command is erased${named}.` : `${tags} stored commands are erased${named}.`]
      : []),
    ...(load ? [`The load of the ${load.table} table to ${load.memory} is cut off.`] : []),
    ...(pacMode === 'GNC' ? [] : ['Steering returns to G&C.']),
  ].join(' ')
}

const JUDGES: Partial<Record<HazardName, Judge>> = {
  LOSES_LOCK: losesLock,
  STALE_WORD: staleWord,
  LAST_SSPA: lastSspa,
  OUTLASTS_BEAM: outlastsBeam,
  RESET: reset,
  SKI_OFF: ({
    order: {
      command: { name, args },
    },
  }) =>
    name === 'GNC_SKI' && args.state === 'DISABLED'
      ? `Turns will no longer stop ${KEEP_IN_DEG}° from the Sun line, so one can take the shade off the Sun and expose the spacecraft.`
      : null,
  EEPROM_OPEN: ({
    order: {
      command: { name, args },
    },
  }) =>
    name === 'EEPROM_WRITE' && args.state === 'ENABLED'
      ? 'The next commit to EEPROM overwrites a table that every reset loads, and a reset during that write tears it.'
      : null,
}

/** A time tag has the hazards of what it carries. */
export function listedFor(command: Command): readonly HazardName[] {
  return definitionOf((storedIn(command)?.command ?? command).name).hazards ?? []
}

/** Of one step that runs. */
export function hazardsOf(step: Step, whole: Trial, setting: Setting): Hazard[] {
  return listedFor(step.order.command).flatMap((name) => {
    const consequence = JUDGES[name]?.(step, whole, setting) ?? null
    return consequence === null ? [] : [{ name, consequence }]
  })
}

/** Where nothing can be ruled out, the dictionary's general warnings stand. */
export function blindHazards(command: Command, why = 'There is no telemetry to judge by.'): Hazard[] {
  return listedFor(command).map((name) => ({ name, consequence: `${why} ${HAZARDS[name].warning}` }))
}
