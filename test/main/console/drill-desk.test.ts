import { describe, expect, onTestFinished, test } from 'vitest'
import { createApi } from '@main/api'
import { MissionConsole } from '@main/console/console'
import { shippedScenario } from '@main/simulation/scenarios'
import { comparisons } from '@shared/drills/debrief'
import { debriefReport } from '@shared/drills/debrief-report'
import { openDesk } from '../../support/api'
import { asContent, SAMPLE } from '../drills/sample'

/** The manual's example, with its fault at one minute. */
const FIXED = SAMPLE.replace('[30, 1m, 90]', '[60]')

async function begin(text = FIXED) {
  const api = openDesk()
  const id = await api.call('drills.open', { files: [asContent('own.yaml', text)] })
  await api.call('drills.start', { id, seed: 5 })
  api.desk.pacer.pause()
  return {
    ...api,
    startS: api.desk.rehearsal.timeS,
    states: () => api.topic('drill')?.objectives.map(({ state }) => state),
    lowerRate: () => api.call('commands.send', { lines: ['XPDR_SET_RATE bps=34000'], origin: 'line' }),
    faults: () => api.desk.rehearsal.simulation?.faults.map(({ name }) => name),
  }
}

describe('a running drill', () => {
  test('gives its fault on time, and no topic tells of it', async () => {
    const { desk, run, faults, call, topic } = await begin()
    run(59)
    const before = topic('drill')
    expect(faults()).toEqual([])
    run(20)
    expect(faults()).toEqual(['STICK_DEAD'])
    expect(topic('drill')).toEqual(before)
    expect(topic('rehearsal').instructing).toBe(false)
    expect(() => desk.instructing()).toThrow(/until the drill ends/)
    await expect(call('drills.debrief')).rejects.toThrow(/has ended/)
    const views = [...createApi(desk).topics.values()].map((view) => JSON.stringify(view()))
    expect(views.length).toBeGreaterThan(10)
    expect(views.join()).not.toMatch(/STICK_DEAD|stopped radiating/)
  })

  test('gives hints only when asked', async () => {
    const { call, topic } = await begin()
    expect(topic('drill')).toMatchObject({ hints: [], hintsLeft: 1 })
    await call('drills.hint')
    expect(topic('drill')).toMatchObject({ hints: ['A lower rate needs less signal.'], hintsLeft: 0 })
    await expect(call('drills.hint')).rejects.toThrow(/no more hints/)
  })

  test('counts an objective reached after its deadline as late', async () => {
    const { run, states, lowerRate } = await begin()
    run(361)
    expect(states()).toEqual(['overdue', 'keeping'])
    await lowerRate()
    run(40)
    expect(states()).toEqual(['late', 'met'])
  })

  test('adds up the breaks of what must be kept', async () => {
    const { run, states, call } = await begin()
    // Each change of rate costs 5 s of lock, and 20 s are allowed.
    for (const step of [1, 2, 3, 4, 5]) {
      expect(states()?.[1]).toBe('keeping')
      await call('commands.send', { lines: [`XPDR_SET_RATE bps=${100_000 + step}`], origin: 'line' })
      run(10)
    }
    expect(states()?.[1]).toBe('missed')
  })

  test('meets nothing when it is given up, and frees the instructor', async () => {
    const { run, states, call, topic, faults } = await begin()
    await call('drills.end')
    run(100)
    expect(states()).toEqual(['missed', 'missed'])
    expect(topic('rehearsal').instructing).toBe(true)
    expect(faults()).toEqual([])
  })

  test('is taken up again by a rewind, on either side of the fault', async () => {
    const { desk, run, states, lowerRate, faults, startS, topic } = await begin()
    run(100)
    await lowerRate()
    run(40)
    expect(states()).toEqual(['met', 'met'])
    desk.rewind(startS + 60)
    expect([states(), faults(), topic('rehearsal').instructing]).toEqual([
      ['open', 'keeping'],
      ['STICK_DEAD'],
      false,
    ])
    desk.rewind(startS + 59)
    expect(faults()).toEqual([])
    run(541)
    expect([states(), faults()]).toEqual([['missed', 'met'], ['STICK_DEAD']])
  })

  test('outlives a restart, with its hints taken and its fault still to come', async () => {
    const { desk, run, call, folder, topic } = await begin()
    run(30)
    await call('drills.hint')
    const before = topic('drill')
    const { path } = desk.history.archive
    desk.start(shippedScenario())
    expect([topic('drill'), topic('rehearsal').instructing]).toEqual([null, true])

    const resumed = MissionConsole.resume(folder, path)
    onTestFinished(() => resumed.close())
    expect(createApi(resumed).topics.get('drill')?.()).toEqual(before)
    expect(() => resumed.instructing()).toThrow(/until the drill ends/)
    for (let cycle = 0; cycle < 30; cycle++) resumed.runCycle()
    expect(resumed.rehearsal.simulation?.faults).toMatchObject([{ name: 'STICK_DEAD' }])
  })
})

describe('the debrief', () => {
  test('measures the operator and the model from the same fault', async () => {
    const { run, lowerRate, call, startS } = await begin()
    run(101)
    await lowerRate()
    run(60)
    const debrief = await call('drills.debrief')
    // The fault acts in second 61. The new rate acts in second 102, and holds for 30 s.
    expect(debrief.faults).toMatchObject([{ timeS: startS + 60, shownS: startS + 61 }])
    expect(debrief.endS).toBe(startS + 132)
    expect(debrief.operator.responses).toEqual([{ detectS: 40, recoverS: 42 }])
    expect(debrief.model.responses).toEqual([{ detectS: 0, recoverS: 2 }])
    const firstBps = 68_015
    expect(debrief.operator.link).toMatchObject({
      outageS: 5,
      lostBits: 5 * firstBps + 26 * (firstBps - 34_000),
    })
    expect(debrief.model.link).toMatchObject({
      outageS: 5,
      lostBits: 5 * firstBps + 66 * (firstBps - 50_000),
    })
    expect(comparisons(debrief)[0]).toEqual(['Time to detect', '0:40', '0:00', '+0:40'])
    expect(debrief.timeline.map(({ timeS, lane, text }) => `${timeS - startS} ${lane} ${text}`)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^60 truth Back stick \d stopped/),
        '61 console Telemetry first showed it',
        '101 operator XPDR_SET_RATE bps=34000',
      ]),
    )
    expect((await call('drills.list', { seed: 1 })).filter(({ isPassed }) => isPassed)).toMatchObject([
      { id: 'own.yaml' },
    ])
  })

  test("saves as HTML in which an instructor's text stays text", async () => {
    const { run, call } = await begin(
      FIXED.replace(/A stick goes dark|Keep the lock|Back stick/g, '<img src=x>'),
    )
    run(600)
    const report = debriefReport(await call('drills.debrief'))
    expect(report).toContain('&#60;img src=x&#62;')
    expect(report).toContain('<svg')
    expect(report).not.toMatch(/<img|<script|<link|https?:/)
  })
})

describe("an instructor's drill", () => {
  const [drillText = '', solution = ''] = FIXED.split('solution: |')
  const drill = asContent('own.yaml', `${drillText}solution: fix.proc`)

  test('opens with the procedure that it names, and is there at the next start', async () => {
    const { call, folder } = openDesk()
    await expect(call('drills.open', { files: [drill] })).rejects.toThrow(
      /"fix.proc"; choose that file together/,
    )
    await call('drills.open', { files: [asContent('Fix.proc', solution), drill] })
    const later = openDesk('commissioning', {}, folder)
    expect((await later.call('drills.list', { seed: 1 })).at(-1)).toMatchObject({
      title: 'A stick goes dark',
      isOwn: true,
    })
    await later.call('drills.remove', { id: 'own.yaml' })
    expect(await later.call('drills.list', { seed: 1 })).toHaveLength(10)
  })
})
