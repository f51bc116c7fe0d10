/** Seeded plans, forecast once and then flown, with the station's readings as the truth. */
import fc from 'fast-check'
import { foresee } from '@main/ground/forecast/forecast'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { changeScenario, SHIPPED_SCENARIOS } from '@main/simulation/scenarios'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import type { LinkSample } from '@shared/records/forecast'

const side = fc.constantFrom('A', 'B')
const whole = (min: number, max: number) => fc.integer({ min, max })
const tenths = (limit: number) => whole(-10 * limit, 10 * limit).map((n) => n / 10)
const text = (parts: TemplateStringsArray, ...values: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...values).map((drawn) => String.raw(parts, ...drawn))

/** Commands that work on the array and attitude in use, so that most plans spend some time in lock. */
export function commandsFor({ read }: Rehearsal['ground']['telemetry']) {
  const [table, index, axis, rate] = [
    read('GNC_TABLE'),
    read('GNC_INDEX'),
    read('GNC_SUN_AXIS'),
    read('XPDR_RATE'),
  ]
  const boresight = table === 'FRONT' ? -45 : 135
  const edge = (offDeg: number) => ((boresight + offDeg + 540) % 360) - 180
  const sector = fc
    .tuple(whole(-60, -20), whole(20, 60))
    .map(([from, to]) => `from=${edge(from)} to=${edge(to)}`)
  return fc.oneof(
    fc.constantFrom('PAC_GNC', 'PAC_GNC', 'GNC_HOLD', 'CDH_RESET', 'NOOP', `GNC_DOWNLINK sun_axis=${axis}`),
    text`PAC_INHIBIT seconds=${fc.constantFrom(0, 40, 300)}`,
    text`PAC_BYPASS_INDEX table=${fc.constant(table)} index=${whole(Math.max(0, index - 14), Math.min(120, index + 14))}`,
    text`XPDR_SELECT transponder=${side}`,
    text`XPDR_SET_RATE bps=${whole(Math.ceil(rate / 2), Math.min(104_000, 12 * rate))}`,
    text`SSPA_SET sspa=${side} mode=${fc.constantFrom('OFF', table, table, 'FRONT', 'BACK', 'LUMPED')}`,
    text`GNC_DOWNLINK sun_axis=${fc.constantFrom(axis, axis, axis, 'MINUS_Y')} az=${tenths(15)} el=${tenths(15)}`,
    fc.oneof(
      text`GNC_MOMENTUM x=${tenths(2)} y=${tenths(2)} z=${tenths(2)}`,
      text`GNC_ROTATE_Z rate=${fc.constantFrom(-0.3, -0.1, 0.01, 0.2)}`,
      text`PAC_BYPASS_WORD word=${whole(0, 0xffffffff).map((word) => `0x${word.toString(16)}`)}`,
      text`GNC_SET_${fc.constantFrom('SCAN', 'FOV')} array=${fc.constant(table)} ${sector}`,
      text`GNC_SKI state=${fc.constantFrom('ENABLED', 'DISABLED')}`,
    ),
  )
}

const SPAN_S = 3000
const BELOW_PEAK_DB = 20

function powerAt(samples: LinkSample[], receivedS: number) {
  const at = samples.findLastIndex((sample) => sample.receivedS <= receivedS)
  const [from, to = from] = [samples[at], samples[at + 1]]
  const share = (receivedS - from.receivedS) / (to.receivedS - from.receivedS || 1)
  return (from.receivedDbm ?? NaN) + (share && share * ((to.receivedDbm ?? NaN) - (from.receivedDbm ?? NaN)))
}

const nearest = (times: number[], timeS: number) => Math.min(...times.map((other) => Math.abs(other - timeS)))

/** The worst errors of one plan. Each scenario takes every so many seeds. */
export function flyPlan(seed: number) {
  const scenario = SHIPPED_SCENARIOS[seed % SHIPPED_SCENARIOS.length]
  const rehearsal = Rehearsal.start(changeScenario(scenario, { link: 'real', seed }))
  const { ground } = rehearsal
  const { read, delayS } = ground.telemetry
  const startS = ground.timeS
  const row = fc.tuple(commandsFor(ground.telemetry), whole(0, 1500), fc.option(whole(30, 1200), { freq: 2 }))
  const [rows] = fc.sample(fc.noBias(fc.array(row, { minLength: 6, maxLength: 14 })), { seed, numRuns: 1 })
  const plan = rows
    .map(([line, afterS, tagS]) => {
      // Some go at once, and so share a cycle.
      const sendS = startS + (afterS % 3 === 0 ? afterS - (afterS % 500) : afterS)
      const command = parseCommand(line)
      return {
        sendS,
        command: tagS === null ? command : timeTagged(sendS + Math.ceil(delayS) + tagS, command),
      }
    })
    .sort((a, b) => a.sendS - b.sendS)
  const { samples, outages } = foresee(ground, { plan, untilS: startS + SPAN_S + Math.ceil(delayS) }).timeline
  const endS = samples.at(-1).receivedS
  const peakDbm = Math.max(
    read('DSN_RX_POWER') ?? -Infinity,
    ...samples.map((one) => one.receivedDbm ?? -Infinity),
  )

  const result = { name: `${scenario.name} ${seed}`, worstDb: 0, worstS: 0, seconds: 0, changes: 0 }
  const flown = { lost: [], back: [] }
  for (let was = read('DSN_TELEMETRY_LOCK'); ground.timeS < endS; was = read('DSN_TELEMETRY_LOCK')) {
    for (const { sendS, command } of plan) if (sendS === ground.timeS) ground.commanding.send(command, 'line')
    rehearsal.step()
    const [lock, powerDbm] = [read('DSN_TELEMETRY_LOCK'), read('DSN_RX_POWER')]
    if (lock !== was) flown[lock === 'YES' ? 'back' : 'lost'].push(ground.timeS)
    if (lock !== 'YES' || powerDbm < peakDbm - BELOW_PEAK_DB) continue
    result.worstDb = Math.max(result.worstDb, Math.abs(powerAt(samples, ground.timeS) - powerDbm) || 0)
    if (Number.isNaN(powerAt(samples, ground.timeS))) result.worstDb = Infinity
    result.seconds++
  }
  for (const kind of ['lost', 'back'] as const) {
    const foreseen = outages
      .flatMap((outage) => outage[kind]?.receivedS ?? [])
      .filter((timeS) => timeS > startS)
    const errors = [
      ...flown[kind].map((s) => nearest(foreseen, s)),
      ...foreseen.map((s) => nearest(flown[kind], s)),
    ]
    result.worstS = Math.max(result.worstS, ...errors)
    result.changes += flown[kind].length
  }
  return result
}
