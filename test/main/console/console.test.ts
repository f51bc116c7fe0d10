import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { Archive } from '@main/archive/archive'
import { StorageError } from '@main/archive/faults'
import { RehearsalLibrary } from '@main/library/rehearsals'
import { Pacer } from '@main/console/pacer'
import { Simulation } from '@main/simulation/simulation'
import { atOnce } from '@shared/input/sliced'
import { openDesk } from '../../support/api'
import { fly } from '../../support/rehearsal'
import { asContent, SAMPLE } from '../drills/sample'
import { archived, run, send } from '../../support/flights'

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] })
})
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

/** These make SQLite itself refuse, with the codes that the disk would cause. */
const FULL = ['PRAGMA file.max_page_count = 1', 'PRAGMA file.max_page_count = 1000000', 'the disk is full']
const READ_ONLY = ['PRAGMA query_only = ON', 'PRAGMA query_only = OFF', 'read-only']

describe('when the archive cannot be written', () => {
  it.each([FULL, READ_ONLY])(
    'after %s the clock holds, then goes on, and nothing is lost',
    async (spoil, mend, cause) => {
      const { desk, call, topic } = openDesk()
      const { startS } = desk.rehearsal.scenario
      desk.archive.database.exec(spoil)
      await call('clock.set', { speed: 1000, paused: false })
      vi.advanceTimersByTime(1300)
      expect(topic('clock')).toMatchObject({ paused: true, problem: expect.stringContaining(cause) })
      const heldS = desk.rehearsal.timeS
      expect(desk.archive.endS).toBeLessThan(heldS)
      for (const refused of [() => call('clock.step'), () => call('replay.rewind', { timeS: startS })]) {
        await expect(refused()).rejects.toThrow(cause)
      }
      expect(() => desk.start(desk.rehearsal.scenario)).toThrow(cause)
      vi.advanceTimersByTime(5000)
      expect(desk.rehearsal.timeS).toBe(heldS)

      desk.archive.database.exec(mend)
      vi.advanceTimersByTime(500)
      expect(topic('clock')).toMatchObject({ paused: false, problem: null })
      expect(desk.rehearsal.timeS).toBeGreaterThan(heldS)
      desk.close()
      const straight = fly('commissioning', { archivePath: ':memory:' }).rehearsal
      run(straight, desk.rehearsal.timeS - startS)
      straight.flush()
      const archive = Archive.read(desk.archive.path)
      expect(archived(archive)).toEqual(archived(straight.archive))
      archive.close()
    },
  )

  it('no command leaves until it is on disk, and a paused clock stays paused', () => {
    const { desk, run, topic } = openDesk()
    const uplink = vi.spyOn(desk.rehearsal.farEnd, 'uplink')
    desk.archive.database.exec(READ_ONLY[0])
    const record = send(desk.rehearsal, 'NOOP')
    run(3)
    expect([record.status, uplink.mock.calls.length]).toEqual(['queued', 0])
    desk.archive.database.exec(READ_ONLY[1])
    vi.advanceTimersByTime(500)
    expect(topic('clock')).toMatchObject({ paused: true, problem: null })
    run(3)
    expect([record.status, uplink.mock.calls.length]).toEqual(['accepted', 1])
  })

  it.each([
    ['clock.set', { paused: true }],
    ['drills.end', undefined],
  ])('after %s in the hold, the clock does not start again by itself', async (method, params) => {
    const { desk, call, topic } = openDesk()
    const id = await call('drills.open', { files: [asContent('own.yaml', SAMPLE)] })
    await call('drills.start', { id, seed: 1 })
    desk.archive.database.exec(READ_ONLY[0])
    vi.advanceTimersByTime(2000)
    expect(topic('clock').problem).toContain('read-only')
    await call(method, params)
    desk.archive.database.exec(READ_ONLY[1])
    vi.advanceTimersByTime(500)
    expect(topic('clock')).toMatchObject({ paused: true, problem: null })
  })

  it('a console still opens, holds, and moves onto the disk once the folder takes it', () => {
    const refusal = vi.spyOn(RehearsalLibrary.prototype, 'newPath').mockImplementation(() => {
      throw new StorageError('the folder or the file is read-only')
    })
    const { desk, folder, topic } = openDesk()
    send(desk.rehearsal, 'NOOP')
    desk.pacer.run()
    vi.advanceTimersByTime(3000)
    expect(topic('clock')).toMatchObject({ paused: true, timeS: desk.rehearsal.scenario.startS })
    expect(topic('clock').problem).toContain(`read-only (${join(folder, 'rehearsals')})`)
    refusal.mockRestore()
    vi.advanceTimersByTime(3000)
    desk.close()
    const archive = Archive.read(new RehearsalLibrary(folder).lastPath())
    expect(archive.records('command', archive.line)).toMatchObject([{ status: 'accepted' }])
    archive.close()
  })
})

describe('the pacer', () => {
  it.each([1, 100, 10_000])('at %i× makes no burst of catching up after a night asleep', (speed) => {
    let cycles = 0
    const pacer = new Pacer(
      () => cycles++,
      () => undefined,
    )
    pacer.speed = speed
    pacer.run()
    vi.advanceTimersByTime(2000)
    expect(cycles).toBe(2 * speed)
    const awake = performance.now.bind(performance)
    vi.spyOn(performance, 'now').mockImplementation(() => awake() + 8 * 3600_000)
    vi.advanceTimersByTime(2000)
    pacer.pause()
    expect(cycles).toBeGreaterThanOrEqual(4 * speed - 1)
    expect(cycles).toBeLessThanOrEqual(4.25 * speed + 1)
  })
})

describe('a rewind in the console', () => {
  it('pauses, ends the replay, and tells those who watch the history once it is in place', async () => {
    const { desk, call, topic, run } = openDesk()
    const { startS } = desk.rehearsal.scenario
    const { historyId } = desk
    const told = []
    desk.historyWatchers.add(() => told.push(desk.rehearsal.timeS))
    run(30)
    desk.pacer.run()
    desk.replayAt(startS + 10)
    await call('replay.rewind', { timeS: startS + 10 })
    expect(topic('clock')).toMatchObject({ timeS: startS + 10, paused: true, replaying: false })
    expect(desk.historyId).not.toBe(historyId)
    expect(told).toEqual([startS + 10])
  })
})

describe('a reopened recording of another system', () => {
  /** It was cut off in the middle of a sweep. */
  async function reopened() {
    const api = openDesk()
    const { desk, call, run } = api
    const { scenario } = desk.rehearsal
    const other = new Simulation(scenario)
    while (other.timeS < scenario.startS) other.step()
    desk.connect(scenario, {
      timeS: other.timeS,
      endS: other.endS,
      uplink: (packet) => other.uplink(packet),
      step: () => other.step(),
    })
    run(5)
    await call('recalibration.start')
    run(10)
    const { path } = desk.archive
    const sent = await call('commands.search', { query: '', limit: 100 })
    desk.start(scenario)
    atOnce(desk.reopening(path))
    return { ...api, sent }
  }

  it('gains no command', async () => {
    const { call, sent } = await reopened()
    expect(sent.total).toBeGreaterThan(0)
    expect(await call('commands.search', { query: '', limit: 100 })).toEqual(sent)
  })

  it('can be left for a drill', async () => {
    const { call, topic } = await reopened()
    const id = await call('drills.open', { files: [asContent('own.yaml', SAMPLE)] })
    await call('drills.start', { id, seed: 1 })
    expect([topic('drill')?.endS, topic('clock').replaying]).toEqual([null, false])
  })
})
