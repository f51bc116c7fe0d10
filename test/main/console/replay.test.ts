import { basename } from 'node:path'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { thinMarks } from '@main/archive/queries/scrubber-marks'
import { PastGround } from '@main/rehearsal/past-ground'
import { Simulation } from '@main/simulation/simulation'
import { openDesk } from '../../support/api'
import { fly } from '../../support/rehearsal'
import { inject, send, upload } from '../../support/flights'

const NOON_S = Date.parse('2004-10-24T12:00:00Z') / 1000

afterEach(() => vi.useRealTimers())

describe('the past ground', () => {
  it('gives the ground exactly as it stood at any second, sought in any order, across a snapshot and a fork', () => {
    let { rehearsal } = fly('commissioning', { archivePath: ':memory:', link: 'real', startS: NOON_S - 300 })
    const seen = new Map()
    function watch(seconds, act) {
      act()
      for (let second = 0; second <= seconds; second++) {
        if (second > 0) rehearsal.step()
        seen.set(rehearsal.timeS, JSON.stringify(rehearsal.ground.snapshot()))
      }
    }
    watch(50, () => upload(rehearsal))
    watch(220, () => inject(rehearsal, 'BUS_DEAD bus=A'))
    watch(60, () => send(rehearsal, 'CDH_RESET'))
    rehearsal = rehearsal.rewound(NOON_S - 40)
    watch(250, () => send(rehearsal, 'SSPA_SET sspa=A mode=OFF'))
    rehearsal.flush()
    const past = new PastGround(rehearsal.archive)
    const edges = [-300, -41, -40, -39, -1, 0, 1, 0, -1, 210, 200, 199]
    for (const offsetS of [...edges, ...fc.sample(fc.integer({ min: -300, max: 210 }), 15)]) {
      expect(JSON.stringify(past.groundAt(NOON_S + offsetS).snapshot())).toBe(seen.get(NOON_S + offsetS))
    }
  })
})

describe('a replay', () => {
  it('shows every view as it was, cannot command, and leaves live alone', async () => {
    const { desk, call, topic, run } = openDesk()
    const views = () => ['packets', 'commands', 'events', 'alarms'].map(topic)
    send(desk.rehearsal, 'PAC_BYPASS_INDEX table=BACK index=60')
    run(40)
    const then = views()
    expect(desk.viewed.alarms.standing).not.toEqual([])
    run(1)
    send(desk.rehearsal, 'PAC_GNC')
    run(59)
    for (const { name } of desk.viewed.alarms.standing)
      desk.viewed.apply({ kind: 'alarm', action: 'acknowledge', name })

    await call('replay.seek', { timeS: NOON_S + 40.7 })
    run(20)
    expect(views()).toEqual(then)
    expect(topic('clock')).toMatchObject({ timeS: NOON_S + 40, replaying: true })
    expect(topic('replay')).toMatchObject({ firstS: NOON_S - 601, liveS: NOON_S + 120 })
    expect(desk.rehearsal.ground.alarms.standing).toEqual([])
    await expect(call('commands.send', { lines: ['NOOP'], origin: 'line' })).rejects.toThrow('cannot command')
    await expect(call('replay.seek', { timeS: NOON_S + 121 })).rejects.toThrow('to 2004-298 12:02:00')
    await call('replay.leave')
    expect(topic('clock')).toMatchObject({ timeS: NOON_S + 120, replaying: false })
    expect(topic('replay')).toBeNull()
  })

  it('sees an input that came later in the second that was live', () => {
    const { desk } = openDesk()
    desk.replayAt(NOON_S)
    send(desk.rehearsal, 'NOOP')
    desk.replayAt(NOON_S)
    expect(desk.viewed.commanding.records).toHaveLength(1)
  })

  it('plays on at its own speed, and holds when it reaches the present', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
    const { call, topic } = openDesk()
    await call('replay.seek', { timeS: NOON_S - 100 })
    await call('replay.play', { playing: true, speed: 10 })
    vi.advanceTimersByTime(3000)
    expect(topic('clock')).toMatchObject({ timeS: NOON_S - 70, paused: true })
    vi.advanceTimersByTime(9000)
    expect([topic('clock').timeS, topic('replay').playing]).toEqual([NOON_S, false])
  })

  it('marks each thing at the moment when the operator first saw it, and skips between them', async () => {
    const { desk, call, topic, run } = openDesk('commissioning', { link: 'real' })
    run(5)
    send(desk.rehearsal, 'PAC_INHIBIT seconds=500')
    run(5)
    inject(desk.rehearsal, 'BUS_DEAD bus=A')
    await call('notes.add', { text: 'waiting' })
    run(250)
    const marks = await call('replay.marks', { fromS: NOON_S, toS: NOON_S + 260 })
    expect(marks.slice(0, 2)).toMatchObject([
      { kind: 'command', timeS: NOON_S + 5, text: 'PAC_INHIBIT seconds=500' },
      { kind: 'note', timeS: NOON_S + 10, text: 'waiting' },
    ])
    // The fault itself is not marked, and news of it takes 96 s to come.
    expect(marks[2].timeS).toBeGreaterThan(NOON_S + 10 + 95)
    expect(marks.map(({ kind }) => kind)).toContain('alarm')
    await call('replay.seek', { timeS: NOON_S + 50 })
    for (const [direction, offsetS] of [
      ['back', 10],
      ['back', 5],
      ['back', -601],
      ['forward', 5],
    ]) {
      await call('replay.skip', { direction })
      expect(topic('clock').timeS).toBe(NOON_S + offsetS)
    }
    expect(await call('replay.pending', { timeS: NOON_S + 50 })).toEqual([
      { queuedS: NOON_S + 5, text: 'PAC_INHIBIT seconds=500' },
    ])
  })

  it('thins crowded marks to the gravest of each kind', () => {
    const marks = Array.from({ length: 30_000 }, (_, timeS) => ({
      ...{ kind: 'alarm', timeS, text: '', count: 1 },
      level: timeS === 12_345 ? 'critical' : 'caution',
    }))
    const thinned = thinMarks(marks, 0, 30_000)
    expect(thinned).toHaveLength(300)
    expect(thinned[123]).toMatchObject({ timeS: 12_345, level: 'critical', count: 100 })
  })

  it('works on another system, both while connected and reopened, where nothing can be rewound', async () => {
    const { desk, call, topic, run } = openDesk()
    const { scenario } = desk.rehearsal
    const other = new Simulation(scenario)
    while (other.timeS < NOON_S) other.step()
    desk.connect(scenario, {
      timeS: NOON_S,
      endS: Infinity,
      uplink: (p) => other.uplink(p),
      step: () => other.step(),
    })
    send(desk.rehearsal, 'PAC_BYPASS_INDEX table=BACK index=47')
    run(10)
    const then = desk.viewed.snapshot()
    run(10)
    desk.replayAt(NOON_S + 10)
    expect(desk.viewed.snapshot()).toEqual(then)
    await expect(call('replay.rewind', { timeS: NOON_S + 5 })).rejects.toThrow('only a simulator')

    const id = basename(desk.archive.path)
    desk.start(scenario)
    await call('rehearsals.open', { id, replay: false })
    expect(topic('replay')).toMatchObject({ liveS: NOON_S + 20, hasLive: false })
    expect(topic('rehearsal')).toMatchObject({ simulated: false, connected: false })
    desk.replayAt(NOON_S + 10)
    expect(desk.viewed.snapshot()).toEqual(then)
    await expect(call('replay.leave')).rejects.toThrow('nothing live')
  })
})

describe('notes', () => {
  it('can be written about the past, changed and deleted, and follow the line of history', async () => {
    const { desk, call, topic, run } = openDesk()
    const text = `'); DROP TABLE records; -- <b>é</b>`
    run(20)
    await call('notes.add', { text: 'late' })
    desk.replayAt(NOON_S + 5)
    await call('notes.add', { text: 'early' })
    await call('notes.change', { id: 2, text })
    await expect(call('notes.add', { text: '  ' })).rejects.toThrow('write something')
    await expect(call('notes.add', { text: 'x', timeS: NOON_S + 21 })).rejects.toThrow(
      'not in this rehearsal',
    )

    await call('replay.rewind', { timeS: NOON_S + 10 })
    expect(topic('notes')).toEqual([{ id: 2, timeS: NOON_S + 5, text }])
    await call('notes.add', { text: 'second attempt' })
    await call('notes.remove', { id: 2 })
    await call('rehearsals.returnTo', { attempt: 1 })
    expect(topic('notes')).toEqual([{ id: 1, timeS: NOON_S + 20, text: 'late' }])
  })
})
