/** The sticks' cable phases, from a network analyser's files. */
import { otherArray, STICKS, type ArrayName } from '../dictionary/hardware'
import { InputError, locating } from '../input/errors'
import { wrapDeg } from '../physics/angles'
import { DOWNLINK_HZ } from '../physics/link-budget'
import { decodeText, type UserFile } from '../text/decode'
import { baseName } from '../text/names'
import { formatFixed } from '../text/numbers'
import type { ArrayCalibration } from './calibration'
import { MAX_OFFSET_HZ, megahertz } from './frequency-rows'
import { MAX_TOUCHSTONE_BYTES } from './limits'
import { requireSmall } from './reading'
import { arrayInName } from './sheet-labels'
import { readTouchstone, type Network, type Transmission } from './touchstone'

export const SIGN_CONVENTION = `a cable's phase is that of S21 at ${DOWNLINK_HZ / 1e6} MHz as the analyser gives it, so a longer cable is more negative`

export interface Cable extends Transmission {
  file: string
  /** Null where the file's name does not say. */
  stick: number | null
  /** Which parameter it is, and how it was brought to the downlink frequency. */
  how: string
}

/** Nearer to half a turn than this, a step might as well have gone the other way round. */
const MAX_STEP_DEG = 150
/** A sweep that just misses the downlink will do, if the phase moves no more than this on the way. */
const MAX_DRIFT_DEG = 5
/** Less than this is leakage, or a path that was not measured. */
const MIN_GAIN_DB = -50

function nearestPoint({ frequenciesHz }: Network): number {
  const gap = (at: number): number => Math.abs((frequenciesHz[at] ?? NaN) - DOWNLINK_HZ)
  return frequenciesHz.reduce((best, _, at) => (gap(at) < gap(best) ? at : best), 0)
}

function atDownlink(network: Network, to: number, from: number): Transmission & { how: string } {
  const { frequenciesHz, parameter } = network
  const name = `S${to}${from}`
  const near = nearestPoint(network)
  const nearHz = frequenciesHz[near] ?? NaN
  const { gainDb, phaseDeg } = parameter(near, to, from)
  const beyond =
    nearHz < DOWNLINK_HZ
      ? frequenciesHz.findIndex((hz) => hz > DOWNLINK_HZ)
      : frequenciesHz.findLastIndex((hz) => hz < DOWNLINK_HZ)
  const sweep = `the sweep, ${megahertz(frequenciesHz[0] ?? NaN)} to ${megahertz(frequenciesHz.at(-1) ?? NaN)}, does not reach ${megahertz(DOWNLINK_HZ)}`
  if (beyond < 0 && !(Math.abs(nearHz - DOWNLINK_HZ) <= MAX_OFFSET_HZ)) throw new InputError(sweep)
  if (!(gainDb >= MIN_GAIN_DB) || !Number.isFinite(phaseDeg + gainDb))
    throw new InputError(
      `${name} is no cable's: it is below ${formatFixed(MIN_GAIN_DB, 0)} dB or has no phase; check that this path was measured`,
    )
  if (nearHz === DOWNLINK_HZ) return { gainDb, phaseDeg: wrapDeg(phaseDeg), how: `${name} as measured` }

  const far =
    beyond >= 0
      ? beyond
      : nearHz < DOWNLINK_HZ
        ? frequenciesHz.findLastIndex((hz) => hz < nearHz)
        : frequenciesHz.findIndex((hz) => hz > nearHz)
  const farHz = frequenciesHz[far]
  if (farHz === undefined)
    return { gainDb, phaseDeg: wrapDeg(phaseDeg), how: `${name} at ${megahertz(nearHz)}, the only frequency` }
  const stepDeg = wrapDeg(parameter(far, to, from).phaseDeg - phaseDeg)
  const driftDeg = (stepDeg * (DOWNLINK_HZ - nearHz)) / (farHz - nearHz)
  const between = `between ${megahertz(Math.min(nearHz, farHz))} and ${megahertz(Math.max(nearHz, farHz))}`
  const risenDeg = stepDeg * Math.sign(farHz - nearHz)
  // A cable's phase falls with frequency, so a large rise is more likely a fall of over half a turn.
  if (!(risenDeg >= -MAX_STEP_DEG && risenDeg <= MAX_STEP_DEG / 2)) {
    const readings = `${formatFixed(risenDeg, 0)}° or ${formatFixed(risenDeg - 360 * Math.sign(risenDeg), 0)}°`
    throw new InputError(`${name} could turn by ${readings} ${between}; sweep in finer steps`)
  }
  if (beyond >= 0)
    return { gainDb, phaseDeg: wrapDeg(phaseDeg + driftDeg), how: `${name} interpolated ${between}` }
  if (Math.abs(driftDeg) > MAX_DRIFT_DEG) throw new InputError(sweep)
  const how = `${name} at ${megahertz(nearHz)}, where the sweep ends; by its slope it changes by ${formatFixed(driftDeg, 1)}° on to ${megahertz(DOWNLINK_HZ)}`
  return { gainDb, phaseDeg: wrapDeg(phaseDeg), how }
}

/** The feed is the port that reaches all of the others best. Of equals, the first. */
function feedPort(network: Network): number {
  const ports = Array.from({ length: network.ports }, (_, at) => at + 1)
  const point = nearestPoint(network)
  const weakestDb = ports.map((from) =>
    Math.min(...ports.filter((to) => to !== from).map((to) => network.parameter(point, to, from).gainDb)),
  )
  return weakestDb.findIndex((gainDb) => gainDb >= Math.max(...weakestDb) - 1) + 1 || 1
}

/** By a number after a word such as "stick", or else by the only number in the name. */
function stickInName(path: string): number | null {
  const name = baseName(path)
    .replace(/\.\w+$/, '')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
  for (const pattern of [
    /(?<![a-z])(?:stick|element|elem)[ _#-]?(\d+)/gi,
    /(?<![a-z])(?:cable|coax|el|channel|ch)[ _#-]?(\d+)/gi,
    /(?<!\d|(?:rev|run|v|take)[ _.-]?)(\d+)/gi,
  ]) {
    const [stick, other] = new Set([...name.matchAll(pattern)].map((match) => Number(match[1])))
    if (stick !== undefined) return other === undefined && stick >= 1 && stick <= STICKS.length ? stick : null
  }
  return null
}

/** One cable from a two-port file, or eight from a nine-port. */
export function readCables(file: UserFile): Cable[] {
  requireSmall(file, MAX_TOUCHSTONE_BYTES)
  return locating({ file: file.name }, () => {
    const network = readTouchstone(file.name, decodeText(file.bytes))
    if (network.ports === 2)
      return [{ file: file.name, stick: stickInName(file.name), ...atDownlink(network, 2, 1) }]
    const feed = feedPort(network)
    return STICKS.map((stick) => ({
      file: file.name,
      stick,
      ...atDownlink(network, stick < feed ? stick : stick + 1, feed),
    }))
  })
}

export const describeCable = ({ stick, phaseDeg, gainDb, how }: Cable): string =>
  `stick ${stick ?? '?'}'s cable is ${formatFixed(phaseDeg, 1)}° at ${formatFixed(gainDb, 1)} dB (${how})`

/** A caution, if any file's name says that it is of the other array. */
export function otherArrayCaution(cables: readonly Cable[], array: ArrayName): string | null {
  const other = otherArray(array)
  const file = cables.find((cable) => arrayInName(baseName(cable.file)) === other)?.file
  return file ? `By its name, ${file} is of the ${other} array, not the ${array}.` : null
}

export const sticksWithout = (cables: readonly Cable[]): number[] =>
  STICKS.filter((stick) => !cables.some((cable) => cable.stick === stick))

/** The calibration with these cables in place of its own. */
export function withCables(base: ArrayCalibration, cables: readonly Cable[]): ArrayCalibration {
  for (const cable of cables) {
    const { file, stick } = cable
    const first = cables.find((other) => other.stick === stick)
    if (stick === null)
      throw new InputError('the name does not say which stick this is; name it as in stick3.s2p', { file })
    if (first !== cable) throw new InputError(`stick ${stick} is also in ${first?.file}`, { file })
  }
  return base.map((phases, at) => ({
    ...phases,
    coaxDeg: cables.find(({ stick }) => stick === at + 1)?.phaseDeg ?? phases.coaxDeg,
  }))
}
