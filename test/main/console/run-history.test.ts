import { describe, expect, it } from 'vitest'
import { shippedScenario } from '@main/simulation/scenarios'
import { atOnce } from '@shared/input/sliced'
import { openDesk } from '../../support/api'

const SWEEP = 'RECORD PAC_INDEX\nWAIT 10\nSEND PAC_BYPASS_INDEX table=BACK index=44\nRECORD PAC_INDEX\nWAIT 9'

function operate() {
  const opened = openDesk()
  const { call, topic, desk } = opened
  return {
    ...opened,
    startS: desk.rehearsal.timeS,
    runs: () => topic('procedureRuns'),
    start: (text: string, name = 'p') => call('procedures.start', { name, text, files: [] }),
    report: async (id?: string) => JSON.parse(await call('procedures.report', { format: 'json', id })),
  }
}

describe('a run in the archive', () => {
  it('is listed, and gives the very report that it gave at the time', async () => {
    const { start, run, runs, report, call } = operate()
    await start(SWEEP, 'first')
    run(30)
    const atTheTime = await report()
    await start('CHECK PAC_INDEX == 1', 'second')
    const { kept } = runs()
    expect(kept.map(({ name, status }) => `${name} ${status}`)).toEqual(['second failed', 'first passed'])
    const { id } = kept[1]
    expect(await report(id)).toEqual(atTheTime)
    expect(await call('procedures.source', { id })).toEqual({ id, text: SWEEP })
    expect(await call('procedures.run', { id })).toMatchObject({ passedCount: 5, recordCount: 2 })
    await expect(report('none')).rejects.toThrow('not part of this attempt')
  })

  it('gains the warning that comes after a later run has begun', async () => {
    const { start, run, runs, report } = operate()
    await start('AT +20 SEND SSPA_SET sspa=A mode=FRONT')
    run(5)
    await start('WAIT 1')
    expect(runs().kept[1].warningCount).toBe(0)
    run(30)
    expect(runs().kept[1].warningCount).toBe(1)
    expect((await report(runs().kept[1].id)).warnings).toHaveLength(1)
  })

  it('is shown in a replay as it was then, forwards and back', async () => {
    const { start, run, runs, report, desk, startS } = operate()
    run(2)
    await start(SWEEP)
    const shown = []
    for (let second = 0; second < 25; second++, run(1)) shown.push([runs().procedure, await report()])
    for (const second of [24, 3, 10, 11, 12, 0, 20]) {
      desk.replayAt(startS + 2 + second)
      expect([runs().procedure, await report()]).toMatchObject(shown[second])
    }
    desk.replayAt(startS + 1)
    expect(runs()).toMatchObject({ procedure: null, kept: [] })
  })

  it('can be aborted from a replay of a time before it', async () => {
    const { start, run, runs, desk, call, startS } = operate()
    run(2)
    await start('PROMPT Ready?')
    desk.replayAt(startS)
    await call('procedures.control', { id: runs().underWay.id, action: 'abort' })
    expect(runs().underWay).toBeNull()
  })
})

describe('a rewind', () => {
  it('to before a run leaves no trace of it, and its own attempt keeps it', async () => {
    const { start, run, runs, desk, startS } = operate()
    run(2)
    await start(SWEEP, 'abandoned')
    run(30)
    desk.rewind(startS)
    expect(runs()).toMatchObject({ procedure: null, kept: [] })
    await start('WAIT 0', 'new')
    expect(runs().kept).toMatchObject([{ name: 'new' }])
    desk.returnTo(1)
    expect(runs().kept).toMatchObject([{ name: 'abandoned', status: 'passed' }])
  })

  it('into a run that had passed cuts it off there, with nothing of its future', async () => {
    const { start, run, runs, report, desk, startS } = operate()
    await start(SWEEP)
    run(30)
    desk.rewind(startS + 5)
    run(5)
    expect(await report()).toMatchObject({
      passed: false,
      status: 'stopped',
      note: 'cut off by a rewind',
      end: '2004-10-24T12:00:05Z',
      steps: [{ status: 'passed' }, { status: 'aborted', message: 'cut off by a rewind' }],
      records: [{ PAC_INDEX: 45 }],
    })
    desk.replayAt(startS + 4)
    expect(runs().procedure.status).toBe('running')
  })
})

it('a run that its rehearsal was left in says so when that is opened again', async () => {
  const { start, run, runs, desk } = operate()
  await start('PROMPT Ready?')
  run(5)
  const { path } = desk.archive
  desk.start(shippedScenario('handover'))
  expect(runs()).toMatchObject({ procedure: { status: 'stopped' }, kept: [] })
  await start('WAIT 0')
  desk.start(shippedScenario('handover'))
  expect(runs().procedure).toBeNull()
  atOnce(desk.reopening(path))
  expect(runs().procedure).toMatchObject({
    status: 'stopped',
    prompt: null,
    note: expect.stringContaining('restart'),
  })
})
