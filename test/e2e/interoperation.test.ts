/** Other people's tools read what Boresight writes. */
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { shippedScenario } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import { MAX_MESSAGE_BYTES } from '@shared/api/wire'
import { parseCommand } from '@shared/dictionary/command-text'
import { apidOf } from '@shared/packets/ccsds'
import { encodeCommand } from '@shared/packets/command-packet'
import { oem, oemSegment } from '../main/navigation/trajectories/samples'
import { dataPath, hasData, scratchFolder } from '../support/files'
import { freePorts, otherSystem } from '../support/udp'
import { CLI, openInBrowser, startServer } from './support/hosts'

/** CI installs these, so there a missing one is a failure. */
const lacks = (tool: string) => !process.env.CI && Boolean(spawnSync(tool, ['--version']).error)
const run = (tool: string, args: string[], input?: string) =>
  execFileSync(tool, args, { input, encoding: 'utf8', stdio: 'pipe' })

it.skipIf(!hasData || lacks('xmllint'))('writes XTCE that passes the schema', () => {
  const validate = (xtce: string) =>
    run('xmllint', ['--nonet', '--noout', '--schema', dataPath('xtce/SpaceSystem.xsd'), '-'], xtce)
  const xtce = run(process.execPath, [CLI, 'xtce'])
  expect(validate(xtce)).toBe('')
  expect(() => validate(xtce.replace('consequenceLevel="critical"', 'consequenceLevel="warning"'))).toThrow(
    'consequenceLevel',
  )
})

/** Wireshark assumes the space station's secondary header, so only its primary header fields are asked for. */
function dissect(packets: Uint8Array[]) {
  const capture = join(scratchFolder(), 'packets.pcap')
  const dump = packets.map((packet) => `0000 ${Buffer.from(packet).toString('hex').replace(/../g, '$& ')}\n`)
  run('text2pcap', ['-q', '-u', '4000,4000', '-', capture], dump.join(''))
  const names = ['version', 'type', 'secheader', 'apid', 'seqflag', 'seqnum', 'length']
  const fields = names.flatMap((name) => ['-e', `ccsds.${name}`])
  const table = run('tshark', ['-n', '-r', capture, '-d', 'udp.port==4000,ccsds', '-T', 'fields', ...fields])
  const valueOf = (cell: string) => Number(cell.replace('True', '1').replace('False', '0'))
  return table
    .trim()
    .split('\n')
    .map((row) => Object.fromEntries(row.split('\t').map((cell, at) => [names[at], valueOf(cell)])))
}

it.skipIf(lacks('tshark'))('sends datagrams whose primary headers tshark reads', async () => {
  const other = await otherSystem()
  const [port] = await freePorts(1)
  const addresses = ['--udp-telemetry', `${other.port}`, '--udp-commands', `${port}`]
  const server = await startServer([
    'serve',
    '--udp',
    ...addresses,
    '--link',
    'hardline',
    '--data-dir',
    scratchFolder(),
  ])
  const commands = [
    'TBL_DUMP table=BACK memory=RAM',
    'PAC_BYPASS_INDEX table=BACK index=47',
    'TBL_BEGIN table=BACK memory=RAM crc=1',
  ]
  const sent = commands.map((text, at) => encodeCommand(parseCommand(text), 16_381 + at))
  for (const packet of sent) await other.send(packet, port)
  // A dump is eight packets, and each second brings three more.
  await expect.poll(() => other.received.length).toBeGreaterThan(22)
  await server.stop()

  const telemetry = [...other.received]
  const headers = dissect([...telemetry, sent[2]])
  expect(headers.pop()).toMatchObject({
    version: 0,
    type: 1,
    secheader: 0,
    apid: 101,
    seqnum: 16_383,
    length: 8,
  })
  expect(headers).toMatchObject(
    telemetry.map(({ length }) => ({ version: 0, type: 0, secheader: 1, seqflag: 3, length: length - 7 })),
  )
  const apids = [...new Set(headers.map(({ apid }) => apid))].sort()
  expect(apids).toEqual([100, 102, 103, 104, 106, 200, 201])
  for (const apid of apids) {
    const counts = headers.filter((header) => header.apid === apid).map(({ seqnum }) => seqnum)
    expect(counts).toEqual(counts.map((_, at) => counts[0] + at))
  }
})

it('replays a damaged packet file that is dropped on the window, though it is named as a table may be', async () => {
  const simulation = new Simulation(shippedScenario())
  const packets = Array.from({ length: 120 }, () => simulation.step()).flat()
  packets.findLast((packet, at) => at < 100 && apidOf(packet) === 100).fill(0xff, 20, 30)
  const { page } = await openInBrowser()
  await page.getByRole('tab', { name: 'Exchange' }).click()
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([Uint8Array.from(bytes)], 'pass.bin'))
      return transfer
    },
    [...Buffer.concat(packets)],
  )
  await page.getByRole('banner').dispatchEvent('drop', { dataTransfer })
  await page.getByText(/Imported 239 packets .* Left out .* damaged/).waitFor()
  await page.getByRole('row', { name: /100 HOUSEKEEPING.*1 0 0/ }).waitFor()
  await page.getByRole('banner').getByText('2004-298 11:50').waitFor()
})

it('saves the XTCE from the page, and flies a trajectory file that is larger than one message', async () => {
  const { page } = await openInBrowser()
  await page.getByRole('tab', { name: 'Exchange' }).click()
  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Export as XTCE' }).click()
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^<\?xml[^]*<\/SpaceSystem>\n$/)

  const buffer = Buffer.from(oem(oemSegment(Array.from({ length: 80_000 }, (_, row) => row * 10))))
  expect(buffer.length).toBeGreaterThan(MAX_MESSAGE_BYTES)
  await page.getByRole('button', { name: /^Scenario:/ }).click()
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Trajectory file…' }).click()
  await (await chooser).setFiles({ name: 'probe.oem', mimeType: 'text/plain', buffer })
  await page.getByText('Sun-centred · 80,000 rows').waitFor()
  await page.getByRole('button', { name: 'Start rehearsal' }).click()
  await page.getByRole('banner').getByText('2026-074 01:00').waitFor()
})
