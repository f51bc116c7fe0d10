/** The uplink's carrier: the dish that transmits it, its way up, and the spacecraft's receiver. */
import type { Dss, UplinkPhase } from '@shared/records/pass'
import { SWEEP_S } from '../../navigation/passes/dishes'
import type { Chance } from '../../navigation/passes/uplink-plan'

interface Change {
  arrivalS: number
  dss: Dss | null
  phase: UplinkPhase
}

export interface Carrier {
  transmitter: { dss: Dss; rank: number; commandFromS: number } | null
  phase: UplinkPhase
  onTheWay: Change[]
  /** On board: whether a sweep has been heard from its start, and whose uplink the receiver is locked to. */
  hearsSweep: boolean
  lockedTo: Dss | null
}

export const noCarrier = (): Carrier => ({
  transmitter: null,
  phase: 'OFF',
  onTheWay: [],
  hearsSweep: false,
  lockedTo: null,
})

/** Decides the second that follows `timeS`. `able` are the dishes that can transmit, by their tracks' beginning. */
export function stepTransmitter(
  carrier: Carrier,
  timeS: number,
  able: readonly Chance[],
  delayS: number,
): void {
  const last = carrier.transmitter
  if (!able.some(({ rank }) => rank === last?.rank)) {
    const [next] = able
    const takesOver = last !== null && last.commandFromS <= timeS
    carrier.transmitter = next
      ? { dss: next.dss, rank: next.rank, commandFromS: timeS + (takesOver ? 0 : SWEEP_S) }
      : null
  }
  const { transmitter } = carrier
  const phase = !transmitter ? 'OFF' : timeS < transmitter.commandFromS ? 'SWEEP' : 'COMMAND'
  if (transmitter === last && phase === carrier.phase) return
  carrier.phase = phase
  carrier.onTheWay.push({ arrivalS: timeS + delayS, dss: transmitter?.dss ?? null, phase })
}

/** Brings the spacecraft's receiver up to that moment, and gives whether it is in lock. */
export function hearUntil(carrier: Carrier, timeS: number): boolean {
  for (let next = carrier.onTheWay[0]; next && next.arrivalS <= timeS; next = carrier.onTheWay[0]) {
    carrier.onTheWay.shift()
    const locks = next.phase === 'COMMAND' && (carrier.hearsSweep || carrier.lockedTo !== null)
    carrier.lockedTo = locks ? next.dss : null
    carrier.hearsSweep = next.phase === 'SWEEP'
  }
  return carrier.lockedTo !== null
}

export function loseCarrier(carrier: Carrier): void {
  carrier.lockedTo = null
  carrier.hearsSweep = false
}
