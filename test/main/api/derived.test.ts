import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openDesk } from '../../support/api'
import { boresight } from '../../support/cli'
import { scratchFolder } from '../../support/files'
import { eventually, serveDesk } from '../../support/http'
import { at } from '../../support/tracks'

function open(link: 'instant' | 'real' = 'instant', folder = scratchFolder()) {
  const parts = openDesk('commissioning', { link }, folder)
  const { call, topic, run } = parts
  const define = (name: `USR_${string}`, expression: string, unit = '', replace = false) =>
    call('derived.save', { name, expression, unit, replace })
  async function step(text: string) {
    await call('procedures.start', { name: 'Step', text, files: [] })
    run(3)
    const { steps } = await call('procedures.steps', { id: topic('procedureRuns').procedure.id, from: 0 })
    return steps.at(-1)
  }
  return { ...parts, define, step, nowS: () => parts.desk.rehearsal.timeS }
}

test.each([
  ['PAC_INDX + 1', 'did you mean PAC_INDEX'],
  ['USR_NONE + PAC_INDEX', 'unknown derived parameter "USR_NONE"'],
  ['USR_A + PAC_INDEX', 'circle: USR_A uses USR_A'],
  ['USR_B + 1', 'circle: USR_A uses USR_B uses USR_A'],
  ['PAC_MODE', 'PAC_MODE is not a number'],
  ['1 + 2', 'uses no parameter'],
  ['DSN_MARGIN - 3 km', 'is in dB'],
  ['$x + PAC_INDEX', 'unknown name'],
])('the formula %s is refused, and what there was is kept', async (expression, why) => {
  const { define, topic } = open()
  await define('USR_A', 'PAC_INDEX')
  await define('USR_B', '2 * usr_a')
  await expect(define('USR_A', expression, '', true)).rejects.toThrow(why)
  expect(topic('derived').definitions.map((one) => one.expression)).toEqual(['PAC_INDEX', '2 * usr_a'])
})

test('one is not replaced unasked, deleted while in use, or doubled without end', async () => {
  const { define, call } = open()
  await define('USR_0', 'PAC_INDEX')
  await expect(define('USR_0', 'GNC_INDEX')).rejects.toThrow('already')
  for (let n = 1; n < 8; n++) await define(`USR_${n}`, `USR_${n - 1} + USR_${n - 1}`)
  await expect(define('USR_8', 'USR_7 + USR_7')).rejects.toThrow('over 200 terms')
  await expect(call('derived.delete', { name: 'USR_3' })).rejects.toThrow('USR_4 uses it')
})

describe('CHECK', () => {
  test('gives its value and its inputs, and knows its unit', async () => {
    const { define, step } = open()
    await define('USR_SCAN', 'PAC_INDEX - 60', '°')
    expect(await step('CHECK USR_SCAN == -15 deg')).toMatchObject({
      status: 'passed',
      message: 'USR_SCAN is -15°, PAC_INDEX is 45',
    })
    expect(await step('LET a = 2\nCHECK $a * USR_SCAN > 0')).toMatchObject({ status: 'failed' })
    await expect(step('CHECK USR_SCAN < 3 dB')).rejects.toThrow('is in °')
    await expect(step('CHECK USR_SCAM < 3')).rejects.toThrow('USR_SCAN')
  })

  test.each([
    ['stale', 'PAC_INDEX + 0 * DSN_SEP', /unknown: PAC_INDEX is stale/],
    ['invalid', 'GSE_FRONT_LOSS + DSN_SEP', /unknown/],
    ['divided by zero', 'DSN_SEP / (DSN_SEP - DSN_SEP)', /divides by zero/],
  ])('never passes on an input that is %s', async (_, expression, why) => {
    const { define, step, desk, run } = open()
    await define('USR_X', expression)
    desk.rehearsal.ground.commanding.send(
      { name: 'PAC_BYPASS_INDEX', args: { table: 'BACK', index: 100 } },
      'line',
    )
    run(20)
    expect(await step('CHECK USR_X != -999')).toMatchObject({
      status: 'failed',
      message: expect.stringMatching(why),
    })
  })
})

test('it plots and exports back through the archive, with a gap where an input was stale', async () => {
  const { define, call, run, desk, nowS, folder } = open('real')
  const send = (name: string, args = {}) =>
    desk.rehearsal.ground.commanding.send({ name, args } as never, 'line')
  const fromS = nowS()
  send('PAC_BYPASS_INDEX', { table: 'BACK', index: 100 })
  run(40)
  send('PAC_GNC')
  run(260)
  await define('USR_TWICE', '2 * PAC_INDEX + 0.5')
  const span = {
    names: ['PAC_INDEX', 'USR_TWICE', 'USR_GONE'],
    fromS,
    toS: nowS(),
    timeBase: 'earth',
  } as never
  const { series } = await call('plots.query', { ...span, columns: 600 })
  expect(
    Math.max(...series.PAC_INDEX.timesS.map((timeS, at, all) => timeS - (all[at - 1] ?? timeS))),
  ).toBeGreaterThan(30)
  const twice = series.PAC_INDEX.lows.map((index) => 2 * index + 0.5)
  expect(series.USR_TWICE).toEqual({ ...series.PAC_INDEX, lows: twice, highs: twice })
  expect(series).not.toHaveProperty('USR_GONE')

  const { header, text } = await call('plots.csv', { ...span, names: ['DSN_SEP', 'USR_TWICE'] })
  const cells = new Set(
    text
      .trim()
      .split('\n')
      .map((row) => row.split(',')[2]),
  )
  expect([header, cells]).toEqual([['time', 'DSN_SEP', 'USR_TWICE'], new Set(['90.5', ''])])
  const exported = await boresight('export', desk.archive.path, '--params', 'usr_twice', '--data-dir', folder)
  expect(exported.stdout).toMatch(/^time,USR_TWICE\n\S+Z,90.5\n/)
  expect(
    await boresight('export', desk.archive.path, '--params', 'USR_NO', '--data-dir', folder),
  ).toMatchObject({ status: 2 })

  desk.replayAt(fromS + 100)
  expect(
    (await call('plots.query', { ...span, columns: 600 })).series.USR_TWICE.timesS.at(-1),
  ).toBeLessThanOrEqual(fromS + 101)
  expect(await call('plots.pairs', { x: 'PAC_INDEX', y: 'USR_TWICE', fromS, toS: fromS + 100 })).toEqual([
    { x: 45, y: 90.5 },
  ])
})

test('over a long span each column is from its samples, and not from the extremes of its inputs', async () => {
  const { define, call, run, nowS } = open()
  run(6000)
  await define('USR_NOTHING', 'DSN_RX_POWER - DSN_RX_POWER')
  await define('USR_SAME', 'DSN_RX_POWER')
  const query = {
    names: ['DSN_RX_POWER', 'USR_NOTHING', 'USR_SAME'],
    fromS: nowS() - 8000,
    toS: nowS(),
    columns: 40,
  } as never
  const { series } = await call('plots.query', query)
  expect(new Set([...series.USR_NOTHING.lows, ...series.USR_NOTHING.highs])).toEqual(new Set([0]))
  expect(series.USR_SAME).toEqual(series.DSN_RX_POWER)
  expect((await call('plots.query', query)).series).toEqual(series)
})

test('a plot shows nothing of the attempt that a rewind has left', async () => {
  const { define, call, run, desk, nowS } = open()
  const fromS = nowS()
  await define('USR_SAME', 'PAC_INDEX')
  const query = { names: ['USR_SAME' as const], fromS: fromS + 20, toS: fromS + 30, columns: 40 }
  const shown = async () => new Set((await call('plots.query', query)).series.USR_SAME.lows)
  // Only what is over an hour old is kept between queries.
  run(5800)
  expect(await shown()).toEqual(new Set([45]))
  desk.rewind(fromS + 1)
  desk.rehearsal.ground.commanding.send(
    { name: 'PAC_BYPASS_INDEX', args: { table: 'BACK', index: 46 } },
    'line',
  )
  run(5800)
  expect(await shown()).toEqual(new Set([46]))
})

test('a playback fills in its plot and its export, and both say which samples were recorded', async () => {
  const { call, run, desk } = openDesk('dsn-pass', { startS: at('05:05:00') })
  await call('derived.save', { name: 'USR_RATE', expression: 'XPDR_RATE', replace: false })
  const span = { names: ['XPDR_RATE', 'USR_RATE'], fromS: at('05:06:00'), toS: at('05:10:00') } as never
  const plotted = async () => (await call('plots.query', { ...span, columns: 1000 })).series
  run(at('05:25:00') - desk.rehearsal.timeS)
  expect((await plotted()).USR_RATE.timesS).not.toContain(at('05:08:00'))
  await call('commands.send', {
    lines: ['SSR_PLAYBACK state=ENABLED'],
    origin: 'line',
    confirmed: ['PLAYS_UNHEARD'],
  })
  run(700)
  const { USR_RATE, XPDR_RATE } = await plotted()
  expect(USR_RATE.recordedS).toContain(at('05:08:00'))
  expect(new Set(USR_RATE.lows)).toEqual(new Set(XPDR_RATE.lows))
  expect((await call('plots.csv', span)).text).toMatch(/T05:08:00Z,(\d+),\1,YES/)
})

test('RECORD logs it with its unit, and as unknown once an input is stale', async () => {
  const { define, folder } = open()
  await define('USR_SCAN', 'PAC_INDEX - 60', '°')
  const [path, html] = ['a.proc', 'a.html'].map((name) => join(folder, name))
  const blind = 'SEND PAC_BYPASS_INDEX table=BACK index=100 NOWAIT'
  writeFileSync(path, ['RECORD usr_scan PAC_INDEX USR_SCAN', blind, 'WAIT 20', 'RECORD USR_SCAN'].join('\n'))
  const { stdout } = await boresight('run', path, '--html', html, '--json', '--data-dir', folder)
  expect(stdout).toMatch(/-15°, 45[^]*unknown: PAC_INDEX is stale/)
  expect(JSON.parse(stdout).records).toMatchObject([{ USR_SCAN: -15 }, { USR_SCAN: null }])
  expect(readFileSync(html, 'utf8')).toContain('USR_SCAN (°)')
  writeFileSync(path, 'RECORD USR_SCAM')
  expect(await boresight('run', path, '--data-dir', folder)).toMatchObject({ status: 2 })
})

test('a script reads it as any other, and gets null while one of its inputs is stale', async () => {
  const { operator, get, post, run, stream, folder } = await serveDesk()
  const expression = 'PAC_INDEX - 60 + 0 * DSN_SEP'
  await operator('derived.save', { name: 'USR_SCAN', expression, unit: '°', replace: false })
  const { events } = await stream('usr_scan')
  run(3)
  expect((await get('/parameters/usr_scan')).body).toMatchObject({ value: -15, unit: '°', stale: false })
  expect((await boresight('get', 'usr_scan', '--data-dir', folder)).stdout).toBe('USR_SCAN  -15°\n')
  expect(await boresight('get', 'USR_SCAM', '--data-dir', folder)).toMatchObject({ status: 2, stdout: '' })
  expect((await get('/history?names=USR_SCAM')).status).toBe((await get('/history?names=PAC_INDX')).status)

  await post('/steps', { step: 'PAC_BYPASS_INDEX table=BACK index=100 NOWAIT', confirm: true })
  run(20)
  const [derived, input] = (await get('/parameters?names=USR_SCAN,PAC_INDEX')).body.parameters
  expect(derived).toMatchObject({ value: null, stale: true, received: input.received })
  const { rows } = (await get('/history?names=USR_SCAN')).body
  expect([rows.at(-23).USR_SCAN, rows.at(-1).USR_SCAN]).toEqual([-15, null])
  await eventually(() => events).toEqual(rows.slice(-23))
  expect((await get('/history?names=USR_SCAN', { accept: 'text/csv' })).body).toMatch(/^time,USR_SCAN/)
})

describe('the files of format 1', () => {
  function withFixture() {
    const folder = scratchFolder()
    cpSync('test/fixtures/data-displays-1', folder, { recursive: true })
    return open('instant', folder)
  }

  test('open whole, and are saved as they were', async () => {
    const { topic, call, folder, step } = withFixture()
    const { saved, problems } = topic('displays')
    expect([saved.map(({ name }) => name), problems]).toEqual([['Link', 'Pattern', 'Watch'], []])
    for (const { name, display } of saved) {
      await call('displays.save', { name: 'a/b', display, replace: true })
      const read = (stem: string) =>
        JSON.parse(readFileSync(join(folder, 'displays', `${stem}.json`), 'utf8'))
      expect(read('a%2Fb')).toEqual(read(name))
    }
    await expect(call('displays.save', { ...saved[0], replace: false })).rejects.toThrow('already a display')
    expect(await step('CHECK USR_HEADROOM > 5 dB')).toMatchObject({ status: 'passed' })
  })

  test.each([
    ['{"version":1,"con', 'damaged'],
    ['{"version":2,"content":{}}', 'newer Boresight'],
    ['{"version":1,"content":{"kind":"plots","plots":[["NOPE"]]}}', 'no parameter "NOPE"'],
    ['{"version":1,"content":{"kind":"xy","ranges":{"PAC_INDEX":{"min":2,"max":2}}}}', 'end above'],
  ])('a display that holds %s is named, and the others open', (text, why) => {
    const { topic, folder } = withFixture()
    writeFileSync(join(folder, 'displays/Link.json'), text)
    const { saved, problems } = topic('displays')
    expect([saved.length, problems]).toEqual([2, [expect.stringMatching(`displays/Link.json.*${why}`)]])
  })

  test('damaged derived parameters are left alone, and stop only what uses them', async () => {
    const { folder, step, define } = withFixture()
    writeFileSync(join(folder, 'derived.json'), '[')
    await expect(define('USR_A', 'PAC_INDEX')).rejects.toThrow('nothing was saved')
    await expect(step('CHECK USR_HEADROOM > 5')).rejects.toThrow(/derived.json: it is damaged/)
    expect(await step('CHECK PAC_INDEX == 45')).toMatchObject({ status: 'passed' })
  })
})
