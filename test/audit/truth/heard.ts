/** What the link really delivered, and when. No claim can rest on more than this. */
import type { Simulation } from '@main/simulation/simulation'
import { PACKETS, RECORDED_FORMS, type RecordedPacket } from '@shared/dictionary/telemetry'
import { apidOf, sequenceCountOf, timeOf } from '@shared/packets/ccsds'
import { asMade } from '@shared/packets/recorded'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import type { ArrayName, Memory } from './frame'

interface Reception {
  madeS: number
  receivedS: number
}
type DumpBlock = Reception & { table: ArrayName; memory: Memory; crc: number; first: number }

const BLOCKS_IN_A_DUMP = 8
const RECORDED_APIDS: number[] = Object.keys(RECORDED_FORMS).map(
  (name) => PACKETS[name as RecordedPacket].apid,
)
const NOTHING: Reception = { madeS: -Infinity, receivedS: -Infinity }

export class Heard {
  housekeeping: Reception[] = []
  boots: Reception[] = []
  listings: (Reception & { number: number })[] = []
  /** Each is the block that made a dump whole. */
  dumps: DumpBlock[] = []
  /** Played back, of any kind. */
  recorded: (Reception & { isHousekeeping: boolean })[] = []
  /** `count` is that of the live packet. */
  events: (Reception & { name: string | null; count: number; isRecorded: boolean })[] = []
  private blocks: DumpBlock[] = []

  /** The newest housekeeping that had come by then. */
  by(timeS: number): Reception {
    return this.housekeeping.findLast(({ receivedS }) => receivedS <= timeS) ?? NOTHING
  }

  get newest(): Reception {
    return this.housekeeping.at(-1) ?? NOTHING
  }

  /** Follows a new simulator, which may stand at an earlier second than the last. */
  watch(simulation: Simulation): void {
    for (const list of [
      this.housekeeping,
      this.boots,
      this.listings,
      this.dumps,
      this.blocks,
      this.recorded,
      this.events,
    ])
      while ((list.at(-1)?.receivedS ?? 0) > simulation.timeS) list.pop()
    const step = simulation.step.bind(simulation)
    simulation.step = () => {
      const packets = step()
      this.receive(packets, simulation.timeS)
      return packets
    }
  }

  private receive(packets: Uint8Array[], receivedS: number): void {
    for (const packet of packets) {
      const apid = apidOf(packet)
      const reception = { madeS: timeOf(packet), receivedS }
      if (apid === PACKETS.HOUSEKEEPING.apid) this.housekeeping.push(reception)
      else if (apid === PACKETS.TABLE_DUMP.apid) this.receiveBlock(packet, reception)
      else if (apid === PACKETS.TIME_TAG.apid)
        this.listings.push({ ...reception, number: decodeTelemetry('TIME_TAG', packet).TAG_NUMBER as number })
      else if (apid === PACKETS.EVENT.apid) this.receiveEvent(packet, reception, false)
      else if (apid === PACKETS.RECORDED_EVENT.apid)
        this.receiveEvent(asMade('RECORDED_EVENT', packet), reception, true)
      if (RECORDED_APIDS.includes(apid))
        this.recorded.push({ ...reception, isHousekeeping: apid === PACKETS.RECORDED_HOUSEKEEPING.apid })
    }
  }

  private receiveEvent(packet: Uint8Array, reception: Reception, isRecorded: boolean): void {
    const name = decodeTelemetry('EVENT', packet).EVT_NAME
    this.events.push({ ...reception, name, count: sequenceCountOf(packet), isRecorded })
    if (name === 'BOOTED' && !isRecorded) this.boots.push(reception)
  }

  private receiveBlock(packet: Uint8Array, reception: Reception): void {
    const { DUMP_TABLE, DUMP_MEMORY, DUMP_CRC, DUMP_FIRST } = decodeTelemetry('TABLE_DUMP', packet)
    const block = { ...reception, table: DUMP_TABLE, memory: DUMP_MEMORY, crc: DUMP_CRC, first: DUMP_FIRST }
    const { madeS, table, memory, crc } = block
    this.blocks.push(block as DumpBlock)
    const same = this.blocks.filter(
      (other) =>
        other.madeS === madeS && other.table === table && other.memory === memory && other.crc === crc,
    )
    if (new Set(same.map(({ first }) => first)).size === BLOCKS_IN_A_DUMP) this.dumps.push(block as DumpBlock)
  }
}
