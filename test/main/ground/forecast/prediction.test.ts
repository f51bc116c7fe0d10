import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { preview } from '@main/ground/forecast/preview'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { fly } from '../../../support/rehearsal'

type Flight = ReturnType<typeof fly>

function predict({ ground }: Flight, ...texts: string[]) {
  const { prediction } = preview(ground, texts.map(parseCommand))
  if (!prediction) throw new Error('no prediction')
  return prediction
}

const side = fc.constantFrom('A', 'B')
const array = fc.constantFrom('FRONT', 'BACK')
const tenths = (limit: number) => fc.integer({ min: -10 * limit, max: 10 * limit }).map((n) => n / 10)
const text = (parts: TemplateStringsArray, ...values: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...values).map((drawn) => String.raw(parts, ...drawn))

const randomCommand = fc.oneof(
  fc.constantFrom(
    'PAC_GNC',
    'PAC_GNC',
    'GNC_HOLD',
    'CDH_RESET',
    'PAC_INHIBIT seconds=0',
    'PAC_INHIBIT seconds=40',
  ),
  text`PAC_BYPASS_INDEX table=${array} index=${fc.integer({ min: 0, max: 120 })}`,
  text`PAC_BYPASS_INDEX table=BACK index=${fc.integer({ min: 35, max: 55 })}`,
  text`PAC_BYPASS_WORD word=${fc.integer({ min: 0, max: 0xffffffff })}`,
  text`XPDR_SELECT transponder=${side}`,
  text`XPDR_SET_RATE bps=${fc.integer({ min: 2000, max: 104000 })}`,
  text`SSPA_SET sspa=${side} mode=${fc.constantFrom('OFF', 'FRONT', 'BACK', 'LUMPED')}`,
  text`GNC_DOWNLINK sun_axis=${fc.constantFrom('PLUS_Y', 'PLUS_Y', 'MINUS_Y')} az=${tenths(15)} el=${tenths(15)}`,
  text`GNC_MOMENTUM x=${tenths(2)} y=${tenths(2)} z=${tenths(2)}`,
  text`GNC_ROTATE_Z rate=${fc.constantFrom(-0.3, -0.1, 0.2, 0.3)}`,
  text`GNC_SET_SCAN array=BACK from=${fc.integer({ min: 100, max: 130 })} to=170`,
)

describe('with no fault', () => {
  test.each([
    ['commissioning', 'instant', 20],
    ['mercury-orbit', 'instant', 15],
    ['commissioning', 'real', 8],
  ] as const)(
    '%s, %s link: random commands land within 0.3 dB, and lock does as foreseen',
    (scenario, link, numRuns) => {
      const seen = { held: 0, lost: 0 }
      fc.assert(
        fc.property(fc.array(randomCommand, { minLength: 8, maxLength: 8 }), (texts) => {
          const { ground, queue, run, read } = fly(scenario, { link })
          for (const command of texts) {
            const { prediction } = preview(ground, [parseCommand(command)])
            const record = queue(command)
            run(1)
            run((record.flight?.earliestAnswerS ?? NaN) - ground.timeS + (prediction?.afterS ?? 0))
            const marginDb = prediction?.marginDb ?? -Infinity
            if (marginDb >= 0) {
              expect(
                Math.abs((read('DSN_RX_POWER') ?? NaN) - (prediction?.receivedDbm ?? NaN)),
                command,
              ).toBeLessThan(0.3)
              expect(Math.abs((read('DSN_MARGIN') ?? NaN) - marginDb), command).toBeLessThan(0.3)
              seen.held++
            } else if (prediction && marginDb < -0.3) {
              expect(read('DSN_TELEMETRY_LOCK'), command).toBe('NO')
              seen.lost++
            }
            run(7)
            if (marginDb > 0.3) expect(read('DSN_TELEMETRY_LOCK'), command).toBe('YES')
          }
        }),
        { numRuns },
      )
      expect(seen.held).toBeGreaterThan(numRuns)
      expect(seen.lost).toBeGreaterThan(numRuns / 2)
    },
  )

  test('seven degrees off Earth costs about 4 dB', () => {
    const prediction = predict(fly(), 'PAC_BYPASS_INDEX table=BACK index=52')
    expect(prediction.changeDb).toBeCloseTo(-4, 0)
    expect(prediction).toMatchObject({ lock: 'holds', staleS: null, doubts: [] })
  })

  test('four sticks give 6 dB less than eight', () => {
    expect(predict(fly(), 'SSPA_SET sspa=A mode=OFF').changeDb).toBeCloseTo(-6, 0)
  })

  test('a new transponder costs a relock and no signal', () => {
    const prediction = predict(fly(), 'XPDR_SELECT transponder=B')
    expect(prediction.lock).toBe('relocks')
    expect(prediction.changeDb).toBeCloseTo(0, 5)
  })

  test('commands still on their way are allowed for', () => {
    const flight = fly('commissioning', { link: 'real' })
    flight.queue('PAC_BYPASS_INDEX table=BACK index=52')
    flight.run(100)
    expect(flight.read('PAC_MODE')).toBe('GNC')
    expect(predict(flight, 'PAC_GNC').changeDb).toBeCloseTo(4, 0)
  })

  test('a time-tagged command is predicted at its time, after those stored before it', () => {
    const { ground, run } = fly()
    ground.commanding.send(timeTagged(ground.timeS + 50, parseCommand('SSPA_SET sspa=A mode=OFF')), 'line')
    run(5)
    const changeAfter = (afterS: number) =>
      preview(ground, [timeTagged(ground.timeS + afterS, parseCommand('SSPA_SET sspa=A mode=BACK'))])
        .prediction?.changeDb
    expect(changeAfter(20)).toBeCloseTo(0, 5)
    expect(changeAfter(60)).toBeCloseTo(6, 0)
  })
})

describe('what the ground cannot know', () => {
  test('a hidden fault leaves the prediction as it was, and so makes it wrong', () => {
    const [healthy, faulty] = [fly(), fly()]
    faulty.fault('ATTITUDE_BIAS az=5 el=0')
    for (const flight of [healthy, faulty]) flight.run(2)
    const command = 'PAC_BYPASS_INDEX table=BACK index=50'
    const prediction = predict(faulty, command)
    expect(prediction.receivedDbm).toBe(predict(healthy, command).receivedDbm)
    expect(prediction.doubts).toEqual([expect.stringMatching(/already .* dB below/)])
    faulty.send(command)
    expect(faulty.read('DSN_RX_POWER')).toBeGreaterThan((prediction.receivedDbm ?? NaN) + 1)
  })

  test('stale telemetry is said to be so, and the way back is still foreseen', () => {
    const flight = fly()
    flight.queue('PAC_BYPASS_INDEX table=BACK index=60')
    flight.run(60)
    expect(predict(flight, 'PAC_GNC')).toMatchObject({ lock: 'returns', staleS: 60 })
  })

  test('an upset table, and a lost ephemeris, are owned up to', () => {
    const flight = fly()
    flight.fault('RAM_UPSET table=BACK index=3 bit=1')
    flight.run(1)
    expect(predict(flight, 'PAC_GNC').doubts).toEqual([expect.stringContaining('BACK RAM table')])
    flight.send('PAC_BYPASS_INDEX table=BACK index=45')
    flight.fault('EPHEMERIS_LOST')
    flight.run(1)
    expect(predict(flight, 'PAC_GNC')).toMatchObject({ lock: 'unknown', marginDb: null })
  })
})

test.each([
  [['PAC_INHIBIT seconds=60'], 'PAC_BYPASS_WORD word=0'],
  [[], 'SSPA_SET sspa=A mode=FRONT'],
  [[], 'GNC_SET_FOV array=BACK from=0 to=10'],
  [[], 'TBL_COMMIT'],
  [['TBL_BEGIN table=BACK memory=RAM crc=0', 'TBL_ABORT'], 'TBL_DATA first=0 count=1 words=00000000'],
])('after %j, the rejection of %s is foreseen with its reason', (before, command) => {
  const flight = fly()
  before.forEach(flight.send)
  const { rejection, prediction, hazards } = preview(flight.ground, [parseCommand(command)])
  expect(flight.send(command)).toMatchObject({ status: 'rejected', reason: rejection })
  expect([prediction, hazards]).toEqual([null, []])
})

test('a command that would arrive during a reset is foreseen to be lost', () => {
  const { ground, send, queue, run } = fly()
  send('CDH_RESET')
  const outcomes = [9, 1].map((waitS) => {
    run(waitS)
    return { loss: preview(ground, [parseCommand('NOOP')]).loss, record: queue('NOOP') }
  })
  run(40)
  expect(outcomes).toMatchObject([
    { loss: expect.stringContaining('resetting'), record: { status: 'unconfirmed' } },
    { loss: null, record: { status: 'accepted' } },
  ])
})
