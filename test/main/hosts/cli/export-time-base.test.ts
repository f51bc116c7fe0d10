import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { formatIso, parseTime } from '@shared/time/utc'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'
import { fly } from '../../../support/rehearsal'
import { releasedFolder } from '../../../support/released'

async function exported(path: string, ...args: string[]) {
  const { stdout, stderr, status } = await boresight('export', path, ...args)
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
  return Papa.parse<Record<string, string>>(stdout.trim(), { header: true, delimiter: ',' }).data
}

/** At Mercury, a stored bypass puts the beam a few entries off Earth. */
function storedBypass(offEntries: number, options = {}) {
  const archivePath = join(scratchFolder(), 'pass.boresight')
  const { rehearsal, run, read, ground } = fly('mercury-orbit', {
    link: 'real',
    archivePath,
    ...options,
  })
  const [runS, index, beforeDbm] = [ground.timeS + 607, read('PAC_INDEX') + offEntries, read('DSN_RX_POWER')]
  const bypass = parseCommand(`PAC_BYPASS_INDEX table=${read('PAC_TABLE')} index=${index}`)
  ground.commanding.send(timeTagged(runS, bypass), 'line')
  run(1250)
  const lightS = Math.round(read('DSN_LIGHT_TIME'))
  rehearsal.close()
  const isWeak = (row) => row.DSN_RX_POWER !== '' && Number(row.DSN_RX_POWER) < beforeDbm - 0.5
  const rows = (...args: string[]) => exported(archivePath, '--params', 'PAC_INDEX,DSN_RX_POWER', ...args)
  return { runS, lightS, index: String(index), isWeak, rows }
}

test('a cause and its effect share a row in both bases, and by default stand a light time apart', async () => {
  const { runS, lightS, index, isWeak, rows } = storedBypass(3)
  expect(lightS).toBe(532)
  for (const [base, causeS, effectS] of [
    [[], runS, runS + lightS],
    [['--time-base', 'packet'], runS, runS + lightS],
    [['--time-base', 'earth'], runS + lightS, runS + lightS],
    [['--time-base', 'Spacecraft'], runS, runS],
  ] as const) {
    const all = await rows(...base)
    expect(all.find((row) => row.PAC_INDEX === index).time).toBe(formatIso(causeS))
    expect(all.find(isWeak).time).toBe(formatIso(effectS))
  }
  const span = ['--from', formatIso(runS + lightS - 1), '--to', formatIso(runS + lightS)]
  const pair = await rows('--time-base', 'earth', ...span)
  expect(pair.map((row) => [row.PAC_INDEX === index, isWeak(row)])).toEqual([
    [false, false],
    [true, true],
  ])
})

test.each([
  ['at a low rate', 3, { rateBps: 100 }],
  ['when the cause itself loses lock', -25, {}],
])('no row pairs values that never went together, %s', async (_, offEntries, options) => {
  const { index, isWeak, rows } = storedBypass(offEntries, options)
  for (const base of ['earth', 'spacecraft']) {
    const all = await rows('--time-base', base)
    const paired = all.filter((row) => row.PAC_INDEX !== '' && row.DSN_RX_POWER !== '')
    expect(all.some(isWeak)).toBe(true)
    expect(paired.length).toBeGreaterThan(1600)
    expect(paired.filter((row) => isWeak(row) !== (row.PAC_INDEX === index))).toEqual([])
  }
})

test("release 0.1.0's archive has both bases", async () => {
  const folder = join(releasedFolder(), 'rehearsals')
  const path = join(folder, readdirSync(folder)[0])
  const firstS = async (name: string, base: string) =>
    parseTime((await exported(path, '--params', name, '--time-base', base))[0].time)
  const [{ DSN_LIGHT_TIME }] = await exported(path, '--params', 'DSN_LIGHT_TIME')
  const lightS = Math.round(Number(DSN_LIGHT_TIME))
  const heardS = await firstS('DSN_RX_POWER', 'packet')
  expect(await firstS('PAC_INDEX', 'packet')).toBe(heardS - lightS)
  expect(await firstS('PAC_INDEX', 'earth')).toBe(heardS)
  expect(await firstS('DSN_RX_POWER', 'spacecraft')).toBe(heardS - lightS)
})

test.each([
  [
    ['--params', 'PAC_INDEX', '--time-base', 'mars'],
    /unknown time base "mars"; use packet, earth or spacecraft/,
  ],
  [['--packets', 'out.bin', '--time-base', 'earth'], /raw packets keep their own times/],
])('it refuses %j', async (args, message) => {
  const { status, stderr } = await boresight('export', 'pass.boresight', ...args)
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)])
})
