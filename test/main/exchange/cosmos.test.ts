/** Reads the plugin as COSMOS would, knowing nothing of how it was written. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { cosmosPlugin } from '@main/exchange/cosmos/plugin'
import { parseCommand } from '@shared/dictionary/command-text'
import { COMMAND_NAMES, definitionOf } from '@shared/dictionary/commands'
import { PACKET_NAMES, PACKETS } from '@shared/dictionary/telemetry'
import { encodeCommand } from '@shared/packets/command-packet'
import { packetSizeBytes, TELEMETRY_LAYOUTS } from '@shared/packets/telemetry-packet'
import { boresight } from '../../support/cli'
import { scratchFolder } from '../../support/files'

const plugin = cosmosPlugin()
const definitions = (file: string) =>
  Object.fromEntries(
    plugin[`targets/BORESIGHT/cmd_tlm/${file}.txt`]
      .split(/^(?:COMMAND|TELEMETRY) <%= target_name %> /m)
      .slice(1)
      .map((text) => [text.split(' ')[0], text]),
  )
const [commands, packets] = [definitions('cmd'), definitions('tlm')]

function itemsOf(definition: string) {
  let offset = 0
  const items = definition.split(/^ {2}APPEND_\w+ /m).slice(1)
  return Object.fromEntries(
    items.map((text) => {
      const [name, size, type, ...rest] = text.split(' ')
      const bits = Number(size)
      return [name, { text, type, rest, bits, at: ((offset += bits) - bits) / 8 }]
    }),
  )
}

it.each(PACKET_NAMES.filter((name) => name !== 'DERIVED'))('lays %s out as the console does', (name) => {
  const items = itemsOf(packets[name])
  expect([Number(items.PKT_APID.rest[0]), items.CRC.at + 2]).toEqual([
    PACKETS[name].apid,
    packetSizeBytes(name),
  ])
  for (const slot of TELEMETRY_LAYOUTS[name].slots) {
    const { at, bits, type, text } = items[slot.name]
    expect([at, bits / 8], slot.name).toEqual([slot.offset, slot.sizeBytes])
    if (slot.kind === 'integer') expect(type).toBe(slot.rawMin < 0 ? 'INT' : 'UINT')
    expect(/packet\.read\('(\w+)'/.exec(text)?.[1]).toBe(slot.field.validIf)
  }
  expect(packets[name]).toMatch(
    /ITEM PACKET_TIME 0 0 DERIVED .*\n +READ_CONVERSION unix_time_conversion.rb TIME_SEC/,
  )
})

it.each(COMMAND_NAMES)('keeps the hazards and the required arguments of %s', (name) => {
  const { hazards = [], args } = definitionOf(name)
  expect(/^ {2}HAZARDOUS "\w/m.test(commands[name])).toBe(hazards.length > 0)
  for (const [argument, field] of Object.entries(args))
    expect(itemsOf(commands[name])[argument.toUpperCase()].text.includes('REQUIRED')).toBe(
      !('default' in field),
    )
})

it("gives a command's header and ranges", () => {
  const { TC_ID, TC_SEQ, TC_LEN, OPCODE, INDEX } = itemsOf(commands.PAC_BYPASS_INDEX)
  const sent = Buffer.from(encodeCommand(parseCommand('PAC_BYPASS_INDEX table=BACK index=47'), 0))
  for (const { rest, at, bits } of [TC_ID, TC_SEQ, TC_LEN, OPCODE])
    expect(Number(rest[2])).toBe(sent.readUIntBE(at, bits / 8))
  expect([sent[INDEX.at], ...INDEX.rest.slice(0, 2)]).toEqual([47, '0', '120'])
})

it('puts limits just outside the healthy values, colours states, and keeps to ASCII', () => {
  const { DSN_MARGIN, DSN_TELEMETRY_LOCK } = itemsOf(packets.STATION)
  expect(DSN_MARGIN.text).toContain('LIMITS DEFAULT 1 ENABLED 0.995 2.995 327.675 327.675')
  expect(DSN_MARGIN.text).toContain('Float::NAN : value / 100.0')
  expect(DSN_TELEMETRY_LOCK.text).toMatch(/STATE NO 0 RED\n +STATE YES 1 GREEN/)
  for (const text of Object.values(plugin)) expect(text).not.toMatch(/[^\n -~]|undefined|@VERSION@|\w\?\w/)
})

it("writes a folder, again over its own, and never over another's", async () => {
  const [folder, other] = [join(scratchFolder(), 'new', 'plugin'), scratchFolder()]
  for (let time = 0; time < 2; time++) expect((await boresight('cosmos', '-o', folder)).status).toBe(0)
  for (const [name, text] of Object.entries(plugin))
    expect(readFileSync(join(folder, name), 'utf8')).toBe(text)
  const protocol = /PROTOCOL READ_WRITE (\S+)/.exec(plugin['plugin.txt'])[1]
  expect(existsSync(join(folder, 'lib', protocol))).toBe(true)

  const mine = join(other, 'plugin.txt')
  writeFileSync(mine, 'mine')
  expect(await boresight('cosmos', '-o', other)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(mine),
  })
  expect((await boresight('cosmos', '-o', mine)).stderr).toContain('not a folder')
  expect([readFileSync(mine, 'utf8'), existsSync(join(other, 'targets'))]).toEqual(['mine', false])
})
