/** Every telemetry packet, in blocks. A block that is still filling is written again at each flush. */
import { apidOf, timeOf } from '@shared/packets/ccsds'
import {
  appendRow,
  BLOCK_ROWS,
  emptyBlock,
  orderAt,
  packBlock,
  packetAt,
  receivedAtS,
  unpackBlock,
  type Block,
} from './block'
import type { Database, Line } from './database'

export const PACKET_SCHEMA = `
  CREATE TABLE blocks (
    attempt INTEGER NOT NULL, apid INTEGER NOT NULL,
    first_received_s INTEGER NOT NULL, first_order INTEGER NOT NULL, last_received_s INTEGER NOT NULL,
    first_time_s INTEGER NOT NULL, last_time_s INTEGER NOT NULL,
    count INTEGER NOT NULL, data BLOB NOT NULL,
    UNIQUE (attempt, apid, first_received_s, first_order)
  );`

export interface ReceivedPacket {
  receivedS: number
  /** Its place among the packets received in that second. */
  order: number
  packet: Uint8Array
}

export class PacketStore {
  private readonly filling = new Map<number, Block>()
  private readonly unwritten = new Set<Block>()
  private lastReceivedS = 0
  private order = 0

  /** It writes to one attempt, and reads any. */
  constructor(
    private readonly database: Database,
    private readonly attempt: number,
  ) {}

  add(receivedS: number, packet: Uint8Array): void {
    this.order = receivedS === this.lastReceivedS ? this.order + 1 : 0
    this.lastReceivedS = receivedS
    const apid = apidOf(packet)
    let block = this.filling.get(apid)
    if (!block || block.count === BLOCK_ROWS) this.filling.set(apid, (block = emptyBlock(packet.length)))
    appendRow(block, receivedS, this.order, packet)
    this.unwritten.add(block)
  }

  /** Inside the archive's transaction. Nothing is forgotten until `written`, so a failed write can be tried again. */
  write(): void {
    const upsert = this.database.prepare('INSERT OR REPLACE INTO blocks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)')
    for (const block of this.unwritten) {
      const last = block.count - 1
      const first = packetAt(block, 0)
      const received = [receivedAtS(block, 0), orderAt(block, 0), receivedAtS(block, last)]
      const times = [timeOf(first), timeOf(packetAt(block, last))]
      upsert.run(this.attempt, apidOf(first), ...received, ...times, block.count, packBlock(block))
    }
  }

  written(): void {
    this.unwritten.clear()
  }

  /** One APID's flushed packets received after `afterS`, in order, a block in memory at a time. */
  *read(line: Line, apid: number, afterS = 0): Generator<ReceivedPacket> {
    const select = this.database.prepare(
      `SELECT count, data FROM blocks WHERE attempt = ? AND apid = ? AND last_received_s > ? AND first_received_s <= ?
       ORDER BY first_received_s, first_order`,
    )
    for (const { attempt, untilS } of line) {
      for (const { count, data } of select.iterate(attempt, apid, afterS, untilS)) {
        const block = unpackBlock(data, count)
        for (let row = 0; row < block.count; row++) {
          const receivedS = receivedAtS(block, row)
          if (receivedS <= afterS || receivedS > untilS) continue
          yield { receivedS, order: orderAt(block, row), packet: packetAt(block, row) }
        }
      }
    }
  }
}
