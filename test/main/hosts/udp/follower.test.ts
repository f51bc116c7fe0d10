import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { Follower } from '@main/hosts/udp/follower'
import { RemoteEnd, remoteScenario, talliesOf } from '@main/rehearsal/remote'
import { Archive } from '@main/archive/archive'
import { StorageError } from '@main/archive/faults'
import { MissionConsole } from '@main/console/console'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { Simulation } from '@main/simulation/simulation'
import { changeScenario, shippedScenario, type ScenarioChanges } from '@main/simulation/scenarios'
import { parseCommand } from '@shared/dictionary/command-text'
import { encodeCommand } from '@shared/packets/command-packet'
import { apidOf, seal, writeInteger } from '@shared/packets/ccsds'
import { csvRows } from '@main/archive/queries/export'
import { querySeries } from '@main/archive/queries/series'
import { splitPackets } from '@main/exchange/packets/split'
import { scratchFolder } from '../../../support/files'

const TODAY_S = 1_800_000_000

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function simulate(changes: ScenarioChanges = {}) {
  const scenario = changeScenario(shippedScenario(), changes)
  const simulation = new Simulation(scenario)
  while (simulation.timeS < scenario.startS) simulation.step()
  return simulation
}

function connect(changes: ScenarioChanges = {}) {
  const other = { simulation: simulate(changes) }
  const end = new RemoteEnd(TODAY_S, (packet) => other.simulation.uplink(packet))
  const scenario = remoteScenario(TODAY_S, changes.link ?? 'instant')
  const desk = MissionConsole.open(scratchFolder(), () => Rehearsal.connect(scenario, end, ':memory:'))
  const follower = new Follower(desk, end)
  onTestFinished(() => {
    follower.close()
    desk.close()
  })
  return {
    desk,
    follower,
    other,
    leadS: () => desk.rehearsal.timeS - other.simulation.timeS,
    read: (name) => desk.rehearsal.ground.telemetry.readFresh(name),
    /** Runs the other system, and gives why any of its packets were dropped. */
    fly(seconds: number, speed = 1, passes = (packet: Uint8Array) => packet.length > 0) {
      const causes = new Set()
      for (let cycle = 0; cycle < seconds; cycle++) {
        for (const packet of other.simulation.step().filter(passes)) causes.add(follower.receive(packet))
        vi.advanceTimersByTime(1000 / speed)
      }
      return [...causes].filter(Boolean)
    },
  }
}

const withTime = (packet: Uint8Array, timeS: number) => {
  const copy = packet.slice()
  writeInteger(copy, 6, 4, timeS)
  return seal(copy, 'telemetry', apidOf(packet), 0)
}

it.each([1, 1000])("takes the packets' time at %i×, and commands through them", (speed) => {
  const { desk, follower, fly, leadS, read } = connect()
  expect(follower.contact).toBe('waiting')
  fly(3, speed)
  const record = desk.rehearsal.ground.commanding.send(
    parseCommand('PAC_BYPASS_INDEX table=BACK index=47'),
    'line',
  )
  expect(fly(10, speed)).toEqual([])
  vi.advanceTimersByTime(100)
  expect([follower.contact, leadS(), record.status, read('PAC_INDEX')]).toEqual(['live', 0, 'accepted', 47])
})

it("follows the station's time over the real link, whichever packet comes first", () => {
  const { fly, leadS, read } = connect({ link: 'real' })
  fly(1, 1, (packet) => apidOf(packet) === 100)
  fly(3)
  expect([leadS(), read('PAC_INDEX')]).toEqual([0, 45])
})

it('needs no station packets', () => {
  const { fly, leadS, read } = connect()
  fly(3, 1, (packet) => apidOf(packet) === 100)
  expect([leadS(), read('PAC_INDEX')]).toEqual([0, 45])
})

it('goes stale in a pause, and then comes back into step in the same rehearsal', () => {
  const { desk, follower, fly, leadS, read } = connect()
  fly(3)
  const { historyId } = desk
  vi.advanceTimersByTime(30_000)
  expect([follower.contact, leadS(), read('PAC_INDEX')]).toEqual(['silent', 30, null])
  fly(2)
  for (let second = 0; second < 60; second++) expect([fly(1), read('PAC_INDEX')]).toEqual([[], 45])
  expect([leadS(), desk.historyId]).toEqual([0, historyId])
})

it('runs through lost seconds', () => {
  const { desk, fly, leadS } = connect()
  fly(3)
  const { historyId } = desk
  fly(500, 1000, () => false)
  fly(1)
  expect([leadS(), desk.historyId]).toEqual([0, historyId])
})

it.each([
  ['starts again', 3000, {}],
  ['starts a year later', 3000, { startS: shippedScenario().startS + 365 * 86_400 }],
  ['has paused for long', 200_000, null],
])('begins a new rehearsal when the other system %s', (_, silenceMs, restart) => {
  const { desk, other, fly, leadS, read } = connect()
  fly(60)
  const { historyId } = desk
  vi.advanceTimersByTime(silenceMs)
  if (restart) other.simulation = simulate(restart)
  expect(fly(2)).toEqual([])
  expect([leadS(), read('CDH_RESETS')]).toEqual([0, 0])
  expect(desk.historyId).not.toBe(historyId)
})

it('drops damaged, repeated and stray packets, and keeps its rehearsal', () => {
  const { desk, follower, other, fly, leadS } = connect()
  fly(3)
  const { historyId } = desk
  const [station] = other.simulation.step()
  const datagrams = [
    station,
    station,
    withTime(station, TODAY_S),
    withTime(station, 1000),
    station.subarray(0, -1),
    seal(new Uint8Array(20), 'telemetry', 0x7ff, 0),
    seal(new Uint8Array(20), 'telemetry', 7, 0),
  ]
  expect(datagrams.map((datagram) => follower.receive(datagram))).toEqual([
    null,
    'it came twice',
    'its time does not fit',
    'its time does not fit',
    'its length field is wrong',
    'it is an idle packet',
    'it is not in the dictionary',
  ])
  fly(2)
  expect([leadS(), desk.historyId]).toEqual([0, historyId])
})

/** Forty seconds with two events, a dump and a change of index, in the batches that `spoil` makes of each second. */
function hear(spoil: (seconds: Uint8Array[][]) => Uint8Array[][], changes: ScenarioChanges = {}) {
  const { desk, follower, other } = connect(changes)
  const commands = {
    5: 'CDH_CANCEL_TAG tag=7',
    6: 'CDH_CANCEL_TAG tag=8',
    7: 'CDH_CANCEL_TAG tag=9',
    10: 'TBL_DUMP table=BACK memory=RAM',
    20: 'PAC_BYPASS_INDEX table=BACK index=47',
  }
  const seconds = Array.from({ length: 40 }, (_, at) => {
    if (commands[at]) other.simulation.uplink(encodeCommand(parseCommand(commands[at]), at))
    return other.simulation.step()
  })
  const shown = spoil(seconds).map((datagrams) => {
    for (const packet of datagrams.flatMap(splitPackets)) follower.receive(packet)
    vi.advanceTimersByTime(1000)
    return desk.rehearsal.ground.telemetry.readFresh('PAC_INDEX')
  })
  const { archive, line } = desk.history
  const span = { fromS: archive.firstS, toS: archive.endS }
  const names = ['PAC_INDEX', 'DSN_RX_POWER'] as const
  const { events, dumps } = desk.rehearsal.ground
  const kept = {
    rows: [...csvRows(archive.packets, line, names, span)],
    plot: querySeries(archive.packets, line, { ...span, names: [...names], columns: 100 }).series,
    events: events.recent.filter(({ source }) => source === 'spacecraft').map(({ timeS }) => timeS),
    dump: dumps.stamps,
  }
  const tally = (apid: number) => talliesOf(archive).find((one) => one.apid === apid)
  const live = desk.rehearsal.ground.snapshot()
  desk.replayAt(archive.endS)
  expect(desk.replay.snapshot()).toEqual(live)
  return { kept, shown, tally, events }
}

/** Takes that APID out of one second, and puts it at the end of another. */
const delayed = (apid: number, from: number, to: number) => (seconds: Uint8Array[][]) => {
  seconds[to]?.push(...seconds[from].filter((packet) => apidOf(packet) === apid))
  seconds[from] = seconds[from].filter((packet) => apidOf(packet) !== apid)
  return seconds
}

it.each([
  ['twice', (seconds) => seconds.map((packets) => packets.flatMap((packet) => [packet, packet]))],
  [
    'again ten seconds later',
    (seconds) => seconds.map((packets, at) => [...packets, ...(seconds[at - 10] ?? [])]),
  ],
  ['backward in each second', (seconds) => seconds.map((packets) => packets.reverse())],
  ['several to a datagram', (seconds) => seconds.map((packets) => [new Uint8Array(Buffer.concat(packets))])],
  ['with two housekeeping packets swapped', delayed(100, 19, 20)],
  ['with two events swapped', delayed(103, 5, 6)],
  ['with housekeeping 15 s late', delayed(100, 15, 30)],
  ["with the station's 15 s late", delayed(200, 15, 30)],
])('takes packets %s: each once, in its place', (_, spoil) => {
  const [sound, spoilt] = [hear((seconds) => seconds), hear(spoil)]
  expect([sound.kept.rows.length, sound.kept.events.length, sound.kept.dump.length]).toEqual([40, 4, 1])
  expect(spoilt.kept).toEqual(sound.kept)
  expect(spoilt.shown).toEqual(sound.shown)
  for (const apid of [100, 103, 104, 200]) expect(spoilt.tally(apid).lost).toBe(0)
})

it('counts what is lost, late or doubled for each APID, and reports a lost event', () => {
  const { tally, events } = hear((seconds) => {
    seconds[3].push(seconds[3][0])
    return delayed(100, 15, 30)(delayed(103, 6, Infinity)(seconds))
  })
  expect([100, 103, 200].map(tally)).toMatchObject([
    { lost: 0, late: 1, twice: 0 },
    { lost: 1, late: 0, twice: 0 },
    { lost: 0, late: 0, twice: 1 },
  ])
  expect(events.recent.filter(({ name }) => name === 'EVENTS_LOST')).toHaveLength(1)
})

it.each(['instant', 'real'] as const)(
  'freshens nothing with the last housekeeping, held up on the %s link',
  (link) => {
    const cutOff = (seconds) =>
      seconds.map((packets, at) => packets.filter((one) => at < 12 || apidOf(one) !== 100))
    const { shown } = hear(
      (seconds) => {
        const spoilt = cutOff(seconds)
        spoilt[30].push(seconds[12].find((packet) => apidOf(packet) === 100))
        return spoilt
      },
      { link },
    )
    expect([shown[11], ...new Set(shown.slice(15))]).toEqual([45, null])
  },
)

it('begins no rehearsal on one old packet in a pause', () => {
  const { desk, follower, other, fly, read } = connect()
  const old = other.simulation.step()
  fly(30)
  const { historyId } = desk
  vi.advanceTimersByTime(10_000)
  for (const packet of [...old, ...old]) follower.receive(packet)
  vi.advanceTimersByTime(1000)
  expect([desk.historyId, follower.contact, read('PAC_INDEX')]).toEqual([historyId, 'silent', null])
})

it('survives any bytes in a well-framed packet', () => {
  const { desk, follower, other, fly } = connect({ link: 'hardline' })
  fly(2)
  const noise = fc.uint8Array({ minLength: 300, maxLength: 300 })
  fc.assert(
    fc.property(noise, (bytes) => {
      for (const packet of other.simulation.step()) {
        packet.set(bytes.subarray(0, packet.length - 12), 12)
        follower.receive(seal(packet, 'telemetry', apidOf(packet), 0))
      }
      for (const [apid, size] of [
        [102, 18],
        [103, 23],
        [104, 86],
        [105, 91],
        [202, 38],
      ])
        expect([null, 'it came twice']).toContain(
          follower.receive(seal(bytes.slice(0, size), 'telemetry', apid, 0)),
        )
      vi.advanceTimersByTime(50)
      expect(desk.hold.problem).toBeNull()
    }),
    { numRuns: 300 },
  )
})

it('loses no packet while a command waits for the disk', () => {
  const { desk, fly } = connect()
  fly(3)
  const heard = []
  desk.telemetryTaps.add((packets) => heard.push(...packets.filter((packet) => apidOf(packet) === 100)))
  desk.archive.database.exec('PRAGMA query_only = ON')
  desk.rehearsal.ground.commanding.send(parseCommand('NOOP'), 'line')
  fly(4)
  expect(desk.hold.problem).toContain('read-only')
  desk.archive.database.exec('PRAGMA query_only = OFF')
  fly(4)
  expect([desk.hold.problem, heard.length]).toEqual([null, 8])
})

it('puts a command on the disk before it leaves, even before any telemetry has come', () => {
  const { desk, other } = connect()
  const uplink = vi.spyOn(other.simulation, 'uplink')
  const refusal = vi.spyOn(desk.library, 'newPath').mockImplementation(() => {
    throw new StorageError('the disk is full')
  })
  desk.rehearsal.ground.commanding.send(parseCommand('NOOP'), 'line')
  vi.advanceTimersByTime(3000)
  expect([uplink.mock.calls.length, desk.hold.problem]).toEqual([
    0,
    expect.stringContaining('the disk is full'),
  ])
  refusal.mockRestore()
  vi.advanceTimersByTime(2000)
  expect([uplink.mock.calls.length, desk.hold.problem]).toEqual([1, null])
  const onDisk = Archive.read(desk.archive.path)
  expect(onDisk.contents.commands).toBe(1)
  onDisk.close()
})
