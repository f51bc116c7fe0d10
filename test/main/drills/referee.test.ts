import { describe, expect, test } from 'vitest'
import { newProgress, objectiveViews, progressSchema, referee } from '@main/drills/referee'
import { soundnessIn } from '@main/drills/sound-tables'
import { shippedScenario } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import { parseFault } from '@shared/dictionary/command-text'
import { parseCondition } from '@shared/procedure/condition'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { fedGround } from '../../support/fed-ground'

const START_S = 100
const all = (...texts: string[]) => texts.map((text) => parseCondition(text))
const reach = (more = {}) => ({
  ...{ kind: 'reach', text: 'Reach', conditions: all('XPDR_ACTIVE == B', 'DSN_MARGIN > 5') },
  ...{ by: { afterS: 20 }, holdS: 0, after: 1, sound: [], ...more },
})
const keep = (allowS: number, ...texts: string[]) => ({
  kind: 'keep',
  text: 'Keep',
  conditions: all(...texts),
  allowS,
})
const swap = (more = {}) => ({ at: { afterS: 5 }, fault: parseFault('XPDR_SWAP'), ...more })
const ON_B = { XPDR_ACTIVE: 'B' }
const SILENT = ['STATION'] as ['STATION']

/** A drill of 40 s on packets that the test makes up. Times count from its start. */
function refereed(objectives: object[], faults: object[] = [], { link = 'instant', simulation = null } = {}) {
  const drill = { objectives, faults, durationS: 40 } as never
  const progress = newProgress(drill, START_S)
  const given: [number, unknown][] = []
  const changesS: number[] = []
  let task: Generator | undefined = undefined
  const { ground, feed } = fedGround(link as never, START_S - 1, () => void task?.next())
  const nowS = () => ground.timeS - START_S
  feed(1)
  const field = { ground, simulation, instruct: (input: unknown) => void given.push([nowS(), input]) }
  task = referee(field, drill, progress, () => void changesS.push(nowS()))
  task.next()
  const views = () => objectiveViews(drill, progress, ground.timeS)
  const states = () =>
    views()
      .map(({ state }) => state)
      .join()
  const doneS = () => (views()[0]?.doneS ?? NaN) - START_S
  return { ground, feed, progress, given, changesS, views, states, doneS, isDone: () => task.next().done }
}

describe('an objective to reach', () => {
  test('counts from the second after its fault, which is given once', () => {
    const { feed, given, views, changesS, progress, isDone } = refereed([reach()], [swap()])
    feed(6, ON_B)
    expect(given).toEqual([[5, { kind: 'fault', fault: parseFault('XPDR_SWAP') }]])
    expect(views()).toEqual([{ text: 'Reach', state: 'met', deadlineS: 120, doneS: 106, reason: null }])
    expect([changesS, progress.endS, isDone()]).toEqual([[5, 6], 106, true])
  })

  test.each([
    ['its fault', [swap()], 16],
    ['a fault that has shown', [swap({ shows: all('XPDR_ACTIVE == B') })], 16],
    ['the start', [], 10],
  ])('waits a light time for telemetry made after %s', (_, faults, seconds) => {
    const { feed, doneS } = refereed([reach()], faults, { link: 'real' })
    feed(20, ON_B)
    expect(doneS()).toBe(seconds)
  })

  test('is not met on stale telemetry, nor on part of its conditions', () => {
    const { feed, states } = refereed([reach()])
    feed(1, { ...ON_B, DSN_MARGIN: 4 })
    feed(2, { DSN_MARGIN: 4 }, SILENT)
    feed(5, {}, SILENT)
    expect(states()).toBe('open')
  })

  test('is not met on housekeeping from before a known reset', () => {
    const { ground, feed, states } = refereed([reach()])
    ground.evidence.noteReset(ground.timeS)
    feed(1, ON_B)
    expect(states()).toBe('open')
  })

  test.each(['instant', 'real'])('must hold without a break on the %s link', (link) => {
    const { feed, states, doneS } = refereed([reach({ holdS: 4 })], [], { link })
    feed(13, { DSN_MARGIN: 4 })
    feed(4, ON_B)
    feed(1)
    expect(states()).toBe('open')
    feed(4, ON_B)
    expect(states()).toBe('holding')
    feed(1, ON_B)
    expect([states(), doneS()]).toEqual(['met', 19])
  })

  test('is not held by one packet that stays fresh', () => {
    const { feed, states } = refereed([reach({ holdS: 4 })])
    feed(1, { ...ON_B, XPDR_RATE: 100 })
    feed(10, {}, SILENT)
    expect(states()).toBe('holding')
  })

  test('without a hold is met by the packet in hand', () => {
    const { feed, doneS } = refereed([reach()])
    feed(1, { ...ON_B, DSN_MARGIN: 4 })
    feed(1, {}, SILENT)
    expect(doneS()).toBe(2)
  })

  test.each([
    [19, 'open', 'met'],
    [20, 'open', 'late'],
    [21, 'overdue', 'late'],
    [40, 'missed', 'missed'],
  ])('after %i s is %s, and then %s', (seconds, first, second) => {
    const { feed, states, views } = refereed([reach()])
    feed(seconds)
    expect([states(), views()[0]?.reason]).toEqual([first, null])
    feed(1, ON_B)
    expect(states()).toBe(second)
  })

  const shows = all('DSN_MARGIN < 5', 'BUS_FAILURES > 0')

  test('is missed if its fault was forestalled, and says so only at the end', () => {
    const { feed, views } = refereed([reach()], [swap({ shows })])
    feed(5, { DSN_MARGIN: 4 })
    feed(10, ON_B)
    expect(views()).toMatchObject([{ state: 'open', reason: null }])
    feed(25, ON_B)
    expect(views()).toMatchObject([{ state: 'missed', reason: expect.stringContaining('never showed') }])
  })

  test('needs telemetry from after its fault first showed', () => {
    const { feed, progress, doneS } = refereed([reach()], [swap({ shows })])
    feed(7, ON_B)
    feed(2, { DSN_MARGIN: 4 }, SILENT)
    expect(progress.faults).toEqual([{ timeS: 105, shownS: 108 }])
    feed(1, { ...ON_B, DSN_MARGIN: 4 })
    feed(1, ON_B)
    expect(doneS()).toBe(11)
  })

  test('is not met by housekeeping made between its fault and the first sign', () => {
    const { feed, states } = refereed([reach()], [swap({ shows })])
    feed(7, ON_B)
    feed(1, { DSN_MARGIN: 4 }, SILENT)
    feed(1, {}, SILENT)
    expect(states()).toBe('open')
  })

  test('takes no sign from telemetry made before the fault acted', () => {
    const { feed, progress } = refereed([reach()], [swap({ shows })], { link: 'real' })
    feed(20, { BUS_FAILURES: 1 })
    expect(progress.faults).toEqual([{ timeS: 105, shownS: 116 }])
  })

  test('does not wait for a sign of what happens anyway', () => {
    const { feed, doneS, given } = refereed([reach()], [swap({ fault: undefined, shows })])
    feed(10, ON_B)
    expect([doneS(), given]).toEqual([6, []])
  })

  test('waits for the fault that it names, and the drill for every fault and objective', () => {
    const faults = [5, 8, 12].map((afterS) => swap({ at: { afterS } }))
    const { feed, states, progress } = refereed(
      [reach({ after: 0 }), reach({ after: 2 }), keep(0, 'CDH_TAGS == 0')],
      faults,
    )
    feed(8, ON_B)
    expect(states()).toBe('met,open,keeping')
    feed(9, ON_B)
    expect([states(), progress.endS]).toEqual(['met,met,met', 112])
    const other = refereed([reach(), reach({ holdS: 3 })])
    other.feed(9, ON_B)
    expect(other.progress.endS).toBe(104)
  })
})

describe('an objective to keep', () => {
  const ON_A = 'XPDR_ACTIVE == A'

  test('adds up its breaks, and changes only at their edges', () => {
    const { feed, states, doneS, changesS } = refereed([keep(5, ON_A, 'CDH_TAGS == 0')])
    for (const seconds of [3, 2]) {
      feed(seconds, ON_B)
      expect(states()).toBe('keeping')
      feed(2)
    }
    feed(3, ON_B)
    expect([states(), doneS(), changesS]).toEqual(['missed', 10, [1, 4, 6, 8, 10]])
  })

  test('is missed within one long break', () => {
    const { feed, doneS } = refereed([keep(5, ON_A)])
    feed(9, ON_B)
    expect(doneS()).toBe(6)
  })

  // Housekeeping is stale from the third second of a silence.
  test.each([
    [5, 'met'],
    [4, 'unknown'],
  ])('with %i s allowed, 1 s broken and 4 s unseen, is %s', (allowS, state) => {
    const { feed, states } = refereed([keep(allowS, ON_A, 'CDH_RESETS == 0')])
    feed(1, ON_B)
    for (let outage = 0; outage < 2; outage++) {
      feed(1)
      feed(4, {}, SILENT)
    }
    feed(40)
    expect(states()).toBe(state)
  })

  test('is unknown as soon as an outage passes its allowance, and time after the end does not count', () => {
    const { feed, views, states } = refereed([keep(2, 'CDH_TAGS < DSN_MARGIN'), keep(38, ON_A)])
    feed(4, {}, SILENT)
    expect(states()).toBe('keeping,keeping')
    feed(1, {}, SILENT)
    expect(views()[0]).toMatchObject({
      state: 'unknown',
      deadlineS: null,
      reason: expect.stringContaining('missing'),
    })
    feed(40, {}, SILENT)
    expect(states()).toBe('unknown,met')
  })

  test('is missed in an outage if the station sees it broken', () => {
    const { feed, states } = refereed([keep(0, ON_A, 'DSN_MARGIN > 5')])
    feed(4, {}, SILENT)
    feed(1, { DSN_MARGIN: 4 }, SILENT)
    expect(states()).toBe('missed')
  })

  test.each([
    ['CDH_RESETS == 0', 0, 'keeping'],
    ['CDH_RESETS == 0', 1, 'missed'],
    ['CDH_RESETS < 5', 1, 'unknown'],
    ['CDH_RESETS == CDH_TAGS', 0, 'unknown'],
  ])('%s, with %i resets in an outage, is then %s', (condition, CDH_RESETS, state) => {
    const { feed, states } = refereed([keep(0, condition)])
    feed(5, {}, SILENT)
    expect(states()).toBe('unknown')
    feed(1, { CDH_RESETS })
    expect(states()).toBe(state)
  })

  test('is missed when the drill is given up', () => {
    const { progress, states } = refereed([keep(0, ON_A)])
    Object.assign(progress, { endS: START_S, isGivenUp: true })
    expect(states()).toBe('missed')
  })
})

describe('a sound table', () => {
  const newTruth = () => new Simulation(shippedScenario())
  const inflict = (truth: Simulation, text: string) => truth.apply({ kind: 'fault', fault: parseFault(text) })
  const LAUNCH_CRC = tableCrc(LAUNCH_TABLES.BACK)
  const [RAM, EEPROM] = [
    { array: 'BACK', memory: 'RAM' },
    { array: 'BACK', memory: 'EEPROM' },
  ] as const
  const reading = (crc: number | null) => (() => crc) as never

  // One stick of eight turned by d leaves |7 + exp(jd)| of 8: 0.1 dB less at 25°, and 1.1 dB at 90°.
  test('is judged on the sticks as they are, with either transponder', () => {
    const truth = newTruth()
    const isSound = soundnessIn(truth)
    const after = (fault: string) => {
      inflict(truth, fault)
      return isSound(RAM, reading(LAUNCH_CRC))
    }
    expect(after('XPDR_SWAP')).toBe(true)
    expect(after('STICK_DEAD array=BACK stick=1')).toBe(true)
    expect(after('STICK_DRIFT array=BACK stick=2 degrees=25')).toBe(true)
    expect(after('STICK_DRIFT array=BACK stick=2 degrees=90')).toBe(false)
  })

  test('is read from the memory that is named', () => {
    const truth = newTruth()
    // The lowest bit turns a stick by 22.5°.
    inflict(truth, 'RAM_UPSET table=BACK index=0 bit=0')
    const { crc } = truth.snapshot().craft.tables.ram.BACK
    expect([EEPROM, RAM].map((place) => soundnessIn(truth)(place, reading(crc)))).toEqual([false, true])
  })

  test('must be the one that telemetry reports, and needs a simulator', () => {
    const isSound = soundnessIn(newTruth())
    expect([1, null].map((crc) => isSound(RAM, reading(crc)))).toEqual([false, false])
    expect(soundnessIn(null)(RAM, reading(LAUNCH_CRC))).toBe(false)
  })

  test('is sound in every entry, in every place named, and the debrief says so', () => {
    const simulation = newTruth()
    inflict(simulation, 'RAM_UPSET table=BACK index=120 bit=3')
    const { feed, views } = refereed(
      [reach({ sound: [EEPROM] }), reach({ sound: [EEPROM, RAM] }), reach({ sound: [RAM], holdS: 99 })],
      [],
      { simulation } as never,
    )
    feed(30, { ...ON_B, TBL_BACK_RAM_CRC: simulation.snapshot().craft.tables.ram.BACK.crc })
    feed(10)
    const unsound = { state: 'missed', reason: expect.stringContaining('not sound') }
    expect(views()).toMatchObject([{ state: 'met' }, unsound, unsound])
  })

  test('that replaced an unsound one leaves no blame', () => {
    const { feed, views } = refereed([reach({ sound: [RAM], holdS: 99 })], [], {
      simulation: newTruth(),
    } as never)
    feed(1, { ...ON_B, TBL_BACK_RAM_CRC: 1 })
    feed(39, ON_B)
    expect(views()).toMatchObject([{ state: 'missed', reason: null }])
  })
})

test('progress that release 0.1.0 archived is taken up', () => {
  const kept = { startS: 1, endS: 9, isGivenUp: false, hintTimesS: [], faults: [] }
  const progress = progressSchema.parse({
    ...kept,
    objectives: [{ sinceS: null, brokenForS: 2, doneS: null }],
  })
  const drill = { faults: [], objectives: [keep(2, 'CDH_TAGS == 0')] } as never
  expect(objectiveViews(drill, progress, 9)).toMatchObject([{ state: 'met' }])
})
