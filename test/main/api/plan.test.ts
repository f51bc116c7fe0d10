import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { writePlan } from '@main/console/plan/as-procedure'
import { shippedScenario } from '@main/simulation/scenarios'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { formatWord } from '@shared/text/numbers'
import { formatIso } from '@shared/time/utc'
import { openDesk } from '../../support/api'
import { boresight } from '../../support/cli'

function openPlan(...given: Parameters<typeof openDesk>) {
  const console = openDesk(...given)
  const { call, topic, desk } = console
  const rows = () => topic('plan').rows
  const review = () => call('plan.review', {})
  return {
    ...console,
    rows,
    review,
    nowS: desk.rehearsal.timeS,
    texts: () => rows().map(({ text }) => text),
    add: (...lines: string[]) => call('plan.add', { lines }),
    time: (at: number, timing: object) =>
      call('plan.time', { timings: [{ id: rows()[at].id, sendS: null, storedS: null, ...timing }] }),
    open: (text: string) => call('plan.open', { name: 'mine', text, files: [] }),
    release: async () =>
      call('plan.release', { rows: rows(), approved: (await review()).findings.map(({ key }) => key) }),
    finish(mostS = 5000) {
      for (let s = 0; s < mostS && topic('plan').release.status === 'running'; s += 20) console.run(20)
      return topic('plan').release
    },
  }
}

const NULL = 'PAC_BYPASS_INDEX table=BACK index=100'
const NEAR = 'PAC_BYPASS_INDEX table=BACK index=47'

it('keeps the array that a table file states, through an edit and a trip through a procedure', async () => {
  const { call, rows, review, desk } = openPlan()
  const text = `index,word,array\n${LAUNCH_TABLES.BACK.map((word, at) => `${at},${formatWord(word)},FRONT\n`).join('')}`
  const file = { name: 't.csv', base64: Buffer.from(text).toString('base64') }
  const warned = [{ text: expect.stringContaining('for the FRONT array, not the BACK') }]
  await call('plan.add', { lines: ['UPLOAD t.csv table=BACK memory=RAM'], file })
  expect((await review()).findings).toMatchObject(warned)
  await call('plan.change', { id: rows()[0].id, text: 'UPLOAD t.csv table=BACK memory=BOTH' })
  await call('plan.open', writePlan(desk.files.plan.content.rows).content)
  expect((await review()).findings).toMatchObject(warned)
})

it('foresees that an upload cannot start until the one under way has ended', async () => {
  const { call, topic, time, review } = openPlan()
  const upload = { array: 'BACK', name: 'B', words: LAUNCH_TABLES.BACK, memories: ['RAM'] }
  await call('tables.upload', upload)
  await call('plan.addUpload', upload)
  expect((await review()).findings).toMatchObject([
    { kind: 'failure', text: expect.stringContaining('BACK RAM is under way') },
  ])
  await time(0, { sendS: topic('tableUpload').dueS + 60 })
  expect((await review()).findings).toEqual([])
})

describe('editing', () => {
  it('adds without sending, through OFF where the interlock needs it', async () => {
    const { call, topic, rows, nowS } = openPlan()
    await call('plan.add', { lines: ['AT +5m sspa_set sspa=a mode=front'], throughOff: true })
    expect(rows()).toMatchObject([
      { text: 'SSPA_SET sspa=A mode=OFF', storedS: nowS + 300 },
      { text: 'SSPA_SET sspa=A mode=FRONT', storedS: nowS + 300 },
    ])
    expect(topic('commands')).toEqual([])
  })

  it('moves a retimed row to its place with the rows that follow it, and undoes that', async () => {
    const { add, time, texts, call, rows, nowS } = openPlan()
    await add(NEAR, 'CHECK PAC_INDEX == 47', 'PAC_GNC')
    await time(2, { sendS: nowS + 200 })
    await time(0, { sendS: nowS + 100 })
    expect(texts()).toEqual([NEAR, 'CHECK PAC_INDEX == 47', 'PAC_GNC'])
    await time(0, { sendS: nowS + 300 })
    expect(texts()).toEqual(['PAC_GNC', NEAR, 'CHECK PAC_INDEX == 47'])
    await call('plan.undo')
    await call('plan.move', { id: rows()[2].id, to: 1 })
    expect(texts()).toEqual([NEAR, 'PAC_GNC', 'CHECK PAC_INDEX == 47'])
  })

  it('refuses what cannot be a row, and keeps the plan', async () => {
    const { add, open, call, time, texts, rows, nowS } = openPlan()
    await add('WAIT 5')
    await expect(add('NOOP', 'FAULT RESET')).rejects.toThrow('cannot hold a FAULT')
    await expect(add('NOOP\nSEND CDH_RESET')).rejects.toThrow('one line')
    await expect(add('UPLOAD x.csv table=BACK memory=RAM')).rejects.toThrow('has no table')
    await expect(call('plan.change', { id: rows()[0].id, text: 'PAC_INHIBIT seconds=-1' })).rejects.toThrow(
      'seconds',
    )
    await expect(time(0, { storedS: nowS + 60 })).rejects.toThrow('only a command')
    await expect(open('SEND NOOP\nIF PAC_INDEX == 1\nSEND NOOP\nEND')).rejects.toThrow(
      'mine:2: a plan has no branches',
    )
    await expect(open('ON FAIL\nSEND NOOP\nEND\nSEND NOOP')).rejects.toThrow(
      'mine:1: a plan stops at a failure',
    )
    await expect(open('FOR i FROM 1 TO 501\nSEND NOOP\nEND')).rejects.toThrow('500 rows')
    expect(texts()).toEqual(['WAIT 5'])
  })

  it('is shared through the data folder, and leaves a newer file alone', async () => {
    const first = openPlan()
    await first.add(NEAR)
    const second = openPlan('commissioning', {}, first.folder)
    await second.add('PAC_GNC')
    expect(first.texts()).toEqual([NEAR, 'PAC_GNC'])
    const path = join(first.folder, 'plan.json')
    writeFileSync(path, '{"version":2,"content":[]}')
    expect(first.topic('plan').problem).toContain('newer Boresight')
    await expect(first.add('NOOP')).rejects.toThrow('nothing was saved')
    expect(readFileSync(path, 'utf8')).toBe('{"version":2,"content":[]}')
  })
})

describe('review', () => {
  it('follows a trial without changing the plan', async () => {
    const { add, call, rows, nowS } = openPlan()
    await add(NULL)
    const [{ id }] = rows()
    const { findings, timeline } = await call('plan.review', {
      timings: [{ id, sendS: nowS + 600, storedS: null }],
    })
    expect(findings).toMatchObject([{ rowId: id, name: 'LOSES_LOCK', timeS: nowS + 601 }])
    expect(timeline.outages[0].lost.onBoardS).toBe(nowS + 601)
    expect(rows()[0].sendS).toBeNull()
  })

  it('saves a procedure that opens as the same rows, and that check judges alike', async () => {
    const { add, time, call, rows, review, folder, nowS } = openPlan('commissioning', { link: 'real' })
    await call('plan.addUpload', {
      array: 'BACK',
      memories: ['RAM', 'EEPROM'],
      name: 'a/b #1',
      words: LAUNCH_TABLES.BACK,
    })
    await add(`AT +2h ${NULL}`, 'PAC_GNC', 'PAC_INHIBIT seconds=60 UNCHECKED', 'CHECK DSN_MARGIN > 99')
    await time(2, { sendS: nowS + 9000 })
    const [before, { findings }] = [rows(), await review()]
    expect(findings.map(({ name }) => name)).toEqual(['EEPROM_OPEN', 'LOSES_LOCK', 'STEP_FAILS'])

    await call('plan.save', { name: 'pass' })
    await expect(call('plan.save', { name: 'pass' })).rejects.toThrow('already has')
    await call('plan.open', await call('procedures.read', { name: 'pass', shipped: false }))
    expect(rows()).toEqual(before.map((row) => ({ ...row, id: expect.any(Number) })))

    const checked = await boresight('check', join(folder, 'procedures/pass.proc'), '--link', 'real', '--json')
    expect(checked.status).toBe(1)
    expect(JSON.parse(checked.stdout).hazards).toMatchObject(
      findings.map(({ name, text, timeS }) => ({ name, text, time: formatIso(timeS) })),
    )
  })
})

describe('release', () => {
  it('flies on the real link at the times that it foresaw, and passes only once the last is heard', async () => {
    const { add, time, review, release, finish, run, topic, rows, nowS } = openPlan('commissioning', {
      link: 'real',
    })
    await add(NEAR, 'AT +10m PAC_GNC')
    await time(0, { sendS: nowS + 60 })
    const [{ times }, [near, back]] = [await review(), rows()]
    expect(await release()).toBe(true)
    expect(rows()).toEqual([])
    expect((await review()).times).toEqual(times)

    run(times[back.id].endS - nowS - 1)
    expect(topic('plan').release).toMatchObject({
      status: 'running',
      rows: [{ record: { effect: 'seen', ranS: times[near.id].runS } }, { record: { effect: 'stored' } }],
    })
    expect(finish()).toMatchObject({ status: 'passed', rows: [{}, { record: { effect: 'seen' } }] })
  })

  it('keeps the rows behind an upload at their foreseen times while it goes up', async () => {
    const { add, call, review, release, run, rows } = openPlan('commissioning', { link: 'real' })
    await call('plan.addUpload', { array: 'BACK', memories: ['RAM'], name: 'b', words: LAUNCH_TABLES.BACK })
    await add(NEAR)
    const [{ times }, [, { id }]] = [await review(), rows()]
    await release()
    run(30)
    expect((await review()).times).toEqual({ [id]: times[id] })
  })

  it('follows commands that run in an outage to their end', async () => {
    const { add, release, finish } = openPlan()
    await add('AT +1m PAC_BYPASS_INDEX table=BACK index=100', 'AT +2m NOOP', 'AT +5m PAC_GNC')
    await release()
    expect(finish().status).toBe('passed')
  })

  it('sends nothing that is unapproved, changed or bound to be refused', async () => {
    const { add, call, rows, release, time, topic, nowS } = openPlan('commissioning', { link: 'real' })
    await add(NULL)
    const seen = rows()
    expect(await call('plan.release', { rows: seen, approved: [] })).toBe(false)
    await add('NOOP')
    await expect(call('plan.release', { rows: seen, approved: [] })).rejects.toThrow('changed meanwhile')
    await time(1, { storedS: nowS + 5 })
    await expect(release()).rejects.toThrow('nothing was released')
    expect(topic('commands')).toEqual([])
    expect(rows()).toHaveLength(2)
  })

  it('fails when a reset erases a stored row, and gives back the rows that had not left', async () => {
    const { add, time, release, run, finish, desk, call, texts, nowS } = openPlan()
    await add(`AT +5m ${NEAR}`, 'PAC_GNC')
    await time(1, { sendS: nowS + 900 })
    await release()
    run(30)
    await expect(call('plan.putAway', { takesBack: true })).rejects.toThrow('under way')
    desk.rehearsal.instruct({ kind: 'fault', fault: { name: 'RESET', args: {} } })
    expect(finish()).toMatchObject({
      status: 'failed',
      failure: expect.stringContaining('erased'),
      rows: [{ record: { effect: 'erased' } }, { result: null }],
    })
    await call('plan.putAway', { takesBack: true })
    expect(texts()).toEqual(['PAC_GNC'])
  })

  it('claims nothing in a replay, after a rewind or after a restart', async () => {
    const { add, release, finish, desk, topic, review, folder, nowS } = openPlan()
    await add(NEAR)
    await release()
    expect(finish().status).toBe('passed')
    await add(NULL)
    desk.replayAt(nowS - 5)
    expect(topic('plan').release).toBeNull()
    expect(await review()).toMatchObject({ findings: [], timeline: { nowS: nowS - 5 } })
    await expect(add('NOOP')).rejects.toThrow('replay')
    await expect(release()).rejects.toThrow('replay')

    const unknown = { status: 'stopped', rows: [{ text: NEAR, result: null, record: null }] }
    desk.rewind(nowS)
    expect(topic('plan')).toMatchObject({ rows: [{ text: NULL }], release: unknown })
    expect(openPlan('commissioning', {}, folder).topic('plan').release).toMatchObject(unknown)
  })

  it('says that its times are past in a later scenario', async () => {
    const { add, time, desk, review, nowS } = openPlan()
    await add('NOOP')
    await time(0, { sendS: nowS + 60 })
    desk.start(shippedScenario('handover'))
    expect((await review()).findings).toMatchObject([{ kind: 'late' }])
  })
})
