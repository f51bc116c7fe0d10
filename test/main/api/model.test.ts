import { describe, expect, it } from 'vitest'
import { formatFault } from '@shared/dictionary/command-text'
import { parseTime } from '@shared/time/utc'
import { openDesk } from '../../support/api'

describe('the scenarios API', () => {
  it('starts a scenario from a file, at 1×', async () => {
    const { call, topic } = openDesk()
    await call('clock.set', { speed: 1000 })
    const scenario = await call('scenarios.read', {
      file: { name: 'flyby.yaml', base64: btoa('start: 2008-01-14\nlink: real') },
    })
    await call('scenarios.start', { scenario })
    expect(topic('rehearsal').scenario).toMatchObject({ name: 'flyby', link: 'real' })
    expect(topic('clock')).toMatchObject({ timeS: parseTime('2008-01-14'), speed: 1 })
  })

  it('goes on with the present rehearsal when a start is refused', async () => {
    const { call, topic, run } = openDesk()
    const [, , handover] = await call('scenarios.list')
    await expect(call('scenarios.start', { scenario: { ...handover, startS: 0 } })).rejects.toMatchObject({
      place: { field: 'start' },
    })
    await expect(call('scenarios.start', { scenario: { ...handover, rateBps: 0 } })).rejects.toThrow(
      /rateBps/,
    )
    run(1)
    expect(topic('clock').timeS).toBe(parseTime('2004-10-24T12:00:01'))
  })

  it('gives a timeline of every day, with the handover and a fortnight behind the Sun', async () => {
    const points = await openDesk().call('scenarios.timeline', { station: '34M' })
    const on = (date) => points.find(({ timeS }) => timeS === parseTime(date))
    expect([points[0], points.at(-1)]).toEqual([on('2004-08-04'), on('2015-04-30')])
    expect(['2005-03-07', '2005-03-15', '2005-03-16'].map((date) => on(date).array)).toEqual([
      'BACK',
      'FRONT',
      'BACK',
    ])
    expect(on('2004-09-02')).toMatchObject({ speDeg: expect.closeTo(53.94, 1), rateBps: 104_000 })
    const inNovember = points.filter(
      ({ timeS }) => timeS >= parseTime('2007-11-01') && timeS < parseTime('2007-12-10'),
    )
    expect(inNovember.filter(({ rateBps }) => rateBps === null)).toHaveLength(15)
  })
})

describe("the instructor's API", () => {
  it('injects faults, and clears one without the others of its name', async () => {
    const { call, topic } = openDesk()
    for (const stick of [1, 2]) await call('faults.inject', { text: `stick_dead array=back stick=${stick}` })
    await call('faults.clear', { text: 'STICK_DEAD array=BACK stick=1' })
    expect(topic('faults').map(formatFault)).toEqual(['STICK_DEAD array=BACK stick=2'])
    await expect(call('faults.inject', { text: 'STICK_DEAD array=BACK stick=9' })).rejects.toThrow(
      /from 1 to 8/,
    )
  })

  it('gives nothing away while it is locked, but the bus monitor still works', async () => {
    const { call, topic, desk, run } = openDesk()
    await call('faults.inject', { text: 'BUS_DEAD bus=A' })
    desk.instructorLock = 'a drill is running'
    expect(topic('faults')).toEqual([])
    for (const method of ['faults.inject', 'faults.clear']) {
      await expect(call(method, { text: 'BUS_DEAD bus=A' })).rejects.toThrow('a drill is running')
    }
    await call('bus.monitor', { on: true })
    run(1)
    expect([topic('bus').monitorOn, topic('bus').packets.length]).toEqual([true, 8])
    run(100)
    expect(topic('bus').packets).toHaveLength(500)
  })
})
