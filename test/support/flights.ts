import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Archive } from '@main/archive/archive'
import { uploadTable } from '@main/ground/tables/upload'
import type { Rehearsal } from '@main/rehearsal/rehearsal'
import { parseCommand, parseFault } from '@shared/dictionary/command-text'
import { PACKETS } from '@shared/dictionary/telemetry'
import { LAUNCH_TABLES } from '@shared/tables/launch'

export const hex = (packet: Uint8Array) => Buffer.from(packet).toString('hex')

/** The launch table with every word changed, so that an upload of it shows. */
export const OTHER_TABLE = LAUNCH_TABLES.FRONT.map((word) => (word ^ 0x10) >>> 0)

export const send = (rehearsal: Rehearsal, text: string) =>
  rehearsal.ground.commanding.send(parseCommand(text), 'line')

export const inject = (rehearsal: Rehearsal, text: string) =>
  rehearsal.instruct({ kind: 'fault', fault: parseFault(text) })

export const upload = (rehearsal: Rehearsal) =>
  rehearsal.tasks.start(
    uploadTable(rehearsal.ground, { array: 'FRONT', memories: ['RAM', 'EEPROM'], words: OTHER_TABLE }),
  )

/** Gives each cycle's telemetry. */
export const run = (rehearsal: Rehearsal, seconds: number) =>
  Array.from({ length: seconds }, () => rehearsal.step().map(hex).join(' '))

/** Every packet on the line in hand, in the order received. */
export function archived(archive: Archive) {
  return Object.values(PACKETS)
    .flatMap(({ apid }) => [...archive.packets.read(archive.line, apid)])
    .sort((a, b) => a.receivedS - b.receivedS || a.order - b.order)
    .map(({ receivedS, packet }) => `${receivedS} ${hex(packet)}`)
}

/** Every file in a folder with a digest of its bytes, to show that nothing was touched. */
export function fingerprint(folder: string) {
  return readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const bytes = entry.isFile() ? readFileSync(join(folder, entry.name)) : ''
    return `${entry.name} ${createHash('sha1').update(bytes).digest('hex')}`
  })
}
