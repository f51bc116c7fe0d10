/** Puts faults into the hardware model, and takes them out. */
import { DISH_FAULTS, type Fault, type FaultName } from '@shared/dictionary/faults'
import { otherSide, SIDES } from '@shared/dictionary/hardware'
import { InputError } from '@shared/input/errors'
import type { Dss } from '@shared/records/pass'
import { beginReset } from '../spacecraft/cdh/reset'
import { imageOf } from '../spacecraft/cdh/table-memory'
import { healthySticks } from '../spacecraft/rf/rf'
import { reporterFor } from '../spacecraft/spacecraft'
import type { SimulationState } from './state'

/** Part of the image is programmed by then, and part still erased. */
const TEAR_AFTER_S = 3

export function injectFault(state: SimulationState, fault: Fault): void {
  const { craft, link } = state
  if (!state.network && DISH_FAULTS.includes(fault.name))
    throw new InputError(`${fault.name} acts on a dish, and this scenario has no tracks`)
  switch (fault.name) {
    case 'RESET':
      beginReset(craft)
      break
    case 'XPDR_SWAP':
      craft.rf.transponder = otherSide(craft.rf.transponder)
      break
    case 'RAM_UPSET': {
      const { table, index, bit } = fault.args
      const { ram } = craft.tables
      ram[table] = imageOf(
        ram[table].words.map((word, at) => (at === index ? (word ^ (1 << bit)) >>> 0 : word)),
      )
      break
    }
    case 'UPLINK_DROP':
      link.drop = { ...fault.args }
      break
    case 'UPLINK_CORRUPT':
      link.corrupt = { ...fault.args }
      break
    default:
      state.faults = [...state.faults.filter((other) => placeOf(other) !== placeOf(fault)), fault]
      applyLastingFaults(state)
  }
}

/** Clears every fault of this name, or `only` one. An upset, a swap or a reset has already happened, and cannot be cleared. */
export function clearFault(state: SimulationState, name: FaultName, only?: Fault): void {
  if (name === 'UPLINK_DROP') state.link.drop = null
  if (name === 'UPLINK_CORRUPT') state.link.corrupt = null
  state.faults = state.faults.filter((fault) =>
    only ? placeOf(fault) !== placeOf(only) : fault.name !== name,
  )
  applyLastingFaults(state)
}

export function activeFaults({ faults, link }: SimulationState): Fault[] {
  const active = [...faults]
  if (link.drop) active.push({ name: 'UPLINK_DROP', args: { ...link.drop } })
  if (link.corrupt) active.push({ name: 'UPLINK_CORRUPT', args: { ...link.corrupt } })
  return active
}

export function triggerArmedFaults(state: SimulationState): void {
  if (state.craft.tables.load?.writtenForS !== TEAR_AFTER_S) return
  if (state.craft.cdh.bootPending || !state.faults.some(({ name }) => name === 'RESET_DURING_WRITE')) return
  clearFault(state, 'RESET_DURING_WRITE')
  beginReset(state.craft)
}

/** A fault replaces an earlier one of its name at the same place. */
function placeOf({ name, args }: Fault): string {
  const { bus, sspa, bit, array, stick, other, dss } = args as Record<string, unknown>
  return JSON.stringify([name, bus, sspa, bit, array, stick, other, dss])
}

/** Makes the hardware healthy and then applies the list, so that clearing needs no inverse of each fault. */
function applyLastingFaults(state: SimulationState): void {
  const { bus, rf, gnc } = state.craft
  const ephemerisWasLost = gnc.ephemerisLost
  for (const side of SIDES) {
    bus.wires[side] = { dead: false, noiseRate: 0 }
    Object.assign(rf.sspas[side], { failed: false, stuckMask: 0, stuckBits: 0 })
  }
  rf.sticks = healthySticks()
  state.craft.invertsForB = true
  gnc.ephemerisLost = false
  state.attitudeBias = { azimuthDeg: 0, elevationDeg: 0 }
  if (state.network) Object.assign(state.network, { rain: {}, down: [] })

  for (const fault of state.faults) applyFault(state, fault)
  if (gnc.ephemerisLost !== ephemerisWasLost) {
    reporterFor(state.craft, state.timeS + 1)(gnc.ephemerisLost ? 'EPHEMERIS_LOST' : 'EPHEMERIS_RESTORED')
  }
}

function applyFault(state: SimulationState, { name, args }: Fault): void {
  const { bus, rf, gnc } = state.craft
  if (name === 'BUS_DEAD') bus.wires[args.bus].dead = true
  else if (name === 'BUS_NOISE') bus.wires[args.bus].noiseRate = args.rate
  else if (name === 'NO_INVERSION') state.craft.invertsForB = false
  else if (name === 'EPHEMERIS_LOST') gnc.ephemerisLost = true
  else if (name === 'ATTITUDE_BIAS') state.attitudeBias = { azimuthDeg: args.az, elevationDeg: args.el }
  else if (name === 'RAIN' && state.network) state.network.rain[Number(args.dss) as Dss] = args.weather
  else if (name === 'STATION_DOWN') state.network?.down.push(Number(args.dss) as Dss)
  // A failed SSPA loses its register with its power.
  else if (name === 'SSPA_FAIL') Object.assign(rf.sspas[args.sspa], { failed: true, written: 0 })
  else if (name === 'STUCK_BIT') {
    rf.sspas[args.sspa].stuckMask |= 1 << args.bit
    rf.sspas[args.sspa].stuckBits |= args.value << args.bit
  } else if (name === 'STICK_DEAD' || name === 'STICK_DRIFT') {
    const stick = rf.sticks[args.array][args.stick - 1]
    if (stick) Object.assign(stick, name === 'STICK_DEAD' ? { dead: true } : { driftDeg: args.degrees })
  } else if (name === 'CABLE_SWAP') {
    const [one, other] = [args.stick, args.other].map((stick) => rf.sticks[args.array][stick - 1])
    if (one && other) [one.cable, other.cable] = [other.cable, one.cable]
  }
}
