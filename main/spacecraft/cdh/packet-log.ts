/**
 * The recorder's packets, oldest first. A week of them is too much to copy into every snapshot as it is, so they lie
 * in pages that are deflated once they are full and never change again.
 */
import { deflateSync, inflateSync } from 'fflate'
import { PRIMARY_HEADER_BYTES, readUnsigned, timeOf } from '@shared/packets/ccsds'

const PAGE_PACKETS = 128

interface Page {
  deflated: Uint8Array
  sizeBytes: number
  lastS: number
}

export interface PacketLog {
  /** Packets are numbered from 0. This is the first of the first page. */
  firstNumber: number
  pages: Page[]
  /** The page that is filling. */
  newest: Uint8Array[]
  sizeBytes: number
}

export const emptyPacketLog = (): PacketLog => ({ firstNumber: 0, pages: [], newest: [], sizeBytes: 0 })

/** The number that the next packet will have. */
export const endOf = ({ firstNumber, pages, newest }: PacketLog): number =>
  firstNumber + pages.length * PAGE_PACKETS + newest.length

export function append(log: PacketLog, packet: Uint8Array): void {
  // A view would keep the whole buffer that it was cut from.
  log.newest.push(packet.slice())
  log.sizeBytes += packet.length
  if (log.newest.length < PAGE_PACKETS) return
  const bytes = Buffer.concat(log.newest)
  log.pages.push({
    deflated: deflateSync(bytes),
    sizeBytes: bytes.length,
    lastS: timeOf(packet),
  })
  log.newest = []
}

/** Frees the pages that hold nothing from that time on. */
export function dropPagesBefore(log: PacketLog, timeS: number): void {
  for (let page = log.pages[0]; page && page.lastS < timeS; page = log.pages[0]) {
    log.pages.shift()
    log.firstNumber += PAGE_PACKETS
    log.sizeBytes -= page.sizeBytes
  }
}

/** Playback reads a page, and ageing another, many times in a row. */
const opened: { page: Page; packets: Uint8Array[] }[] = []
const KEPT_OPEN = 2

function packetsOf(page: Page): Uint8Array[] {
  const known = opened.find((one) => one.page === page)
  if (known) return known.packets
  const bytes = inflateSync(page.deflated)
  const packets: Uint8Array[] = []
  for (let at = 0; at < bytes.length;) {
    const end = at + PRIMARY_HEADER_BYTES + readUnsigned(bytes, at + 4, 2) + 1
    packets.push(bytes.subarray(at, (at = end)))
  }
  if (opened.push({ page, packets }) > KEPT_OPEN) opened.shift()
  return packets
}

export function packetAt(log: PacketLog, number: number): Uint8Array | undefined {
  const at = number - log.firstNumber
  const page = log.pages[Math.floor(at / PAGE_PACKETS)]
  return page ? packetsOf(page)[at % PAGE_PACKETS] : log.newest[at - log.pages.length * PAGE_PACKETS]
}

/** The number of the first packet from that time on. */
export function numberFrom(log: PacketLog, timeS: number): number {
  const before = log.pages.filter(({ lastS }) => lastS < timeS).length
  const page = log.pages[before]
  const earlier = (page ? packetsOf(page) : log.newest).filter((packet) => timeOf(packet) < timeS)
  return log.firstNumber + before * PAGE_PACKETS + earlier.length
}
