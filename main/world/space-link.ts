/** What is on its way between the station and the spacecraft. */
import type { Geometry } from '../navigation/geometry'
import type { Side } from '@shared/dictionary/hardware'
import { radiationTimeS, type LinkKind } from '@shared/physics/link'
import { PRIMARY_HEADER_BYTES } from '@shared/packets/ccsds'
import type { Dss } from '@shared/records/pass'
import { CONJUNCTION_BLACKOUT_DEG, LIGHT_SPEED_KM_S } from '@shared/physics/link-budget'

/** One second of the downlink signal. */
export interface Signal {
  arrivalS: number
  /** At the station, or with tracks at an isotropic antenna; null when there is none. */
  powerDbm: number | null
  transponder: Side
  rateBps: number
  packets: { packet: Uint8Array; earlierS: number }[]
  /** With tracks: the dish whose uplink it is coherent with, and the science that it carries. */
  uplinkDss?: Dss | null
  scienceBits?: number
}

export interface Spoiler {
  skip: number
  count: number
}

export interface SpaceLink {
  kind: LinkKind
  up: { arrivalS: number; packet: Uint8Array }[]
  /** When the station's transmitter finishes what it has been given. */
  uplinkFreeS: number
  down: Signal[]
  drop: Spoiler | null
  corrupt: Spoiler | null
}

export function emptyLink(kind: LinkKind): SpaceLink {
  return { kind, up: [], uplinkFreeS: 0, down: [], drop: null, corrupt: null }
}

export const lightTimeS = (geometry: Geometry): number => geometry.earthRangeKm / LIGHT_SPEED_KM_S
export const delayS = (kind: LinkKind, geometry: Geometry): number =>
  kind === 'real' ? lightTimeS(geometry) : 0

export function isBlackedOut(kind: LinkKind, geometry: Geometry): boolean {
  return kind !== 'hardline' && geometry.sepDeg < CONJUNCTION_BLACKOUT_DEG
}

/** Counts a packet against the fault, and says whether the fault takes it. */
function spoils(link: SpaceLink, fault: 'drop' | 'corrupt'): boolean {
  const spoiler = link[fault]
  if (!spoiler || spoiler.skip-- > 0) return false
  spoiler.skip = 0
  if (--spoiler.count === 0) link[fault] = null
  return true
}

/** The uplink goes through the low-gain antennas, so it arrives in any attitude. */
export function sendUp(
  link: SpaceLink,
  timeS: number,
  geometry: Geometry,
  packet: Uint8Array,
  isLost = isBlackedOut(link.kind, geometry),
): void {
  link.uplinkFreeS = Math.max(link.uplinkFreeS, timeS) + radiationTimeS(link.kind, packet.length)
  const dropped = spoils(link, 'drop')
  const corrupted = spoils(link, 'corrupt')
  if (dropped || isLost) return
  const arriving = corrupted
    ? packet.map((byte, at) => (at === PRIMARY_HEADER_BYTES ? byte ^ 1 : byte))
    : packet
  link.up.push({ arrivalS: link.uplinkFreeS + delayS(link.kind, geometry), packet: arriving })
}

export function takeArrived<Item extends { arrivalS: number }>(queue: Item[], timeS: number): Item[] {
  const arrived: Item[] = []
  for (let next = queue[0]; next && next.arrivalS <= timeS; next = queue[0]) {
    arrived.push(next)
    queue.shift()
  }
  return arrived
}
