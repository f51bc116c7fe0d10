import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { SNAPSHOT_PERIOD_S } from '@main/rehearsal/restore'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { LINK_KINDS } from '@shared/physics/link'
import { scratchFolder } from '../../support/files'
import { fly } from '../../support/rehearsal'
import { flown, oem, oemSegment, START_S } from '../navigation/trajectories/samples'
import { archived, inject, run, send, upload } from '../../support/flights'

const IN_MEMORY = { archivePath: ':memory:' }
/** A snapshot falls 40 s after this start. */
const NEAR_SNAPSHOT_S = Date.parse('2004-10-24T11:59:20Z') / 1000

const ACTS = [
  ...[
    'PAC_BYPASS_INDEX table=BACK index=47',
    'PAC_GNC',
    'PAC_INHIBIT seconds=20',
    'GNC_DOWNLINK sun_axis=MINUS_Y az=4 el=-3',
    'GNC_ROTATE_Z rate=-0',
    'XPDR_SELECT transponder=B',
    'XPDR_SET_RATE bps=500',
    'TBL_DUMP table=BACK memory=RAM',
    'CDH_RESET',
  ].map((text) => (rehearsal) => send(rehearsal, text)),
  ...['BUS_NOISE bus=A rate=0.2', 'UPLINK_DROP', 'RAM_UPSET table=BACK index=45 bit=3'].map(
    (text) => (rehearsal) => inject(rehearsal, text),
  ),
  (rehearsal) => rehearsal.instruct({ kind: 'busMonitor', on: true }),
  upload,
]

const stateOf = ({ ground, simulation }) => ({ ground: ground.snapshot(), simulation: simulation.snapshot() })

describe('a rewind', () => {
  it('restores both ends exactly, and with the same inputs gives the same bytes', () => {
    const acts = fc.array(fc.tuple(fc.nat(120), fc.nat(ACTS.length - 1)), { minLength: 4, maxLength: 10 })
    const property = fc.property(fc.constantFrom(...LINK_KINDS), acts, fc.nat(200), (link, acts, atS) => {
      const { rehearsal } = fly('commissioning', { ...IN_MEMORY, link, startS: NEAR_SNAPSHOT_S })
      const telemetry = []
      let then
      for (let second = 0; second <= 300; second++) {
        for (const [actS, act] of acts) if (actS === second) ACTS[act](rehearsal)
        if (second === atS) then = stateOf(rehearsal)
        telemetry.push(...run(rehearsal, 1))
      }
      rehearsal.flush()
      const later = rehearsal.archive.inputs(rehearsal.archive.line, NEAR_SNAPSHOT_S + atS + 1)
      const packets = archived(rehearsal.archive)

      const again = rehearsal.rewound(NEAR_SNAPSHOT_S + atS)
      expect(stateOf(again)).toEqual(then)
      for (const expected of telemetry.slice(atS)) {
        expect(run(again, 1)[0]).toBe(expected)
        for (const { input } of later.filter(({ timeS }) => timeS === again.timeS)) {
          if (input.kind === 'instruct') again.instruct(input.input)
          else again.ground.apply(input)
        }
      }
      again.flush()
      expect(archived(again.archive)).toEqual(packets)
      again.close()
    })
    fc.assert(property, { numRuns: 8 })
  })

  it.each(['rewound', 'resumed'])(
    'repeats to the byte when %s during an upload and a slew, with packets in flight both ways',
    (how) => {
      const archivePath = join(scratchFolder(), 'a.boresight')
      function toTheMoment(options) {
        const { rehearsal, ground } = fly('commissioning', {
          link: 'real',
          startS: NEAR_SNAPSHOT_S - 60,
          ...options,
        })
        send(rehearsal, 'GNC_DOWNLINK sun_axis=MINUS_Y az=8 el=8')
        run(rehearsal, 92)
        upload(rehearsal)
        run(rehearsal, 12)
        expect(
          ground.commanding.records.filter(({ status }) => status === 'inFlight').length,
        ).toBeGreaterThan(3)
        return rehearsal
      }
      const straight = toTheMoment({})
      straight.tasks.stopAll()
      const expected = run(straight, 100)
      expect(straight.ground.telemetry.read('GNC_SLEWING')).toBe('YES')
      expected.push(...run(straight, 300))

      const first = toTheMoment({ archivePath })
      const momentS = first.timeS
      if (how === 'rewound') run(first, 500)
      else first.close()
      const again = how === 'rewound' ? first.rewound(momentS) : Rehearsal.resume(archivePath)
      expect(run(again, 400)).toEqual(expected)
      again.close()
    },
  )

  it('flies on along an imported trajectory, which the archive keeps', () => {
    const archivePath = join(scratchFolder(), 'a.boresight')
    const trajectory = flown(oem(oemSegment([0, 3600])))
    const { rehearsal } = fly('ground-test', { archivePath, trajectory, startS: START_S + 700 })
    const telemetry = run(rehearsal, 20)
    rehearsal.close()
    const again = Rehearsal.resume(archivePath).rewound(START_S + 700)
    expect(run(again, 20)).toEqual(telemetry)
    expect(again.farEnd.endS).toBe(START_S + 3600)
    again.close()
  })

  it('stops the tasks, and leaves what followed out of the new line but in the archive', () => {
    const { rehearsal } = fly('commissioning', IN_MEMORY)
    const { archive, timeS: startS } = rehearsal
    const names = () => archive.records('command', archive.line).map(({ command }) => command.name)
    send(rehearsal, 'NOOP')
    run(rehearsal, 10)
    send(rehearsal, 'PAC_GNC')
    run(rehearsal, 10)
    const task = rehearsal.tasks.start(
      (function* () {
        for (;;) yield
      })(),
    )
    const first = stateOf(rehearsal)

    const second = rehearsal.rewound(startS + 5)
    expect(task.status).toBe('stopped')
    send(second, 'PAC_INHIBIT seconds=9')
    run(second, 3)
    second.flush()
    expect(names()).toEqual(['NOOP', 'PAC_INHIBIT'])

    const back = second.returnedTo(1)
    expect(stateOf(back)).toEqual(first)
    expect(names()).toEqual(['NOOP', 'PAC_GNC'])
    expect(archive.contents.attempts).toEqual([
      { id: 1, parent: null, forkS: 0, endS: startS + 20 },
      { id: 2, parent: 1, forkS: startS + 5, endS: startS + 8 },
    ])
  })

  it('keeps every attempt whole through any tree of rewinds and returns', () => {
    const move = fc.tuple(fc.constantFrom('fly', 'send', 'rewind', 'return'), fc.nat(5))
    const property = fc.property(fc.array(move, { minLength: 10, maxLength: 16 }), (moves) => {
      let { rehearsal } = fly('commissioning', { ...IN_MEMORY, startS: NEAR_SNAPSHOT_S + 36 })
      const { archive } = rehearsal
      const left = new Map()
      for (const [move, n] of moves) {
        if (move === 'fly') run(rehearsal, n)
        else if (move === 'send') send(rehearsal, `PAC_INHIBIT seconds=${n}`)
        else {
          left.set(archive.contents.attempt, rehearsal.ground.snapshot())
          const id = 1 + (n % left.size)
          rehearsal = move === 'rewind' ? rehearsal.rewound(rehearsal.timeS - n) : rehearsal.returnedTo(id)
          if (move === 'return') expect(rehearsal.ground.snapshot()).toEqual(left.get(id))
          expect(archive.records('command', archive.line)).toEqual(rehearsal.ground.commanding.records)
        }
      }
      rehearsal.close()
    })
    fc.assert(property, { numRuns: 10 })
  })

  it('runs forward from no further back than one snapshot period, however long the rehearsal', () => {
    const { rehearsal } = fly('commissioning', IN_MEMORY)
    run(rehearsal, 2 * SNAPSHOT_PERIOD_S + 7)
    rehearsal.flush()
    const { archive, timeS } = rehearsal
    expect(archive.snapshotBefore(archive.line, timeS).timeS).toBe(timeS - 7)
    expect(archive.snapshotBefore(archive.line, timeS - 8).timeS).toBe(timeS - 7 - SNAPSHOT_PERIOD_S)
  })

  it('refuses a moment outside the history, and the rehearsal goes on', () => {
    const { rehearsal } = fly('commissioning', IN_MEMORY)
    for (const timeS of [rehearsal.timeS + 1, rehearsal.timeS - 602, rehearsal.timeS - 0.5, NaN]) {
      expect(() => rehearsal.rewound(timeS)).toThrow('from 2004-10-24T11:49:59Z to 2004-10-24T12:00:00Z')
    }
    expect(() => rehearsal.returnedTo(2)).toThrow('there is no attempt 2')
    expect(rehearsal.archive.contents.attempts).toHaveLength(1)
  })
})
