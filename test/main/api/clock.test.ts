import { describe, expect, test, vi } from 'vitest'
import { advanceClock } from '@main/api/clock'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { openDesk } from '../../support/api'
import { asContent, SAMPLE } from '../drills/sample'

const BLIND = 'PAC_BYPASS_INDEX table=BACK index=100'

function open(changes = {}, folder?: string) {
  const api = openDesk('commissioning', changes, folder)
  const { desk, call, topic } = api
  const stopped = async () => {
    await vi.waitFor(() => expect(desk.pacer.paused).toBe(true), { timeout: 20_000, interval: 2 })
    return topic('clockRun').stop
  }
  return {
    ...api,
    stopped,
    startS: desk.rehearsal.timeS,
    nowS: () => desk.rehearsal.timeS,
    queue: (text: string) => desk.rehearsal.ground.commanding.send(parseCommand(text), 'line'),
    store: (timeS: number, text: string) =>
      desk.rehearsal.ground.commanding.send(timeTagged(timeS, parseCommand(text)), 'line'),
    runTo: (goal) => call('clock.runTo', goal).then(stopped),
  }
}

describe('running to', () => {
  test('an answer, a stored command, an event and a time stops in the very second of each', async () => {
    const { store, runTo, nowS, startS, topic, desk, call } = open({ link: 'real' })
    const lightS = Math.round(desk.viewed.telemetry.read('DSN_LIGHT_TIME'))
    const record = store(startS + 400, 'PAC_INHIBIT seconds=50')
    expect(topic('clockRun').isCommandWaiting).toBe(true)
    const { answer, stored } = topic('clockGoals')
    expect((await runTo({ to: 'answer' })).text).toMatch(/PAC_INHIBIT.*stored on board/)
    expect([record.answeredS, answer.expectedS]).toEqual([nowS(), nowS()])
    await runTo({ to: 'stored' })
    expect([nowS(), stored.expectedS]).toEqual([startS + 400 + lightS, nowS()])
    expect(desk.viewed.telemetry.read('PAC_INHIBIT_LEFT')).toBeGreaterThan(48)
    expect(await runTo({ to: 'event' })).toEqual({ cause: 'goal', text: 'The inhibit ended' })
    expect(nowS()).toBe(topic('events').at(-1).timeS + lightS)
    await runTo({ to: 'time', timeS: startS + 700 })
    expect(nowS()).toBe(startS + 700)
    await call('clock.step')
    expect(topic('clockRun').stop).toBeNull()
  })

  test('an answer that never comes ends when the command is given up', async () => {
    const { queue, runTo } = open({ link: 'real' })
    queue(BLIND)
    expect((await runTo({ to: 'answer' })).text).toMatch(/unconfirmed/)
  })

  test('the next event goes by what is received, and not by a fault', async () => {
    const { call, runTo, nowS, startS, topic } = open({ link: 'real' })
    await call('faults.inject', { text: 'RESET' })
    expect(topic('clockGoals').event).toEqual({ expectedS: null })
    await runTo({ to: 'event' })
    expect(nowS() - startS).toBeGreaterThan(90)
  })

  test('what is not there is refused, as is any run from a replay', async () => {
    const { call, startS, topic } = open()
    expect(topic('clockGoals')).toMatchObject({ answer: null, stored: null })
    await expect(call('clock.runTo', { to: 'answer' })).rejects.toThrow(/no command is waiting/)
    await expect(call('clock.runTo', { to: 'stored' })).rejects.toThrow(/no stored command/)
    await expect(call('clock.runTo', { to: 'time', timeS: startS })).rejects.toThrow(/already at/)
    await expect(call('clock.runTo', { to: 'time', timeS: 2e9 })).rejects.toThrow(/trajectory ends/)
    await call('replay.seek', { timeS: startS - 5 })
    await expect(call('clock.runTo', { to: 'event' })).rejects.toThrow(/return to live/)
  })

  test('a pause, a rewind or a new rehearsal ends it, and a change of speed does not', async () => {
    const { call, desk, topic, startS } = open()
    for (const stop of [
      () => call('clock.set', { paused: true }),
      () => desk.rewind(startS),
      () => desk.start(desk.rehearsal.scenario),
    ]) {
      const ending = advanceClock(desk, 1e7)
      await call('clock.set', { speed: 10 })
      expect(topic('clockRun').running).toMatchObject({ fromS: startS, expectedS: startS + 1e7 })
      await stop()
      expect([await ending, topic('clockRun').running, desk.pacer.paused]).toEqual(['stopped', null, true])
    }
  })

  test.each([true, false])('an advance leaves the clock as it was: paused %s', async (paused) => {
    const { call, desk, nowS, startS } = open()
    await call('clock.set', { paused })
    expect(await advanceClock(desk, 120)).toBe('reached')
    expect([nowS(), desk.pacer.paused]).toEqual([startS + 120, paused])
  })
})

describe('pausing on an alarm', () => {
  test('stops in the second of a new one at 1,000×, once, and is remembered', async () => {
    const { call, store, stopped, topic, nowS, desk, folder } = open()
    expect(topic('clockRun').pauseOnAlarm).toBe(false)
    await call('clock.pauseOnAlarm', { on: true })
    store(nowS() + 77, BLIND)
    await call('clock.set', { paused: false, speed: 1000 })
    expect((await stopped()).cause).toBe('alarm')
    expect(new Set(topic('alarms').map(({ raisedS }) => raisedS))).toEqual(new Set([nowS()]))
    let stops = 1
    while ((await advanceClock(desk, 200)) === 'alarm') stops++
    expect(stops).toBe(new Set(topic('alarms').map(({ raisedS }) => raisedS)).size)
    expect(open({}, folder).topic('clockRun').pauseOnAlarm).toBe(true)
  })

  test('lets a shelved alarm by, and every alarm when it is off', async () => {
    const plain = open()
    plain.queue(BLIND)
    expect(await advanceClock(plain.desk, 200)).toBe('reached')
    const names = plain.topic('alarms').map(({ name }) => name)
    expect(names.length).toBeGreaterThan(0)

    const { call, queue, desk } = open()
    await call('clock.pauseOnAlarm', { on: true })
    for (const name of names) await call('alarms.shelve', { name, durationS: 3600 })
    queue(BLIND)
    expect(await advanceClock(desk, 200)).toBe('reached')
  })

  test("is on in each drill, whose lock on the instructor's controls outlasts a run", async () => {
    const { call, topic, desk, runTo, nowS } = open()
    const id = await call('drills.open', { files: [asContent('own.yaml', SAMPLE)] })
    for (const seed of [1, 2]) {
      await call('drills.start', { id, seed })
      expect(topic('clockRun').pauseOnAlarm).toBe(true)
      await call('clock.pauseOnAlarm', { on: false })
      await runTo({ to: 'time', timeS: nowS() + 100 })
      expect([topic('rehearsal').instructing, topic('faults')]).toEqual([false, []])
    }
    await call('drills.start', { id, seed: 3 })
    desk.start(desk.rehearsal.scenario)
    expect(topic('clockRun').pauseOnAlarm).toBe(false)
  })
})
