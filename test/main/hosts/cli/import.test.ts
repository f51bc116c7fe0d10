import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { PacketFile } from '@main/exchange/packets/packet-file'
import { importingPackets } from '@main/rehearsal/import-packets'
import { atOnce } from '@shared/input/sliced'
import { PastGround } from '@main/rehearsal/past-ground'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { changeScenario, shippedScenario } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import { parseCommand } from '@shared/dictionary/command-text'
import { seal, writeInteger } from '@shared/packets/ccsds'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'

const simulation = new Simulation(shippedScenario())
const PACKETS = Array.from({ length: 20 }, () => simulation.step()).flat()
const WHOLE = Buffer.concat(PACKETS)

async function importing(bytes: Uint8Array | string) {
  const folder = scratchFolder()
  const [input, output] = [join(folder, 'in.bin'), join(folder, 'out.boresight')]
  writeFileSync(input, bytes)
  return { ...(await boresight('import', input, '-o', output)), input, output }
}

it.each(['hardline', 'instant', 'real'] as const)(
  'replays and exports as the original did on the %s link, through an outage and a reset',
  async (link) => {
    const folder = scratchFolder()
    const [original, packets, again] = ['a.boresight', 'a.bin', 'b.bin'].map((name) => join(folder, name))
    const rehearsal = Rehearsal.start(changeScenario(shippedScenario(), { link }), { archivePath: original })
    for (const text of [
      'TBL_DUMP table=BACK memory=RAM',
      'PAC_BYPASS_INDEX table=BACK index=100',
      'CDH_RESET',
    ]) {
      rehearsal.ground.commanding.send(parseCommand(text), 'line')
      for (let second = 0; second < 150; second++) rehearsal.step()
    }
    rehearsal.close()
    const csv = await boresight('export', original, '--packets', packets, '--params', 'ALL')
    const { status, stdout, output } = await importing(readFileSync(packets))
    expect([status, stdout]).toEqual([0, expect.stringContaining(`on the ${link} link`)])
    expect(
      (await boresight('export', output, '--packets', again, '--params', 'ALL')).stdout === csv.stdout,
    ).toBe(true)
    expect(readFileSync(again).equals(readFileSync(packets))).toBe(true)

    const both = [original, output].map((path) => Rehearsal.resume(path))
    for (const sinceS of [10, 250, 450]) {
      const [then, now] = both.map(({ archive }) => {
        const { latest, alarms } = new PastGround(archive)
          .groundAt(rehearsal.scenario.startS + sinceS)
          .snapshot()
        return { latest, alarms }
      })
      expect(now).toEqual(then)
    }
    for (const one of both) one.close()
  },
)

const foreign = seal(new Uint8Array(30), 'telemetry', 7, 0)
const damaged = WHOLE.map((byte, at) => (at === PACKETS[0].length + 4 ? 0x7f : byte))
const aYearOn = PACKETS[0].slice()
writeInteger(aYearOn, 6, 4, simulation.timeS + 365 * 86_400)

it.each([
  ['cut short', WHOLE.subarray(0, -5), -1, /cut short: its last packet/],
  ['cut in a header', Buffer.concat([WHOLE, WHOLE.subarray(0, 3)]), 0, /cut short/],
  [
    'with a wrong length',
    damaged,
    -1,
    new RegExp(`${PACKETS[1].length} bytes .* in 1 place, the first at byte ${PACKETS[0].length}`),
  ],
  ['with foreign packets', Buffer.concat([foreign, WHOLE]), 0, /1 packet .* APID 7 is not in the dictionary/],
  ['twice over', Buffer.concat([WHOLE, WHOLE]), 0, /came twice/],
])('keeps what is sound of a file %s, and says what is not', async (_, bytes, change, warning) => {
  const { status, stdout, stderr } = await importing(bytes)
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining(`Imported ${PACKETS.length + change} packets`),
  ])
  expect(stderr).toMatch(warning)
})

it.each([
  ['the file is empty', ''],
  ['this is text', 'time,PAC_INDEX\n'],
  ['compressed', gzipSync(WHOLE)],
  ['APID 7 is not in the dictionary', foreign],
  ['within its first packet', WHOLE.subarray(0, 10)],
  ['no whole packet', Buffer.alloc(3_000_000)],
  ['the time jumps from 2004', Buffer.concat([WHOLE, seal(aYearOn, 'telemetry', 200, 0)])],
])('refuses a file, and leaves nothing: %s', async (cause, bytes) => {
  const { status, stderr, input } = await importing(bytes)
  expect([status, readdirSync(dirname(input))]).toEqual([2, ['in.bin']])
  expect(stderr).toMatch(new RegExp(`in\\.bin: .*${cause}`))
})

it('overwrites nothing, and names an archive given as packets', async () => {
  const { input, output } = await importing(WHOLE)
  for (const taken of [input, output])
    expect((await boresight('import', input, '-o', taken)).stderr).toContain('exists')
  expect(readFileSync(input).equals(WHOLE)).toBe(true)
  expect((await boresight('import', output, '-o', `${output}2`)).stderr).toContain(
    'an archive, not a file of packets',
  )
})

it('leaves no archive when its second reading fails', async () => {
  const path = join(scratchFolder(), 'out.boresight')
  const readings = [[WHOLE], []]
  const source = { name: 'a', sizeBytes: 1, pieces: () => readings.shift() }
  expect(() => atOnce(importingPackets(source, path))).toThrow('empty')
  expect([existsSync(path), readdirSync(dirname(path))]).toEqual([false, []])
})

it('finds every packet around noise, however the file is cut into pieces', () => {
  const many = Array(20).fill(PACKETS).flat()
  fc.assert(
    fc.property(
      fc.nat(many.length),
      fc.uint8Array({ maxLength: 400 }),
      fc.integer({ min: 5000, max: 90_000 }),
      (at, noise, size) => {
        const bytes = Buffer.concat([...many.slice(0, at), noise, ...many.slice(at)])
        const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
          bytes.subarray(n * size, (n + 1) * size),
        )
        const found = [...new PacketFile(pieces).packets()].flatMap((one) => (one ? [one.packet] : []))
        expect(Buffer.concat(found).equals(Buffer.concat(many))).toBe(true)
      },
    ),
    { numRuns: 30 },
  )
})
