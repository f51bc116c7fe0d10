/**
 * The ground through dsn-pass. Light takes 5:03. Commands can go from 04:02:00 to 04:23:10 and from 05:14:09, and
 * Mercury hides the signal from 04:33:17 to 05:17:16.
 */
import { describe, expect, test } from 'vitest'
import { foresee } from '@main/ground/forecast/forecast'
import { expectedOf } from '@main/ground/forecast/expected'
import { preview } from '@main/ground/forecast/preview'
import { uploadTable } from '@main/ground/tables/upload'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { lastSendS } from '@shared/records/forecast'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { openDesk } from '../../support/api'
import { runOn } from '../../support/procedure'
import { at, flyPass, pilotPass } from '../../support/tracks'

const hazardsOf = (ground, text: string) => preview(ground, [parseCommand(text)]).hazards
const store = (ground, clock: string, text: string) =>
  ground.commanding.send(timeTagged(at(clock), parseCommand(text)), 'line')
const raised = (ground) => ground.alarms.standing.map(({ name }) => name)

describe("the station's queue", () => {
  test('holds a command until the sweep ends, warns of the wait, and times it from its radiation', () => {
    const { ground, queue, until } = flyPass('03:50')
    expect(hazardsOf(ground, 'NOOP')).toMatchObject([{ name: 'WAITS_FOR_UPLINK' }])
    expect(JSON.stringify(hazardsOf(ground, 'NOOP'))).toContain('04:02:00')
    const record = queue('NOOP')
    until('04:01:59')
    expect(record.status).toBe('queued')
    expect(hazardsOf(ground, 'NOOP')).toEqual([])
    until('04:11')
    expect([record.status, record.flight.radiatedS]).toEqual(['inFlight', at('04:02')])
    until('04:13')
    expect(record.status).toBe('accepted')
  })

  test("gives a window's end as the last moment to reach a time behind the planet", () => {
    const timelineAt = (clock: string) => foresee(flyPass(clock).ground, { untilS: at('06:00') }).timeline
    const open = timelineAt('04:10')
    expect(lastSendS(open, at('05:00')) - at('04:23:10')).toBeCloseTo(0, -1)
    expect(lastSendS(open, at('05:40')) - at('05:34:55')).toBeCloseTo(0, -1)
    // The wait for the next window is no part of a later command's way.
    const closed = timelineAt('04:25')
    expect(lastSendS(closed, at('05:00'))).toBeLessThan(closed.nowS)
    expect(lastSendS(closed, at('05:40')) - at('05:34:55')).toBeCloseTo(0, -1)
    const ended = flyPass('13:39')
    ended.until('13:41')
    expect(foresee(ended.ground).timeline.uplink.isOver).toBe(true)
  })

  test('with no track left, what is expected on arrival says that nothing can be sent', () => {
    expect(expectedOf(flyPass('13:00').ground).doubts).toEqual([])
    expect(expectedOf(flyPass('13:45').ground).doubts[0]).toMatch(/No track is left/)
  })

  test('a command that waits for the sweep arrives in the two-way relock, which is told from an outage', () => {
    expect(expectedOf(flyPass('04:40').ground).outage).toBe('retune')
    expect(expectedOf(flyPass('05:30').ground).outage).toBeNull()
    // It leaves before the dish sets, and its answer comes after.
    expect(expectedOf(flyPass('13:33').ground).outage).toBe('noTrack')
  })

  test('keeps what would arrive behind the planet for the next window', () => {
    const { queue, until } = flyPass('04:23:30')
    const record = queue('NOOP')
    until('05:14')
    expect(record.status).toBe('queued')
    until('05:25')
    expect(record.status).toBe('accepted')
  })
})

test.each([400, 2000])(
  "at %i bit/s the recorder's packet leaves room for a dump, and stays fresh",
  (rateBps) => {
    const { send, run, read } = flyPass('04:05', { link: 'instant' })
    send(`XPDR_SET_RATE bps=${rateBps}`)
    run(20)
    const dump = send('TBL_DUMP table=BACK memory=RAM')
    for (let second = 0; second < 300; second++) {
      run(1)
      expect(read('SSR_PLAYING')).toBe('NO')
    }
    expect(dump.effect).toBe('seen')
  },
)

describe('across an occultation', () => {
  test('expected silence raises no alarm, and a dish that fails does', () => {
    const { ground, until, fault, run } = flyPass('04:30')
    until('05:26')
    expect(raised(ground)).toEqual([])
    fault('STATION_DOWN dss=34')
    run(30)
    expect(raised(ground)).toContain('LOCK_LOST')
  })

  test('an upload is verified, though its commit must wait for the next window', () => {
    const { ground, finish, rehearsal } = flyPass('04:16')
    const words = LAUNCH_TABLES.FRONT.map((word) => (word ^ 1) >>> 0)
    const result = finish(uploadTable(ground, { array: 'FRONT', memories: ['RAM'], words }))
    expect(result).toMatchObject({ verified: true })
    expect(ground.timeS).toBeGreaterThan(at('05:24'))
    expect(rehearsal.simulation.snapshot().craft.tables.ram.FRONT.crc).toBe(tableCrc(words))
  })

  test('a time-out stands still, and a check in the silence fails and says when contact is due', () => {
    const { rehearsal } = flyPass('04:20')
    const { steps, failure } = runOn(
      rehearsal,
      `STRICT
       AT 2011-04-20T04:45Z SEND PAC_BYPASS_INDEX table=BACK index=66
       WAIT UNTIL PAC_MODE == BYPASS_INDEX TIMEOUT 5m`,
    )
    expect(failure).toBeNull()
    expect(steps.at(-1).endS).toBeGreaterThan(at('05:17:16'))
    expect(runOn(flyPass('04:30').rehearsal, 'WAIT 10m\nCHECK PAC_MODE == GNC').failure).toMatch(
      /stale.*no contact is due until .*05:17/,
    )
  })
})

describe('a playback', () => {
  /** The bypass comes and goes in the silence, and so does a failed SSPA. */
  function flyGap() {
    const flight = flyPass('04:20', {}, { archivePath: ':memory:' })
    const { ground, until, fault, rehearsal } = flight
    const records = [
      store(ground, '04:40', 'PAC_BYPASS_INDEX table=BACK index=60'),
      store(ground, '04:50', 'PAC_GNC'),
    ]
    until('04:42')
    fault('SSPA_FAIL sspa=A')
    until('04:46')
    rehearsal.instruct({ kind: 'clear', name: 'SSPA_FAIL' })
    until('05:18')
    return { ...flight, records }
  }

  test('settles what ran out of contact, and lists the limits that were broken without raising them', () => {
    const { ground, records, queue, until, read } = flyGap()
    expect(ground.excursions.recent).toEqual([])
    const before = raised(ground)
    queue('SSR_PLAYBACK state=ENABLED')
    until('05:30')
    expect(records.map(({ effect }) => effect)).toEqual(['overtaken', 'seen'])
    expect(ground.excursions.recent.length).toBeGreaterThan(0)
    // The recorder keeps a packet a minute, and a count that has risen shows in the next.
    for (const { fromS } of ground.excursions.recent)
      expect(Math.abs(fromS - at('04:45'))).toBeLessThanOrEqual(120)
    expect([read('PAC_MODE'), raised(ground)]).toEqual(['GNC', before])
  })

  test('that a rewind cuts in two comes down the same again', () => {
    const { rehearsal, ground, queue, until } = flyGap()
    queue('SSR_PLAYBACK state=ENABLED')
    until('05:30')
    const again = pilotPass(rehearsal.rewound(at('05:28:07')))
    again.until('05:30')
    expect(again.ground.snapshot()).toEqual(ground.snapshot())
  })

  test('outlasts a restart, and a replay of the gap knows nothing of it', async () => {
    const first = openDesk('dsn-pass', { startS: at('04:20') })
    store(first.desk.rehearsal.ground, '04:40', 'PAC_BYPASS_INDEX table=BACK index=65')
    store(first.desk.rehearsal.ground, '04:50', 'PAC_GNC')
    store(first.desk.rehearsal.ground, '05:14', 'SSR_PLAYBACK state=ENABLED')
    first.run(at('05:00') - at('04:20'))
    const [{ id }] = (await first.call('rehearsals.list')).entries
    first.desk.close()

    const { desk, call, run } = openDesk('commissioning', {}, first.folder)
    await call('rehearsals.open', { id, replay: false })
    run(at('05:22') - desk.rehearsal.timeS)
    const effect = () => desk.viewed.commanding.records[1].effect
    expect(effect()).toBe('seen')
    await call('replay.seek', { timeS: at('05:10') })
    expect(effect()).not.toBe('seen')
  })
})
