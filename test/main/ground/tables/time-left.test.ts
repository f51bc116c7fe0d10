import { expect, test } from 'vitest'
import { dumpBlockS, timeLeftS } from '@main/ground/tables/load/time-left'
import { packetSizeBytes } from '@shared/packets/telemetry-packet'

const bits = (name) => 8 * packetSizeBytes(name)
const link = (kind, bps, delayS = 0) => ({
  link: kind,
  telemetry: { read: () => bps, delayS, housekeepingPeriodS: 2 },
})
const load = (changes) => ({
  memory: 'RAM',
  step: 'send',
  verifiedS: null,
  dumpedBlocks: 0,
  blocks: Array(8).fill({ status: 'unsent' }),
  ...changes,
})

test('a dump gets what housekeeping leaves, and at least a fiftieth', () => {
  expect(dumpBlockS(link('instant', bits('HOUSEKEEPING') / 2 + 100))).toBe(bits('TABLE_DUMP') / 100)
  expect(dumpBlockS(link('instant', 50))).toBe(bits('TABLE_DUMP'))
  expect([dumpBlockS(link('hardline', 50)), dumpBlockS(link('instant', null))]).toEqual([0, 0])
})

test('a load takes two exchanges, its write and its dump', () => {
  const fast = link('instant', null, 10)
  const staged = { blocks: Array(8).fill({ status: 'accepted' }) }
  const loads = [{}, staged, { memory: 'EEPROM' }, { verifiedS: 1 }].map(load)
  expect(loads.map((one) => timeLeftS(fast, one))).toEqual([44, 22, 51, 0])
  const slow = link('instant', 50)
  expect(timeLeftS(slow, load({ step: 'dump', dumpedBlocks: 5 }))).toBe(3 * bits('TABLE_DUMP'))
  expect(timeLeftS(slow, load(staged))).toBeCloseTo(
    8 * bits('TABLE_DUMP') + 2 + (2 * bits('ACKNOWLEDGEMENT')) / 50,
  )
})
