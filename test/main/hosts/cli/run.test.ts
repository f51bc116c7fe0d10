import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import { describe, expect, it } from 'vitest'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableToCsv } from '@shared/tables/table-file'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'

function procedureFile(content: string | Buffer) {
  const folder = scratchFolder()
  const path = join(folder, 'p.proc')
  writeFileSync(path, content)
  return { path, beside: (name: string) => join(folder, name) }
}

const run = (content: string | Buffer, ...flags: string[]) =>
  boresight('run', procedureFile(content).path, ...flags)
const json = async (content: string | Buffer, ...flags: string[]) =>
  JSON.parse((await run(content, '--json', ...flags)).stdout)

describe('boresight run', () => {
  it('learns what became of its last command, which fails the run only with --strict', async () => {
    const lost = 'FAULT UPLINK_DROP\nSEND NOOP NOWAIT'
    const { status, stdout } = await run(lost)
    expect([status, stdout.match(/unconfirmed/g)?.length]).toEqual([0, 1])
    expect(stdout).toMatch(/PASSED: 2 of 2 .* 0:00 .*, with 1 warning\n$/)
    expect(await run(lost, '--strict')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(':2: STRICT'),
    })
    expect((await run('SEND PAC_GNC NOWAIT', '--link', 'real')).stdout).not.toContain('warning')
  })

  it('takes --set, and calls a file beside its caller, one of the library and a shipped one', async () => {
    const { path, beside } = procedureFile('PARAM to\nCALL lib\\steer to=$to')
    mkdirSync(beside('lib'))
    mkdirSync(beside('data/procedures'), { recursive: true })
    writeFileSync(beside('lib/steer.proc'), 'PARAM to\nSEND PAC_BYPASS_INDEX table=BACK index=$to\nCALL next')
    writeFileSync(beside('lib/next.proc'), 'CALL mine\nCALL beam-check')
    writeFileSync(beside('data/procedures/mine.proc'), 'RECORD PAC_INDEX')
    const call = (...flags: string[]) => boresight('run', path, '--data-dir', beside('data'), ...flags)
    expect(JSON.parse((await call('--set', 'to=44', '--json')).stdout)).toMatchObject({
      passed: true,
      set: { to: '44' },
      steps: [{ file: beside('lib/steer.proc'), line: 2 }, {}, { file: 'beam-check' }, {}],
      records: [{ PAC_INDEX: 44 }],
    })
    for (const flags of [[], ['--set', 'to'], ['--set', 'to=121'], ['--set', 'to=1', '--set', 'TO=2']])
      expect(await call(...flags)).toMatchObject({ status: 2, stdout: '' })
  })

  it('prints one JSON object, with words as numbers and labels as names', async () => {
    const report = await json(
      '# Title\nSCENARIO commissioning\nCHECK GNC_SPE == 60 WITHIN 0.5 # why\nWAIT 7\nRECORD pac_index PAC_MODE PAC_WORD GSE_STEER_ERROR',
    )
    expect(report.passed).toBe(true)
    expect(report.steps[0]).toMatchObject({
      line: 3,
      text: 'CHECK GNC_SPE == 60 WITHIN 0.5',
      status: 'passed',
    })
    expect(report.records).toEqual([
      {
        time: '2004-10-24T12:00:07Z',
        PAC_INDEX: 45,
        PAC_MODE: 'GNC',
        PAC_WORD: LAUNCH_TABLES.BACK[45],
        GSE_STEER_ERROR: null,
      },
    ])
  })

  it('stops at a failed step with status 1, and still writes its reports', async () => {
    const { path, beside } = procedureFile('SEND GNC_SKI state=DISABLED\nCHECK PAC_INDEX == 3\nWAIT 1')
    const { status, stdout, stderr } = await boresight(
      'run',
      path,
      '--junit',
      beside('r.xml'),
      '--html',
      beside('r.html'),
    )
    expect(status).toBe(1)
    expect(stdout).toMatch(/warning: Turns will no longer stop[^]*FAILED: 1 of 3 steps passed/)
    expect(stderr).toBe(`${path}:2: CHECK PAC_INDEX == 3 failed: PAC_INDEX is 45\n`)
    expect(readFileSync(beside('r.xml'), 'utf8')).toContain('failures="1"')
    expect(readFileSync(beside('r.html'), 'utf8')).toContain('Turns will no longer stop')
  })

  it('gives every problem with status 2, and runs nothing', async () => {
    const { path, beside } = procedureFile('SEND NOOP\nWAIT soon\nUPLOAD none.csv table=BACK memory=RAM')
    const { status, stdout, stderr } = await boresight('run', path, '--json', '--archive', beside('a'))
    expect([status, stdout, existsSync(beside('a'))]).toEqual([2, '', false])
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringContaining(`${path}:2: "soon" is not a duration`),
      `${path}:3: ${beside('none.csv')}: no such file or folder`,
    ])
  })

  it('starts at its SCENARIO unless the flags say otherwise', async () => {
    const text = 'SCENARIO handover\nWAIT 1'
    expect(await json(text)).toMatchObject({ start: '2005-03-15T09:30:00Z' })
    expect(await json(text, '--scenario', 'ground-test', '--at', '2004-300', '--seed', '7')).toMatchObject({
      start: '2004-10-26T00:00:00Z',
      link: 'hardline',
      seed: 7,
    })
  })

  it.each([
    ['seed: 2\nstart: 2003-01-01', [], /own\.yaml:2: 2003.* is outside/],
    ['start: 2011-01-01\n\nsun_axis: plus_y', [], /own\.yaml:3: \+Y may not/],
    ['start: 2011-01-01', ['--at', '2016-01-01'], /^--at: 2016.* is outside/],
  ])('names the place of a start that cannot be flown: %j %j', async (yaml, flags, message) => {
    const { path, beside } = procedureFile('SCENARIO own.yaml\nWAIT 1')
    writeFileSync(beside('own.yaml'), yaml)
    for (const named of [[], ['--scenario', beside('own.yaml')]]) {
      expect(await boresight('run', path, ...named, ...flags)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(message),
      })
    }
  })

  it('reads tables and scenarios beside the procedure', async () => {
    const { path, beside } = procedureFile(
      'SCENARIO own.yaml\nUPLOAD my tables\\t.csv table=FRONT memory=RAM\nCHECK TBL_FRONT_RAM_CRC == TBL_BACK_RAM_CRC',
    )
    mkdirSync(beside('my tables'))
    writeFileSync(beside('my tables/t.csv'), tableToCsv(LAUNCH_TABLES.BACK))
    writeFileSync(beside('own.yaml'), 'start: 2004-11-01T00:00Z\n')
    const { stdout } = await boresight('run', path, '--json')
    expect(JSON.parse(stdout)).toMatchObject({ passed: true, start: '2004-11-01T00:00:00Z' })
  })

  it.each([
    ['UTF-8 with a mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
  ])('reads %s', async (_, encode) => {
    const { steps } = await json(encode('WAIT\u00a01 \rPROMPT 4° off\r\n'))
    expect(steps[1]).toMatchObject({ line: 2, text: 'PROMPT 4° off', status: 'passed' })
  })

  it('runs a shipped procedure by name, and lists them for a wrong one', async () => {
    expect((await boresight('run', 'table-update')).status).toBe(0)
    expect(await boresight('run', 'table-updat')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('ram-check'),
    })
  })

  it('radiates a last blind command, and archives it', async () => {
    const { path, beside } = procedureFile('SEND NOOP NOWAIT')
    await boresight('run', path, '--archive', beside('a'))
    const archive = new DatabaseSync(beside('a'))
    const rows = archive.prepare("SELECT json FROM records WHERE kind = 'command' ORDER BY changed_s").all()
    archive.close()
    expect(JSON.parse(rows.at(-1).json).flight).not.toBeNull()
  })

  it('refuses an output that it cannot or must not write, before it runs', async () => {
    const { path, beside } = procedureFile('WAIT 1')
    writeFileSync(beside('kept'), 'kept')
    for (const flags of [
      ['--junit', path],
      ['--html', beside('no/r.html')],
      ['--junit', beside('')],
      ['--archive', beside('kept')],
    ]) {
      expect(await boresight('run', path, ...flags)).toMatchObject({ status: 2, stdout: '' })
    }
    expect([readFileSync(path, 'utf8'), readFileSync(beside('kept'), 'utf8')]).toEqual(['WAIT 1', 'kept'])
  })

  it('fails a step that outlasts the trajectory', async () => {
    const report = await json(
      'WAIT UNTIL PAC_INDEX == 200 TIMEOUT 1d',
      '--at',
      '2015-04-30T23:58',
      '--link',
      'hardline',
    )
    expect(report).toMatchObject({
      passed: false,
      steps: [{ status: 'failed', message: expect.stringContaining('trajectory ends') }],
    })
  })
})
