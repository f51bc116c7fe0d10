import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'
import { eventually, serveDesk } from '../../../support/http'

async function running() {
  const served = await serveDesk()
  await served.go()
  return { ...served, call: (...args: string[]) => boresight(...args, '--data-dir', served.folder) }
}

function write(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return Object.keys(files).map((name) => join(folder, name))
}

test('send exits as run does, and get prints the values', async () => {
  const { call, get } = await running()
  expect(await call('send', 'PAC_BYPASS_INDEX table=BACK index=47')).toMatchObject({ status: 0, stderr: '' })
  expect((await call('get', 'pac_index', 'GSE_STEER_ERROR', '--json')).stdout).toBe(
    '{"PAC_INDEX":47,"GSE_STEER_ERROR":null}\n',
  )
  expect((await call('get', 'PAC_MODE', 'DSN_RX_POWER')).stdout).toMatch(
    /^PAC_MODE {6}BYPASS_INDEX\nDSN_RX_POWER {2}-1[\d.]+ dBm/,
  )
  expect(await call('send', 'CHECK PAC_INDEX == 1')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('47'),
  })
  expect(await call('send', 'NOP')).toMatchObject({ status: 2, stderr: expect.stringContaining('NOOP') })
  expect(await call('get', 'PAC_INDX')).toMatchObject({ status: 2, stdout: '' })
  expect(await call('send', 'GNC_SKI state=DISABLED')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--confirm'),
  })
  expect((await call('send', 'GNC_SKI', 'state=DISABLED', '--confirm', '--by', 'Ana')).status).toBe(0)
  expect((await get('/commands')).body.commands.map(({ by }) => by)).toEqual(['boresight send', 'Ana'])
})

test('with no console, or only the file of one that was killed, they say so and exit 2', async () => {
  const { call, close, folder } = await running()
  const left = readFileSync(join(folder, 'console.json'))
  await close()
  for (const leave of [() => undefined, () => writeFileSync(join(folder, 'console.json'), left)]) {
    leave()
    for (const args of [
      ['send', 'NOOP'],
      ['get', 'PAC_INDEX'],
      ['run', 'ram-check', '--attach'],
    ])
      expect(await call(...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('no console offers its API'),
      })
  }
})

test('run --attach takes its files along, calls the library, and writes the reports', async () => {
  const { call, folder, topic } = await running()
  write(folder, { 'procedures/note.proc': 'RECORD PAC_INDEX' })
  const work = scratchFolder()
  const [path] = write(work, {
    'pass.proc':
      'PARAM i\nCALL parts/load\nSEND PAC_BYPASS_INDEX table=BACK index=$i\nCALL note\nCALL ram-check',
    'parts/load.proc': 'UPLOAD ../tables/back.csv table=BACK memory=RAM',
    'tables/back.csv': (await boresight('table', 'build', 'resources/calibration.csv', '--array', 'back'))
      .stdout,
  })
  const junit = join(work, 'report.xml')
  const { stdout, stderr, status } = await call(
    'run',
    path,
    '--attach',
    '--set',
    'i=46',
    '--json',
    '--junit',
    junit,
  )
  const { passed, records, steps } = JSON.parse(stdout)
  // The shipped check wants steering back with G&C.
  expect([status, passed, records[0].PAC_INDEX]).toEqual([1, false, 46])
  expect(steps[0]).toMatchObject({ file: 'parts/load', status: 'passed' })
  expect(stderr).toMatch(/^ram-check:\d+: .*PAC_MODE.* failed/m)
  expect(readFileSync(junit, 'utf8')).toContain('<failure')
  expect(topic('procedureRuns').procedure).toMatchObject({
    name: 'pass',
    by: 'boresight run',
    status: 'failed',
  })
})

test("CALL finds the user's library by its listed names, with a console and without", async () => {
  const { call, post, folder } = await running()
  write(folder, {
    'procedures/rf/Note It.proc': 'RECORD PAC_INDEX',
    'procedures/a%2Fb.proc': 'CALL "note it"',
  })
  const text = 'CALL "NOTE IT.proc"\nCALL a/b'
  const [path] = write(scratchFolder(), { 'p.proc': text })
  for (const way of [[], ['--attach']])
    expect(JSON.parse((await call('run', path, '--json', ...way)).stdout).records).toHaveLength(2)
  expect((await post('/runs', { text })).status).toBe(200)
})

test('run --attach wants its hazards confirmed, waits for the operator at a prompt, and is aborted by a signal', async () => {
  const { call, topic, operator, folder } = await running()
  const [path, long] = write(folder, {
    'p.proc': 'PROMPT Sure?\nSEND GNC_SKI state=DISABLED',
    'long.proc': 'WAIT 100d',
  })
  expect(await call('run', path, '--attach')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('line 2: '),
  })
  expect((await call('run', path, '--attach', '--seed', '2')).status).toBe(2)
  expect(topic('procedureRuns').procedure).toBeNull()

  const confirmed = call('run', path, '--attach', '--confirm')
  await eventually(() => topic('procedureRuns').underWay?.prompt).toBe('Sure?')
  await operator('procedures.control', { id: topic('procedureRuns').underWay.id, action: 'answer' })
  expect(await confirmed).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/ok +SEND GNC_SKI[^]*PASSED: 2 of 2/),
  })

  const interrupted = call('run', long, '--attach')
  await eventually(() => topic('procedureRuns').underWay?.name).toBe('long')
  process.emit('SIGHUP', 'SIGHUP')
  expect(await interrupted).toMatchObject({ status: 129, stdout: expect.stringContaining('ABORTED') })
  expect((await interrupted).stderr).not.toContain('operator')
  expect(topic('procedureRuns').procedure.status).toBe('aborted')
})

test('run --attach says what the operator did to end it', async () => {
  const { call, topic, operator, folder } = await running()
  const [long] = write(folder, { 'long.proc': 'WAIT 100d' })
  const acts = {
    'aborted it': () =>
      operator('procedures.control', { id: topic('procedureRuns').underWay.id, action: 'abort' }),
    'stopped scripts': () => operator('scripts.stop'),
  }
  for (const [words, act] of Object.entries(acts)) {
    const ended = call('run', long, '--attach')
    await eventually(() => topic('procedureRuns').underWay?.name).toBe('long')
    await act()
    expect(await ended).toMatchObject({ status: 1, stderr: `the operator ${words}\n` })
  }
})
