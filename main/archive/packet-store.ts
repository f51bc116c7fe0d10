/** Every telemetry packet, in blocks. A block that is still filling is written again at each flush. */
import { PACKETS, PERIODIC_PACKETS, type PacketName } from '@shared/dictionary/telemetry'
import type { LinkKind } from '@shared/physics/link'
import { apidOf, timeOf } from '@shared/packets/ccsds'
import { readSlotNumber } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import { MIN_RATE_BPS } from '@shared/physics/link-budget'
import { freshForS } from '../ground/telemetry/latest'
import type { Block } from './block'
import { ALL_TIME, BLOCK_SCHEMA, BlockTable, type BlockEntry, type Shelf, type TimeSpan } from './block-table'
import type { Database, Line } from './database'
import type { Extents } from './extents'
import { appendRow, BLOCK_ROWS, emptyBlock, lastStampOf, readRows, stampOf } from './packet-row'
import type { ReceivedPacket } from './packet-row'
import { readExtents, summarise } from './summaries'

export type { ReceivedPacket }
export const PACKET_SCHEMA = BLOCK_SCHEMA
/** No sample from further back than this has any bearing on a moment. */
export const LONGEST_FRESH_S = freshForS('HOUSEKEEPING', 'real', MIN_RATE_BPS)

const PERIODIC_BY_APID = new Map(PERIODIC_PACKETS.map((name) => [PACKETS[name].apid, name]))

interface Filling extends Omit<BlockEntry, 'count'> {
  apid: number
  block: Block
  /** Until its first write. The blocks before it are then final, and may complete a summary. */
  isNew: boolean
}

export class PacketStore {
  private readonly table: BlockTable
  private readonly filling = new Map<number, Filling>()
  private readonly unwritten = new Set<Filling>()
  private lastReceivedS = 0
  private order = 0
  /** From the latest housekeeping. It sets how often that comes, and with it the derived packet. */
  private rateBps = 1

  /** It writes to one attempt, and reads any. */
  constructor(
    database: Database,
    private readonly attempt: number,
    readonly link: LinkKind,
  ) {
    this.table = new BlockTable(database)
  }

  add(receivedS: number, packet: Uint8Array): void {
    const order = (this.order = receivedS === this.lastReceivedS ? this.order + 1 : 0)
    this.lastReceivedS = receivedS
    const apid = apidOf(packet)
    const name = PERIODIC_BY_APID.get(apid)
    if (name === 'HOUSEKEEPING') this.rateBps = readSlotNumber(packet, PARAMETER_SLOTS.XPDR_RATE) || 1
    const stamp = stampOf(receivedS, order)
    const timeS = timeOf(packet)
    let filling = this.filling.get(apid)
    if (!filling || filling.block.count === BLOCK_ROWS) {
      const block = emptyBlock(packet.length)
      filling = {
        apid,
        block,
        isNew: true,
        firstStamp: stamp,
        lastStamp: stamp,
        minTimeS: timeS,
        maxTimeS: timeS,
      }
      this.filling.set(apid, filling)
    }
    const freshS = name ? freshForS(name, this.link, this.rateBps) : 0
    appendRow(filling.block, { receivedS, order, freshForS: freshS, packet })
    filling.lastStamp = stamp
    filling.minTimeS = Math.min(filling.minTimeS, timeS)
    filling.maxTimeS = Math.max(filling.maxTimeS, timeS)
    this.unwritten.add(filling)
  }

  /** Inside the archive's transaction. Nothing is forgotten until `written`, so a failed write can be tried again. */
  write(): void {
    for (const filling of this.unwritten)
      this.table.put([this.attempt, filling.apid, 0], filling, filling.block)
    for (const [apid, name] of PERIODIC_BY_APID) {
      const filling = this.filling.get(apid)
      if (filling?.isNew) summarise(this.table, this.attempt, name, filling.firstStamp - 1)
    }
  }

  written(): void {
    for (const filling of this.unwritten) filling.isNew = false
    this.unwritten.clear()
  }

  /** One APID's flushed packets received after `afterS` and made in the span, in order, a block in memory at a time. */
  *read(line: Line, apid: number, afterS = 0, span = ALL_TIME): Generator<ReceivedPacket> {
    for (const { attempt, untilS } of line) {
      const shelf: Shelf = [attempt, apid, 0]
      for (const entry of this.table.list(shelf, lastStampOf(afterS), lastStampOf(untilS), span)) {
        for (const row of readRows(this.table.get(shelf, entry))) {
          const timeS = timeOf(row.packet)
          const isOnLine = row.receivedS > afterS && row.receivedS <= untilS
          if (isOnLine && timeS >= span.fromS && timeS <= span.toS) yield row
        }
      }
    }
  }

  /** Whole blocks, so it may give more than the span. */
  extents(line: Line, packet: PacketName, span: TimeSpan, level: number): Generator<Extents> {
    return readExtents(this.table, line, packet, span, level)
  }
}
