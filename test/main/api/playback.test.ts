/** In dsn-pass, commands can go until 04:23:10 and from 05:14:09. On board, the planet hides it from 04:28:14. */
import { describe, expect, test } from 'vitest'
import { preview } from '@main/ground/forecast/preview'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { formatIso, parseTime } from '@shared/time/utc'
import { openDesk } from '../../support/api'
import { at, flyPass } from '../../support/tracks'

const [PLAY, STOP] = ['SSR_PLAYBACK state=ENABLED', 'SSR_PLAYBACK state=DISABLED']
const stored = (clock: string, text: string) => timeTagged(at(clock), parseCommand(text))
const spillsOf = (ground, ...commands) =>
  preview(
    ground,
    commands.map((one) => (typeof one === 'string' ? parseCommand(one) : one)),
  )
    .hazards.filter(({ name }) => name === 'PLAYS_UNHEARD')
    .map(({ consequence }) => consequence)

describe('a playback with no dish in lock is a hazard', () => {
  test('of a start with no stop before the occultation, or inside it, or in the relock after a sweep', () => {
    const { ground } = flyPass('04:14')
    expect(spillsOf(ground, PLAY)).toEqual([
      expect.stringMatching(/04:28:1\d on board, when the planet hides/),
    ])
    expect(spillsOf(ground, PLAY, stored('04:28:00', STOP))).toEqual([])
    expect(spillsOf(ground, stored('04:40', PLAY), stored('04:50', STOP))).toEqual([
      expect.stringMatching(/04:40:00 on board.*until 2011-110 04:50:00/),
    ])
    expect(spillsOf(flyPass('05:10').ground, PLAY, stored('05:30', STOP))).toEqual([
      expect.stringContaining('locking again'),
    ])
    expect(spillsOf(flyPass('05:10').ground, PLAY)).toEqual([
      expect.stringMatching(/locking again.*13:34:5\d, when no dish listens/),
    ])
  })

  test('of a change of rate during one, and of erasing its stop, but not of a bystander', () => {
    const { ground, queue, until } = flyPass('04:03')
    ground.commanding.send(stored('04:28:00', STOP), 'line')
    queue(PLAY)
    until('04:14')
    expect(spillsOf(ground, 'XPDR_SET_RATE bps=9000')).toEqual([
      expect.stringMatching(/04:19:04 on board.*04:19:09/),
    ])
    expect(spillsOf(ground, STOP, 'XPDR_SET_RATE bps=9000')).toEqual([])
    expect(spillsOf(ground, 'CDH_CLEAR_TAGS')).toEqual([expect.stringContaining('the planet hides')])
    expect(spillsOf(ground, 'PAC_GNC')).toEqual([])
    expect(spillsOf(ground, 'CDH_RESET')).toEqual([])
  })

  test('that the times for Play back avoid', async () => {
    for (const clock of ['04:14', '04:23:05', '05:10']) {
      const { call } = openDesk('dsn-pass', { startS: at(clock) })
      const { startS, stopS } = await call('passes.playback')
      const line = (timeS: number | null, text: string) =>
        timeS === null ? text : `AT ${formatIso(timeS)} ${text}`
      const lines = [line(stopS, STOP), line(startS, 'SSR_REWIND time=2011-04-20T04:00Z'), line(startS, PLAY)]
      const sent = await call('commands.send', { lines, origin: 'panel', confirmed: ['WAITS_FOR_UPLINK'] })
      expect(sent.held).toBeFalsy()
    }
  })
})

describe('the loss of lock after a command', () => {
  function eventsAfter(text: string, fault?: string) {
    // Far from Earth, where the highest rate cannot be heard.
    const flight = flyPass('04:05', {
      link: 'instant',
      tracks: 'daily',
      startS: parseTime('2011-06-05T19:00Z'),
    })
    flight.run(10)
    const { lastId } = flight.ground.events
    flight.queue(text)
    flight.run(3)
    if (fault) flight.fault(fault)
    flight.run(20)
    return flight.ground.events.recent
      .filter(({ id, source }) => id > lastId && source === 'ground')
      .map(({ name }) => name)
  }

  test.each(['XPDR_SET_RATE bps=9000', 'XPDR_SELECT transponder=B'])('is expected after %s', (text) => {
    expect(eventsAfter(text)).toEqual(['EXPECTED_SILENCE', 'LOCK_GAINED'])
  })

  test('is serious if the rate is too high, or lock does not come back', () => {
    expect(eventsAfter('XPDR_SET_RATE bps=104000')).toEqual(['LOCK_LOST'])
    expect(eventsAfter('XPDR_SET_RATE bps=9000', 'STATION_DOWN dss=25')).toEqual([
      'EXPECTED_SILENCE',
      'LOCK_LOST',
    ])
  })
})

test("played-back housekeeping shows the operator's limits broken, and an upset during a load", async () => {
  const { call, run, desk } = openDesk('dsn-pass', { startS: at('04:22'), link: 'instant' })
  const send = (line: string) =>
    call('commands.send', { lines: [line], origin: 'line', confirmed: ['PLAYS_UNHEARD'] })
  await send('TBL_BEGIN table=BACK memory=RAM crc=1')
  const setting = { limits: { warning: { max: 10 } }, persistenceS: 0 }
  await call('limits.change', { parameter: 'XPDR_RATE', setting, reason: 'Test' })
  run(1200)
  await call('faults.inject', { text: 'RAM_UPSET table=FRONT index=3 bit=0' })
  run(at('05:25') - desk.rehearsal.timeS)
  await send(PLAY)
  run(20)
  expect((await call('passes.gaps'))[0]).toMatchObject({
    missing: [],
    excursions: [{ name: 'LIMIT_XPDR_RATE' }, { name: 'RAM_UPSET', fromS: at('04:43') }],
  })
})
