/** Turns each cycle's packets into rows like those of history: one for each time at which such a packet was made. */
import {
  PACKET_OF,
  PACKETS,
  type ParameterName,
  type ParameterReader,
  type PeriodicPacket,
} from '@shared/dictionary/telemetry'
import { apidOf, timeOf } from '@shared/packets/ccsds'
import { readSlot } from '@shared/packets/layout'
import { identifyTelemetry, PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import { formatIso } from '@shared/time/utc'
import { inputsOf, valueOf, type Column } from '../../archive/queries/export'
import type { Ground } from '../../ground/ground'
import type { Row } from './history'
import { nameOf } from './parameters'

export class Sampler {
  private readonly kinds: PeriodicPacket[]

  constructor(private readonly columns: readonly Column[]) {
    this.kinds = [...new Set(inputsOf(columns).map((name) => PACKET_OF[name]))]
  }

  /** `ground` has just taken these packets. */
  rowsAfter({ telemetry, timeS: nowS }: Pick<Ground, 'telemetry' | 'timeS'>, packets: Uint8Array[]): Row[] {
    const byTime = new Map<number, Partial<Record<PeriodicPacket, Uint8Array>>>()
    for (const kind of this.kinds) {
      const latest = telemetry.reception(kind)
      // As the light time shrinks, two of a kind can come in one cycle.
      const isOfKind = (packet: Uint8Array): boolean =>
        packet === latest?.packet ||
        (apidOf(packet) === PACKETS[kind].apid && !identifyTelemetry(packet).fault)
      const derived = latest?.receivedS === nowS ? [latest.packet] : []
      for (const packet of kind === 'DERIVED' ? derived : packets.filter(isOfKind))
        byTime.set(timeOf(packet), { ...byTime.get(timeOf(packet)), [kind]: packet })
    }
    return [...byTime]
      .sort(([a], [b]) => a - b)
      .map(([timeS, made]) => {
        const row = { time: formatIso(timeS) } as Row
        const read = ((name: ParameterName) => {
          const packet = made[PACKET_OF[name]]
          if (packet) return readSlot(packet, PARAMETER_SLOTS[name])
          return telemetry.packetTimeS(PACKET_OF[name]) <= timeS ? telemetry.readFresh(name) : null
        }) as ParameterReader
        for (const column of this.columns) row[nameOf(column)] = valueOf(column, read)
        return row
      })
  }
}
