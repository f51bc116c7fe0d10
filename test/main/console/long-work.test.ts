import { setImmediate } from 'node:timers/promises'
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { judgingLive } from '@main/console/still-ground'
import { openingUserFiles, openUserFiles } from '@main/library/user-files'
import { asPart, type Sliced } from '@shared/input/sliced'
import { formatIso } from '@shared/time/utc'
import { openDesk } from '../../support/api'
import { send } from '../../support/flights'
import { releasedFolder } from '../../support/released'

// Every look at the clock finds the slice used up.
beforeEach(() => {
  let nowMs = performance.now()
  vi.spyOn(performance, 'now').mockImplementation(() => (nowMs += 1000))
})
afterEach(() => void vi.restoreAllMocks())

const rowsOf = (csv: string) => csv.trim().split('\n').slice(1)

it('exports what there was when it was asked, once and in order, while the clock runs', async () => {
  const { call, topic, desk, run } = openDesk()
  for (let count = 0; count < 250; count++) send(desk.rehearsal, 'PAC_GNC')
  for (let count = 1; count <= 1001; count++)
    desk.rehearsal.ground.events.report('PROBE', 'normal', `${count}`)
  const commands = call('commands.export', { query: '' })
  const events = call('events.export', { query: 'probe', timeBase: 'earth' })
  expect(topic('longWork').map(({ title }) => title)).toEqual([
    'Exporting the commands',
    'Exporting the events',
  ])
  run(2)
  send(desk.rehearsal, 'PAC_GNC')
  desk.requireSaved()

  const upTo = (length: number) => Array.from({ length }, (_, at) => `${at + 1}`)
  expect(rowsOf(await commands).map((row) => row.split(',')[0])).toEqual(upTo(250))
  expect(rowsOf(await events).map((row) => row.split(',').at(-1))).toEqual(upTo(1001))
  expect(topic('longWork')).toEqual([])
})

it('gives no half of an export whose history was rewound meanwhile', async () => {
  const { call, topic, desk, run } = openDesk()
  run(5)
  const commands = call('commands.export', { query: '' })
  desk.rewind(desk.rehearsal.timeS - 2)
  await expect(commands).rejects.toThrow('was stopped: the rehearsal was rewound or replaced')
  expect(topic('longWork')).toEqual([])
})

/** Its one row is harmless while the other SSPA transmits. */
async function planned() {
  const opened = openDesk('mercury-orbit', { link: 'real' })
  const sendS = opened.desk.rehearsal.timeS + 20
  const text = `WAIT UNTIL ${formatIso(sendS)}\nSEND SSPA_SET sspa=A mode=OFF`
  await opened.call('plan.open', { name: 'one', text, files: [] })
  const { findings } = await opened.call('plan.review', {})
  const release = { rows: opened.topic('plan').rows, approved: findings.map(({ key }) => key) }
  return { ...opened, release }
}

it('reviews the plan and the ground of one moment, though both change at every slice', async () => {
  const { call, topic, desk, run, release } = await planned()
  const undisturbed = await call('plan.review', {})
  const review = call('plan.review', {})
  send(desk.rehearsal, 'SSPA_SET sspa=B mode=OFF')
  await call('plan.remove', { ids: [release.rows[0].id] })
  for (; topic('longWork').length > 0; await setImmediate()) run(5)
  expect(await review).toEqual(undisturbed)
})

it.each(['a command', 'the clock'])(
  'releases nothing that %s has spoilt during its review',
  async (cause) => {
    const { call, topic, desk, run, release } = await planned()
    const isSent = call('plan.release', release)
    if (cause === 'a command') send(desk.rehearsal, 'SSPA_SET sspa=B mode=OFF')
    else for (; topic('longWork').length > 0; await setImmediate()) run(5)
    expect(await isSent).toBe(false)
    expect(await call('plan.release', { ...release, approved: await keysOf(call) })).toBe(true)
  },
)

const keysOf = async (call: ReturnType<typeof openDesk>['call']) =>
  (await call('plan.review', {})).findings.map(({ key }) => key)

it('releases nothing if the plan is edited, or the rehearsal rewound, during its review', async () => {
  const { call, topic, desk, release } = await planned()
  const edited = call('plan.release', release)
  await call('plan.add', { lines: ['NOOP'] })
  await expect(edited).rejects.toThrow('the plan has been changed meanwhile')
  await call('plan.undo')
  const rewound = call('plan.release', release)
  desk.rewind(desk.rehearsal.timeS - 2)
  await expect(rewound).rejects.toThrow('rewound or replaced')
  expect(topic('plan')).toMatchObject({ rows: release.rows, release: null })
})

it('asks about a hazard that arose while a procedure was being judged, and starts only one', async () => {
  const { call, topic, desk } = openDesk('mercury-orbit', { link: 'real' })
  const request = { name: 'off', text: 'WAIT 9\nSEND SSPA_SET sspa=A mode=OFF', files: [] }
  const starting = call('procedures.start', request)
  while (topic('longWork')[0].share <= 0.3) await setImmediate()
  send(desk.rehearsal, 'SSPA_SET sspa=B mode=OFF')
  const approved = (await starting).hazards.map(({ key }) => key)
  expect(approved).toContain('2 LAST_SSPA')
  const both = await Promise.allSettled([1, 2].map(() => call('procedures.start', { ...request, approved })))
  expect(both.map(({ status }) => status)).toEqual(['fulfilled', 'rejected'])
})

it('checks a procedure to its end through a rewind, with a share that only grows', async () => {
  const { call, topic, desk } = openDesk()
  const text = 'FOR n FROM 1 TO 9\nIF PAC_INDEX > $n\nWAIT 1\nELSE\nWAIT 2\nEND\nEND\nSEND NOTHING'
  const checked = call('procedures.check', { name: 'a', text, files: [] })
  desk.rewind(desk.rehearsal.timeS - 2)
  const shares: number[] = []
  for (; topic('longWork').length > 0; await setImmediate())
    shares.push(Number(topic('longWork')[0].share.toFixed(9)))
  expect(shares).toEqual([...shares].sort((a, b) => a - b))
  expect(shares.at(-1)).toBe(1)
  expect((await checked).problems.map(({ line }) => line)).toEqual([8])
})

it.each(['html', 'json'] as const)(
  'reports a run in %s as it stood when asked, though it ends meanwhile',
  async (format) => {
    const { call, topic, run } = openDesk()
    await call('procedures.start', {
      name: 'a',
      text: 'RECORD PAC_INDEX\nWAIT 9\nRECORD PAC_INDEX',
      files: [],
    })
    run(3)
    const undisturbed = await call('procedures.report', { format })
    const report = call('procedures.report', { format })
    run(20)
    expect(topic('procedureRuns').procedure.status).toBe('passed')
    expect(await report).toBe(undisturbed)
  },
)

it('loses nothing of a migration that is stopped between any two slices', () => {
  const listed = (folder: string) => {
    const { procedures, tables } = openUserFiles(folder)
    return [procedures.listing, tables.listing]
  }
  const folder = releasedFolder()
  let stops = 0
  for (let isDone = false; !isDone; stops++) {
    const opening = openingUserFiles(folder)
    // What is done already is not yielded for, so each start gets one item further.
    opening.next()
    const { done, value } = opening.next()
    isDone = done || value >= 0.8
  }
  expect(stops).toBeGreaterThan(2)
  expect(listed(folder)).toEqual(listed(releasedFolder()))
})

it('lets a part of the work close what it has opened', async () => {
  const { desk } = openDesk()
  const close = vi.fn()
  function* part(): Sliced<void> {
    try {
      yield 0.5
    } catch (error) {
      close()
      throw error
    }
  }
  const work = desk.longWork.run('Work', asPart(0.5, 1, part()), { outlastsHistory: true })
  expect(desk.longWork.underWay).toMatchObject([{ share: 0.75 }])
  desk.longWork.drop('the console closed')
  await expect(work).rejects.toThrow('Work was stopped: the console closed')
  expect(close).toHaveBeenCalledOnce()
})

it('keeps a running clock waiting while the live ground is judged, and no longer', () => {
  vi.restoreAllMocks()
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { desk } = openDesk()
  const startS = desk.rehearsal.timeS
  const work = judgingLive(desk, function* ({ timeS }) {
    yield 0
    return timeS
  })
  desk.pacer.run()
  work.next()
  vi.advanceTimersByTime(5000)
  expect(work.next()).toEqual({ done: true, value: startS })
  vi.advanceTimersByTime(2000)
  expect(desk.rehearsal.timeS).toBe(startS + 2)
})
