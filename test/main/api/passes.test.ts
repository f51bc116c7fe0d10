import { describe, expect, test } from 'vitest'
import { parseTime } from '@shared/time/utc'
import { openDesk } from '../../support/api'
import { at, scenarioWith } from '../../support/tracks'

type Desk = ReturnType<typeof openDesk>

const openPass = (start: string) => openDesk('dsn-pass', { startS: at(start) })
const runUntil = ({ desk, run }: Desk, clock: string) => run(at(clock) - desk.rehearsal.timeS)
const send = ({ call }: Desk, ...lines: string[]) =>
  call('commands.send', { lines, origin: 'line', confirmed: ['WAITS_FOR_UPLINK', 'PLAYS_UNHEARD'] })

test('without tracks there is nothing to show or plan', async () => {
  const { topic, call } = openDesk()
  expect([topic('contact'), topic('pass'), topic('orbit'), topic('predictedReadings')]).toEqual([
    null,
    null,
    null,
    null,
  ])
  expect([await call('passes.gaps'), await call('passes.lanes')]).toEqual([[], null])
  await expect(call('passes.plan', { dss: 25, passS: 0, marginDb: 3 })).rejects.toThrow('that pass is over')
})

test('the pass on view has the published occultation and handover, and the orbit hides the spacecraft then', () => {
  const { topic } = openPass('04:50:00')
  const events = topic('pass')?.events ?? []
  for (const [words, clock] of [
    ['Occultation begins', '04:33:17'],
    ['Occultation ends', '05:17:15'],
    ['Handover to DSS-54', '05:57:43'],
  ] as const)
    expect(
      Math.abs((events.find(({ text }) => text.startsWith(words))?.timeS ?? 0) - at(clock)),
    ).toBeLessThan(15)
  expect(topic('contact')).toMatchObject({ isSilenceExpected: true, stage: { dss: 34, isOcculted: true } })

  const { points = [], radiusKm = 0 } = topic('orbit') ?? {}
  const hidden = points.filter(
    ({ rightKm, upKm, isBeyond }) => isBeyond && Math.hypot(rightKm, upKm) < radiusKm,
  )
  expect(hidden).toEqual(points.filter(({ timeS }) => timeS > at('04:33:17') && timeS < at('05:17:15')))
  expect(hidden.length).toBeGreaterThan(20)
})

test('a time out of contact is unknown until it is played back, and again in a replay from before that', async () => {
  const pass = openPass('04:15:00')
  await send(pass, 'AT 2011-04-20T04:40:00Z SEND NOOP')
  runUntil(pass, '04:50:00')
  await pass.call('faults.inject', { text: 'RESET' })
  runUntil(pass, '05:25:00')
  const [before] = await pass.call('passes.gaps')
  // On board the planet hides it from 04:28:14 to 05:12:12.
  expect(before).toMatchObject({
    isOpen: false,
    wasExpected: true,
    packetCount: 44,
    events: [],
    excursions: [],
  })
  expect(before?.missing).toEqual([{ fromS: at('04:29:00'), toS: at('05:13:00') }])
  expect(before?.eventTally).not.toBe('whole')

  await send(pass, 'SSR_PLAYBACK state=ENABLED')
  runUntil(pass, '05:36:00')
  const [after] = await pass.call('passes.gaps')
  expect(after?.missing).toEqual([])
  expect(after?.events.map(({ name }) => name)).toContain('BOOTED')
  expect(after?.commands).toMatchObject([{ dueS: at('04:40:00'), record: { stored: { fate: 'ran' } } }])

  const span = { names: ['XPDR_RATE' as const], fromS: at('04:30:00'), toS: at('04:40:00') }
  const { series } = await pass.call('plots.query', { ...span, columns: 1000 })
  expect(series.XPDR_RATE?.recordedS).toContain(at('04:35:00'))
  const { header, text } = await pass.call('plots.csv', span)
  expect([
    header.at(-1),
    text
      .trim()
      .split(/\r?\n/)
      .filter((row) => row.endsWith('YES')).length,
  ]).toEqual(['recorded', 11])

  await pass.call('replay.seek', { timeS: at('05:25:00') })
  expect((await pass.call('passes.gaps'))[0]).toEqual(before)
})

test('a playback that would start in the relock after a sweep is put off past it', async () => {
  // Commands can go from 05:14:09. The first arrives 304 s later, and the station then relocks for 5 s.
  const startS = (await openPass('05:10:00').call('passes.playback'))?.startS
  expect(startS).toBeGreaterThan(at('05:14:09') + 304 + 5)
  expect(startS).toBeLessThan(at('05:14:09') + 304 + 30)
  expect(await openPass('05:15:00').call('passes.playback')).toMatchObject({ startS: null })
})

describe('a planned pass', () => {
  test('brings down its forecast within 2%, and loses no recorded packet', async () => {
    const pass = openDesk()
    const tracks = [{ dss: 34 as const, fromS: at('03:55:00'), toS: at('05:35:00') }]
    pass.desk.start(scenarioWith({ startS: at('04:02:00'), tracks }))
    const { call, topic, desk } = pass
    const plan = await call('passes.plan', { dss: 34, passS: at('03:55:00'), marginDb: 3 })
    expect(plan.megabits).toBeGreaterThan(plan.fixed.megabits)
    expect(plan.fixed.megabits).toBeGreaterThan(plan.fanbeamMegabits)

    await call('plan.add', { lines: plan.lines })
    expect((await call('plan.review', {})).findings).toEqual([])
    expect(await call('plan.release', { rows: topic('plan').rows, approved: [] })).toBe(true)
    runUntil(pass, '05:35:10')

    const { telemetry, holdings, commanding } = desk.viewed
    expect(Math.abs((telemetry.read('GND_SCIENCE') ?? 0) / plan.scienceMegabits - 1)).toBeLessThan(0.02)
    expect(holdings.HOUSEKEEPING).toHaveLength(1)
    expect(holdings.HOUSEKEEPING?.[0]?.toS).toBeGreaterThanOrEqual(at('05:29:00'))
    // Whatever left the recorder reached the ground.
    const leftMbit = 4000 + (2500 * (telemetry.packetTimeS('RECORDER') - at('04:02:00'))) / 1e6
    expect(leftMbit - (telemetry.read('SSR_USED') ?? 0)).toBeLessThan(telemetry.read('GND_SCIENCE') ?? 0)
    expect(holdings.ACKNOWLEDGEMENT).toHaveLength(1)
    expect(commanding.records.filter(({ stored }) => stored?.fate !== 'ran')).toEqual([])
  })

  test('counts only the science that an earlier plan leaves on the recorder', async () => {
    const { call } = openDesk('venus-flyby')
    let totalMbit = 0
    for (const { dss, fromS } of await call('passes.coming')) {
      const { lines, scienceMegabits } = await call('passes.plan', { dss, passS: fromS, marginDb: 3 })
      await call('plan.add', { lines })
      totalMbit += scienceMegabits
    }
    // The link could carry 7,000 Mbit. There are 4,000, and 2,500 bit/s from 09:55 to 05:10.
    expect(totalMbit).toBeCloseTo(4000 + (2500 * 19.25 * 3600) / 1e6, -1)
  })

  test('says so when the Sun or a slow link keeps it from its promise', async () => {
    const { call } = openDesk('dsn-week', { startS: parseTime('2011-06-11T06:00Z') })
    const [{ dss, fromS: passS }] = await call('passes.coming')
    const notesAt = async (marginDb: number) =>
      (await call('passes.plan', { dss, passS, marginDb })).notes.join()
    expect(await notesAt(10)).toMatch(/will spoil about \d\d%.*more than 2%/)
    expect(await notesAt(20)).toContain('nothing for science')
  })

  test('that must wait for the uplink has one hazard for it', async () => {
    const { call } = openPass('03:50:00')
    const { lines } = await call('passes.plan', { dss: 34, passS: at('03:55:00'), marginDb: 3.5 })
    await call('plan.add', { lines })
    expect((await call('plan.review', {})).findings).toMatchObject([{ name: 'WAITS_FOR_UPLINK' }])
  })

  test('is refused with the reason when it comes too late, or the margin is absurd', async () => {
    const { call } = openPass('05:50:00')
    const asked = { dss: 34, passS: at('03:55:00') } as const
    await expect(call('passes.plan', { ...asked, marginDb: 3 })).rejects.toThrow('soonest that a plan could')
    await expect(call('passes.plan', { ...asked, marginDb: -1 })).rejects.toThrow('from 1 to 20 dB')
  })
})
