/** Walks the archive in order of time, with the values that some parameters had together. */
import type { Value } from '@shared/dictionary/fields'
import { PACKET_OF, PACKETS, type ParameterName, type ParameterReader } from '@shared/dictionary/telemetry'
import { apidOf, timeOf } from '@shared/packets/ccsds'
import { readSlot, type Slot } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import type { TimeBase } from '@shared/time/bases'
import type { TimeSpan } from '../block-table'
import type { Line } from '../database'
import type { ReceivedPacket } from '../packet-row'
import { LONGEST_FRESH_S, type PacketStore } from '../packet-store'
import { LightTimes } from './light-times'
import { clockOf, placementOf, type Placement } from './placement'
import { hasPlayedBack, playedBackRows } from './played-back'
import { inTimeOrder } from './time-order'

/** Joins streams that are each in order of the key. */
export function* merge(
  streams: Iterator<ReceivedPacket, void>[],
  keyOf: (row: ReceivedPacket) => number,
): Generator<ReceivedPacket> {
  const heads = streams.map((stream) => stream.next().value)
  const keys = heads.map((row) => (row ? keyOf(row) : Infinity))
  for (;;) {
    const from = keys.indexOf(Math.min(...keys))
    const row = heads[from]
    if (!row) return
    yield row
    const next = (heads[from] = streams[from]?.next().value)
    keys[from] = next ? keyOf(next) : Infinity
  }
}

interface Sample {
  packet: Uint8Array
  timeS: number
  staleS: number
  isRecorded: boolean
}

/** One kind of packet, walked in order of time: the latest sample, and the one to come. */
class Track {
  latest: Sample | undefined
  next: Sample | undefined

  constructor(
    private readonly rows: Iterator<ReceivedPacket, void>,
    private readonly placement: Placement,
  ) {
    this.advance()
  }

  advance(): void {
    const row = this.rows.next().value
    const { place } = this.placement
    const isRecorded = row !== undefined && apidOf(row.packet) === PACKETS.RECORDED_HOUSEKEEPING.apid
    this.latest = this.next
    this.next = row
      ? {
          packet: row.packet,
          timeS: place(timeOf(row.packet)),
          // A recorded sample tells of its own second. It does not cut short the live one before it.
          staleS: isRecorded
            ? Math.max(place(timeOf(row.packet)) + 1, this.latest?.staleS ?? 0)
            : place(timeOf(row.packet) + row.freshForS),
          isRecorded,
        }
      : undefined
  }

  /** The latest value, for as long as it is fresh. */
  held(slot: Slot, timeS: number): Value | null {
    const { latest } = this
    return latest && timeS < latest.staleS ? readSlot(latest.packet, slot) : null
  }

  /** Between samples, only a value that both have: one that changed may have done so before this second. */
  known(slot: Slot, timeS: number): Value | null {
    const { latest, next } = this
    const value = this.held(slot, timeS)
    if (latest?.timeS === timeS) return value
    return latest && next && next.timeS <= latest.staleS && readSlot(next.packet, slot) === value
      ? value
      : null
  }
}

/** It holds only until the next is asked for. */
export interface Moment {
  timeS: number
  /** Gives null for a value that is stale or invalid. */
  read: ParameterReader
  /** When the first of the packets in hand goes stale. */
  staleS(): number
  isRecorded(): boolean
}

/** One for each time, in the base, of a packet with one of these parameters. The span is in that base too. */
export function* moments(
  store: PacketStore,
  line: Line,
  names: readonly ParameterName[],
  { fromS, toS }: TimeSpan,
  base: TimeBase = 'packet',
): Generator<Moment> {
  const reach = { fromS: fromS - LONGEST_FRESH_S, toS: toS + LONGEST_FRESH_S }
  const lightTimes = new LightTimes(store, line, reach)
  const packets = [...new Set(names.map((name) => PACKET_OF[name]))]
  const isMarked = hasPlayedBack(store, line)
  const tracks = packets.map((packet) => {
    const placement = placementOf(clockOf(packet), base, lightTimes)
    // The end is left loose, since to place it exactly would read all the light times before the first row.
    const ownSpan = {
      fromS: placement.reach({ ...reach, toS: fromS }).fromS,
      toS: base === 'packet' ? toS : reach.toS + lightTimes.mostS,
    }
    const live = inTimeOrder(store.read(line, PACKETS[packet].apid, 0, ownSpan))
    if (!isMarked || packet !== 'HOUSEKEEPING') return new Track(live, placement)
    const recorded = playedBackRows(store, line, ownSpan).values()
    return new Track(
      merge([live, recorded], (row) => timeOf(row.packet)),
      placement,
    )
  })
  const places = new Map(
    names.map((name) => [
      name,
      { slot: PARAMETER_SLOTS[name], track: tracks[packets.indexOf(PACKET_OF[name])] },
    ]),
  )
  const way = base === 'packet' ? 'held' : 'known'
  const moment: Moment = {
    timeS: 0,
    read: ((name: ParameterName) => {
      const place = places.get(name)
      return place?.track?.[way](place.slot, moment.timeS) ?? null
    }) as ParameterReader,
    staleS: () => Math.min(...tracks.map(({ latest }) => latest?.staleS ?? -Infinity)),
    isRecorded: () => tracks.some(({ latest }) => latest?.isRecorded && moment.timeS < latest.staleS),
  }

  for (;;) {
    const timeS = Math.min(...tracks.map(({ next }) => next?.timeS ?? Infinity))
    if (timeS === Infinity) return
    for (const track of tracks) while (track.next?.timeS === timeS) track.advance()
    moment.timeS = timeS
    if (timeS >= fromS && timeS <= toS) yield moment
  }
}
