import { describe, expect, test } from 'vitest'
import { expectedOf } from '@main/ground/forecast/expected'
import { foresee } from '@main/ground/forecast/forecast'
import { Lookahead } from '@main/ground/forecast/lookahead'
import { preview } from '@main/ground/forecast/preview'
import { uploadTable } from '@main/ground/tables/upload'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { FORECAST_PARAMETERS } from '@shared/records/forecast'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { DAY_S, formatUtc, parseTime } from '@shared/time/utc'
import { fedGround } from '../../../support/fed-ground'
import { fly } from '../../../support/rehearsal'

const BYPASS = 'PAC_BYPASS_INDEX table=BACK index=45'
const SELECT_B = 'XPDR_SELECT transponder=B'

function flight(...args: Parameters<typeof fly>) {
  const flown = fly(...args)
  const { ground } = flown
  const at = (afterS: number, text: string) => timeTagged(ground.timeS + afterS, parseCommand(text))
  return {
    ...flown,
    at,
    store: (afterS: number, text: string) => ground.commanding.send(at(afterS, text), 'line'),
    row: (afterS: number, text: string) => ({ sendS: ground.timeS + afterS, command: parseCommand(text) }),
    hazards: (text: string) => preview(ground, [parseCommand(text)]).hazards,
  }
}

describe('a new command is judged with all that follows it', () => {
  test.each(['instant', 'real'] as const)(
    'on the %s link, a bypass names the stored command that it spoils',
    (link) => {
      const { store, hazards, queue, run, read } = flight('commissioning', { link })
      const { time } = store(200, SELECT_B).command.args
      const spoils = {
        name: 'SPOILS_STORED',
        consequence: expect.stringContaining(`${SELECT_B} at ${formatUtc(time)}`),
      }
      expect(hazards(BYPASS)).toEqual([spoils])
      run(5)
      expect(hazards(BYPASS)).toEqual([spoils])
      expect(hazards('PAC_INHIBIT seconds=30')).toEqual([])
      queue(BYPASS)
      run(320)
      expect(read('DSN_TELEMETRY_LOCK')).toBe('NO')
    },
  )

  test('a cancel spoils the command that relied on the one it removes', () => {
    const { store, run, hazards } = flight()
    store(100, 'SSPA_SET sspa=A mode=OFF')
    store(110, 'SSPA_SET sspa=A mode=LUMPED')
    run(3)
    expect(hazards('CDH_CANCEL_TAG tag=1')).toMatchObject([
      { consequence: expect.stringMatching(/LUMPED.*interlock/) },
    ])
    expect(hazards('CDH_CANCEL_TAG tag=2')).toEqual([])
  })

  test('a stored command that was a hazard already is not blamed on the next', () => {
    const { store, hazards } = flight()
    store(100, 'PAC_BYPASS_INDEX table=BACK index=100')
    expect(hazards('XPDR_SET_RATE bps=100000')).toEqual([])
  })

  test('in a plan, the row that spoils it is the one that is named', () => {
    const { ground, store, row } = flight()
    store(300, SELECT_B)
    const plan = [row(0, 'NOOP'), row(10, 'GNC_HOLD'), row(20, BYPASS), row(30, 'NOOP'), row(400, 'PAC_GNC')]
    const { commands, outages } = foresee(ground, { plan }).timeline
    const named = commands.flatMap(({ row: at, hazards }) => hazards.map(({ name }) => `${at} ${name}`))
    expect(named).toEqual(['2 SPOILS_STORED', 'null STALE_WORD', 'null LOSES_LOCK'])
    const spans = outages.map(({ lost, back, cause }) => [
      lost.onBoardS - ground.timeS,
      back.onBoardS - ground.timeS,
      cause,
    ])
    expect(spans).toEqual([[300, 406, 'weak']])
  })

  test('a cancel that is sent less than a light time ahead says that it comes too late', () => {
    const { store, run, hazards, queue } = flight('commissioning', { link: 'real' })
    const [first, second] = [store(295, 'BUS_SELECT bus=B'), store(310, 'NOOP')]
    run(205)
    expect(hazards('CDH_CANCEL_TAG tag=1')).toEqual([
      { name: 'TOO_LATE', consequence: expect.stringContaining('BUS_SELECT') },
    ])
    expect(hazards('CDH_CLEAR_TAGS')).toMatchObject([{ name: 'TOO_LATE' }])
    expect(hazards('CDH_CANCEL_TAG tag=2')).toEqual([])
    for (const tag of [1, 2]) queue(`CDH_CANCEL_TAG tag=${tag}`)
    run(230)
    expect([first.effect, second.effect]).toEqual(['seen', 'erased'])
  })

  test('a procedure is told the same whether its fold is kept or made afresh, and sees a fault', () => {
    const { ground, queue, run, fault } = flight('commissioning', { link: 'real' })
    const kept = new Lookahead(ground)
    const asked = [{ command: parseCommand('SSPA_SET sspa=B mode=OFF') }]
    const names = new Set()
    for (let turn = 0; turn < 40; turn++) {
      if (turn === 20) fault('SSPA_FAIL sspa=A')
      queue(turn % 3 === 0 ? BYPASS : 'PAC_GNC')
      const hazards = kept.hazardsOf(asked)
      expect(hazards).toEqual(new Lookahead(ground).hazardsOf(asked))
      for (const { name } of hazards.flat()) names.add(name)
      run(7)
    }
    expect([...names]).toEqual(['STALE_WORD', 'LAST_SSPA'])
  })
})

describe('the timeline', () => {
  test("gives each command's fate", () => {
    const { ground, row, at } = flight('commissioning', { link: 'real' })
    const plan = [
      { sendS: 0, command: at(10, 'NOOP') },
      { sendS: 0, command: at(900, 'NOOP') },
      row(10, 'SSPA_SET sspa=A mode=FRONT'),
      row(20, 'CDH_RESET'),
      row(25, 'NOOP'),
      row(40, 'NOOP'),
    ]
    const fates = foresee(ground, { plan }).ways.sort((a, b) => a.row - b.row)
    expect(fates.map(({ fate }) => fate)).toEqual(['refused', 'erased', 'rejected', 'runs', 'lost', 'runs'])
  })

  test('has the roll at the time when the Sun-probe-Earth angle crosses 90°, three days ahead', () => {
    const { ground } = fly('handover', { startS: parseTime('2005-03-12T10:00Z') })
    const { rolls, outages, samples } = foresee(ground, { untilS: ground.timeS + 30 * DAY_S }).timeline
    expect(rolls).toMatchObject([{ to: 'BACK' }])
    // SPE gains 0.3° a day, so the field of view's 0.001° of tolerance puts it off by up to five minutes.
    expect(Math.abs(rolls[0].startS - parseTime('2005-03-15T10:15:30Z'))).toBeLessThan(150)
    // Half a turn at 0.3° a second.
    expect(Math.abs(rolls[0].endS - rolls[0].startS - 600)).toBeLessThan(5)
    expect(outages.at(-1)).toMatchObject({ back: null, cause: 'weak' })
    expect(samples.at(-1).onBoardS).toBe(ground.timeS + 7 * DAY_S)
    expect(samples.length).toBeLessThan(1500)
  })

  test('has the start of a conjunction to the second, and commands sent into it are lost', () => {
    const far = fly('conjunction', { link: 'real' }).ground
    const [{ startS }] = foresee(far, { untilS: Infinity }).timeline.conjunctions
    const { ground, run, read, row } = flight('conjunction', { link: 'real', startS: startS - 20 })
    const { outages, commands } = foresee(ground, { plan: [row(0, 'NOOP'), row(30, 'NOOP')] }).timeline
    expect(commands.map(({ fate }) => fate)).toEqual(['runs', 'lost'])
    expect(outages).toMatchObject([{ lost: { onBoardS: startS }, cause: 'conjunction' }])
    run(outages[0].lost.receivedS - ground.timeS - 1)
    expect(read('DSN_TELEMETRY_LOCK')).toBe('YES')
    run(1)
    expect(read('DSN_TELEMETRY_LOCK')).toBe('NO')
  })

  test('follows momentum control for hours, in every parameter', () => {
    const { ground, send, run, read } = fly('mercury-orbit')
    send('GNC_MOMENTUM x=0.1 y=0 z=-0.1')
    const untilS = ground.timeS + 4 * 3600
    const expected = foresee(ground, { untilS }).valuesAt(untilS)
    run(untilS - ground.timeS)
    for (const name of FORECAST_PARAMETERS) {
      if (typeof expected[name] !== 'number') expect(read(name), name).toBe(expected[name])
      else
        expect(Math.abs(read(name) - expected[name]), name).toBeLessThan(
          /DSN|GND|TEMP/.test(name) ? 0.3 : 0.02,
        )
    }
  })

  test('has an upload as one row, which ends about when the real one is verified', () => {
    const { ground, finish } = fly('commissioning', { link: 'real' })
    const upload = {
      array: 'FRONT',
      memories: ['RAM', 'EEPROM'],
      words: LAUNCH_TABLES.FRONT.map((word) => (word ^ 1) >>> 0),
    } as const
    const forecast = foresee(ground, { plan: [{ sendS: 0, upload }] })
    const { commands } = forecast.timeline
    expect(new Set(commands.map(({ row, fate }) => `${row} ${fate}`))).toEqual(new Set(['0 runs']))
    expect(forecast.valuesAt(Infinity).TBL_FRONT_RAM_CRC).toBe(tableCrc(upload.words))
    finish(uploadTable(ground, upload))
    expect(Math.abs(commands.at(-1).heardS - ground.timeS)).toBeLessThan(15)
  })

  test('owns up to a turn with no end, and to telemetry that its trajectory does not explain', () => {
    const { ground, row } = flight()
    const plan = [row(0, 'GNC_SKI state=DISABLED'), row(0, 'GNC_ROTATE_Z rate=0.2')]
    const { samples, doubts } = foresee(ground, { plan, untilS: Infinity }).timeline
    expect(doubts).toEqual([expect.stringContaining('the turn is sampled only')])
    // 3,600 close steps, then a week of 5-minute ones, each with at most two more where a lock is due.
    expect(samples.length).toBeLessThan(3600 + (3 * 7 * DAY_S) / 300)

    const other = fedGround('instant', parseTime('2005-03-15T10:00Z'))
    other.feed(3)
    expect(foresee(other.ground).timeline).toMatchObject({
      rolls: [],
      doubts: [expect.stringContaining('no trajectory')],
    })
  })
})

test('an inhibit is expected to be over while telemetry still counts it down', () => {
  const { ground, queue, run, read } = fly('commissioning', { link: 'real' })
  const record = queue('PAC_INHIBIT seconds=60')
  expect(expectedOf(ground)).toMatchObject({
    now: { PAC_INHIBIT_LEFT: 0 },
    onArrival: { PAC_INHIBIT_LEFT: 60 },
  })
  run(1)
  run(record.flight.earliestAnswerS - ground.timeS + 10)
  expect(read('PAC_INHIBIT_LEFT')).toBe(50)
  expect(expectedOf(ground)).toMatchObject({ now: { PAC_INHIBIT_LEFT: 0 }, doubts: [] })
  expect(expectedOf(fly().ground)).toBeNull()
})
