/** How long the core's thread is held by work of ten times the usual size. Meanwhile no command is heard. */
import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setImmediate, setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ALL_TIME } from '@main/archive/block-table'
import { receivedPackets } from '@main/archive/queries/export'
import { withProgress } from '@main/hosts/cli/progress'
import { openingUserFiles } from '@main/library/user-files'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { shippedScenario } from '@main/simulation/scenarios'
import { MAX_PLAN_ROWS } from '@shared/api/plan'
import { REPORT_FORMATS } from '@shared/api/procedures'
import { MAX_FILE_BYTES } from '@shared/api/wire'
import { PACKETS } from '@shared/dictionary/telemetry'
import { DAY_S, formatIso } from '@shared/time/utc'
import { commandsFor } from '../main/ground/forecast/flown-plans'
import { oem, oemSegment } from '../main/navigation/trajectories/samples'
import { openDesk } from '../support/api'
import { send } from '../support/flights'
import { releasedFolder } from '../support/released'
import { report } from './figures'

/** Ten passes of a working day each. */
const DAYS = 4
const STEPS = [
  'PAC_BYPASS_INDEX table=FRONT index=60',
  'XPDR_SELECT transponder=B',
  'PAC_GNC',
  'XPDR_SELECT transponder=A',
]

async function stallOf<Result>(work: string, act: () => Result | Promise<Result>) {
  const delays = monitorEventLoopDelay({ resolution: 1 })
  delays.enable()
  // On a busy machine the processor's time tells more, though it includes the process's other threads.
  let [used, mostUsedUs] = [process.cpuUsage(), 0]
  const timer = setInterval(() => {
    const { user, system } = process.cpuUsage(used)
    ;[used, mostUsedUs] = [process.cpuUsage(), Math.max(mostUsedUs, user + system)]
  }, 1)
  // A delay is counted from one tick of its timer to the next.
  await setTimeout(10)
  const result = await act()
  await setTimeout(10)
  delays.disable()
  clearInterval(timer)
  report(`Longest stall, ${work}`, [delays.max / 1e6], `ms (processor ${Math.round(mostUsedUs / 1000)} ms)`)
  return result
}

const linesIn = (text: string) => text.split('\n').length - 1

test('exports of a long and busy rehearsal', async () => {
  const { call, desk } = openDesk('commissioning', { link: 'real' })
  const startS = desk.rehearsal.timeS
  for (let at = 0; at < 10_000; at++) {
    send(desk.rehearsal, at % 2 === 0 ? 'PAC_BYPASS_INDEX table=BACK index=47' : 'PAC_GNC')
    for (let second = 0; second < (DAYS * DAY_S) / 10_000; second++) desk.rehearsal.step()
  }
  desk.rehearsal.flush()

  const names = [
    'DSN_RX_POWER',
    'DSN_MARGIN',
    'GNC_EARTH_AZ',
    'GNC_INDEX',
    'PAC_WORD',
    'ANT_BACK_TEMP',
  ] as const
  const rows = await stallOf(`plots as CSV, ${DAYS} days of 6 series`, async () => {
    let count = 0
    for (let fromS: number | null = startS; fromS !== null; await setImmediate()) {
      const page = await call('plots.csv', { names: [...names], fromS, toS: desk.rehearsal.timeS })
      count += page.rows
      fromS = page.nextS
    }
    return count
  })
  expect(rows).toBeGreaterThanOrEqual(DAYS * DAY_S)
  const commands = await stallOf('10,000 commands as CSV', () => call('commands.export', { query: '' }))
  expect(linesIn(commands)).toBe(10_001)
  const events = await stallOf('their events as CSV', () =>
    call('events.export', { query: '', timeBase: 'earth' }),
  )
  expect(linesIn(events)).toBeGreaterThan(9000)

  const id = basename(desk.archive.path)
  desk.start(shippedScenario())
  await stallOf('opening that rehearsal again', () => call('rehearsals.open', { id, replay: false }))
})

test('a check of a large procedure', async () => {
  const { call } = openDesk()
  for (const count of [1000, 10_000]) {
    const text = Array.from({ length: count }, (_, at) =>
      at % 2 === 0 ? `SEND ${STEPS[(at / 2) % 4]}` : `CHECK DSN_MARGIN > ${at % 7}`,
    ).join('\n')
    const checked = await stallOf(`checking a procedure of ${count} lines`, () =>
      call('procedures.check', { name: 'large', text, files: [] }),
    )
    expect(checked).toEqual({ problems: [], stepCount: count })
  }
  const text = 'FOR n FROM 1 TO 50000\nCHECK DSN_MARGIN > -$n\nEND'
  const checked = await stallOf('checking a loop of 50,000 steps', () =>
    call('procedures.check', { name: 'loop', text, files: [] }),
  )
  expect(checked).toEqual({ problems: [], stepCount: 50_000 })
})

test('the start of a large procedure', async () => {
  const { call } = openDesk('mercury-orbit', { link: 'real' })
  const text = Array.from({ length: 500 }, (_, at) => `SEND ${STEPS[at % 4]}\nWAIT 10`).join('\n')
  const asked = await stallOf('listing the hazards of a procedure of 1000 lines', () =>
    call('procedures.start', { name: 'large', text, files: [] }),
  )
  expect(asked.hazards.length).toBeGreaterThan(0)
})

test('the reports of a long run', async () => {
  const { call, topic, run } = openDesk()
  const text = 'FOR n FROM 1 TO 5000\nRECORD DSN_RX_POWER DSN_MARGIN GNC_EARTH_AZ\nWAIT 1\nEND'
  await call('procedures.start', { name: 'long', text, files: [] })
  run(5100)
  expect(topic('procedureRuns').procedure.status).toBe('passed')
  for (const format of REPORT_FORMATS) {
    const made = await stallOf(`the ${format} report of 10,000 steps`, () =>
      call('procedures.report', { format }),
    )
    expect(made).toContain('DSN_MARGIN')
  }
})

test('imports', async () => {
  const { call, desk, run } = openDesk()
  run(DAY_S / 2)
  const { archive, line } = desk.history
  const inPieces = async (method: 'exchange.sendPackets' | 'exchange.sendTrajectory', bytes: Buffer) => {
    for (let offset = 0; offset < bytes.length; offset += MAX_FILE_BYTES, await setImmediate()) {
      const base64 = bytes.subarray(offset, offset + MAX_FILE_BYTES).toString('base64')
      await call(method, { id: 'large', offset, file: { name: 'large', base64 } })
    }
  }
  const packets = Buffer.concat([...receivedPackets(archive.packets, line, ALL_TIME)])
  const imported = await stallOf('importing 12 hours of packets', async () => {
    await inPieces('exchange.sendPackets', packets)
    return call('exchange.importPackets', { id: 'large' })
  })
  expect(imported.packets).toBeGreaterThan(DAY_S)

  const states = Buffer.from(oem(oemSegment(Array.from({ length: 100_000 }, (_, at) => 60 * at))))
  const trajectory = await stallOf('importing a trajectory of 100,000 states', async () => {
    await inPieces('exchange.sendTrajectory', states)
    return call('exchange.readTrajectory', { id: 'large' })
  })
  expect(trajectory.rowCount).toBe(100_000)
})

test.each([
  { kind: 'blind', ending: ' NOWAIT', turns: false },
  { kind: 'each waiting for its answer', ending: '', turns: false },
  { kind: 'of which a fifth turn', ending: ' NOWAIT', turns: true },
])('the largest plan, $kind', async ({ kind, ending, turns }) => {
  const { call, topic, desk } = openDesk('mercury-orbit', { link: 'real' })
  const drawn = fc.noBias(commandsFor(desk.viewed.telemetry))
  const steps = turns ? fc.sample(drawn, { seed: 1, numRuns: MAX_PLAN_ROWS }) : STEPS
  const timeOf = (at: number) => desk.rehearsal.timeS + Math.round(((at + 1) * DAY_S) / MAX_PLAN_ROWS)
  const text = Array.from(
    { length: MAX_PLAN_ROWS },
    (_, at) => `WAIT UNTIL ${formatIso(timeOf(at))}\nSEND ${steps[at % steps.length]}${ending}`,
  ).join('\n')
  await stallOf(`opening a plan of ${MAX_PLAN_ROWS} rows, ${kind}`, () =>
    call('plan.open', { name: 'day', text, files: [] }),
  )
  for (const which of ['first', 'second']) {
    const { times } = await stallOf(`its ${which} review`, () => call('plan.review', {}))
    expect(Object.keys(times)).toHaveLength(MAX_PLAN_ROWS)
  }
  const { rows } = topic('plan')
  const isSent = await stallOf('the review at its release', () =>
    call('plan.release', { rows, approved: [] }),
  )
  expect(isSent).toBe(false)
})

test('the first start on a data folder of release 0.1.0', async () => {
  const folder = releasedFolder()
  for (const file of ['procedures.json', 'table-versions.json']) {
    const { version, content } = JSON.parse(readFileSync(join(folder, file), 'utf8'))
    const many = Array.from({ length: 100 }, (_, at) => ({
      ...content[at % content.length],
      name: `Item ${at}`,
      ...('id' in content[0] && { id: at + 1 }),
    }))
    writeFileSync(join(folder, file), JSON.stringify({ version, content: many }))
  }
  const files = await stallOf('migrating 100 procedures and 100 tables', () =>
    withProgress('Migrating', openingUserFiles(folder)),
  )
  expect(files.procedures.listing.entries.filter(({ shipped }) => !shipped)).toHaveLength(100)
  const { versions } = await stallOf(
    'listing those tables after a start',
    async () => (await withProgress('Opening', openingUserFiles(folder))).tables.listing,
  )
  expect(versions).toHaveLength(100)
})

test('an archive whose packets have another layout', async () => {
  const { call, desk } = openDesk()
  const archivePath = desk.library.newPath()
  const rehearsal = Rehearsal.start(shippedScenario('commissioning'), { archivePath })
  for (let second = 0; second < DAYS * DAY_S; second++) rehearsal.step()
  rehearsal.flush()
  // As if one parameter had been renamed since, so that every housekeeping packet is made anew.
  const packets = JSON.stringify({ packets: PACKETS }).replace('"CDH_CORRUPT"', '"CDH_DAMAGED"')
  rehearsal.archive?.database.prepare("UPDATE meta SET value = ? WHERE key = 'dictionary'").run(packets)
  rehearsal.close()
  await stallOf(`translating an archive of ${DAYS} days`, () =>
    call('rehearsals.open', { id: basename(archivePath), replay: false }),
  )
  expect(desk.rehearsal.timeS).toBe(rehearsal.timeS)
  await stallOf('its first save', () => {
    desk.runCycle()
    desk.requireSaved()
  })
})
