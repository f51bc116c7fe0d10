import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { holds, parametersOf, parseCondition } from '@shared/procedure/condition'
import { evaluate, parseExpression } from '@shared/procedure/expression'

const VALUES = { PAC_INDEX: 45, PAC_WORD: 0xf000_1234, XPDR_RATE: 1000, DSN_RX_POWER: -122, PAC_MODE: 'GNC' }
const read = (name) => VALUES[name] ?? null
const valueOf = (text: string) => evaluate(parseExpression(text), read)

describe('an expression', () => {
  it.each([
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['10 - 4 - 3', 3],
    ['24/4/2', 3],
    ['2 - -3 + +1', 6],
    ['-PAC_INDEX*2', -90],
    ['pac_index-1', 44],
    ['1e-1-1', -0.9],
    ['0.3 / 0.1', 3],
    ['PAC_WORD & 0xF000_0000', 0xf000_0000],
    ['PAC_WORD & -16', 0xf000_1230],
    ['7 & 3 + 1', 4],
    ['XPDR_RATE + 2 kbit/s / 2', 2000],
    ['DSN_RX_POWER − 0,5 dB', -122.5],
    ['2 min + 30 s', 150],
    ['3 dB', 3],
    ['PAC_MODE', 'GNC'],
    ['GNC_SPE * 0', null],
    ['1 / (PAC_INDEX - 45)', null],
    ['PAC_INDEX / 2 & 1', null],
    ['PAC_WORD * 2 & 1', null],
  ])('%s is %j', (text, value) => expect(valueOf(text)).toBe(value))

  it.each([
    ['1 +', 'a value must follow +'],
    ['(1 + 2', 'has no )'],
    ['1 + 2)', '")" does not belong'],
    ['2 ** 3', '"*" stands where a value should'],
    ['2 PAC_INDEX', 'does not belong'],
    ['PAC_INDEX / 0', 'divides by zero'],
    ['1e308 * 10', 'too large'],
    ['PAC_MODE + 1', 'PAC_MODE is not a number'],
    ['PAC_INDEX dB', 'does not belong'],
    ['DSN_MARGIN + 1 s', 'DSN_MARGIN is in dB'],
    ['2 parsecs', 'does not belong'],
    ['$x', 'unknown name "$x"'],
    ['constructor', 'unknown parameter'],
    ['PAC_WORD & 01234567', 'could mean'],
    [`${'('.repeat(4000)}1`, '200 terms'],
    [Array(201).fill('1').join('+'), '200 terms'],
  ])('refuses %.40s', (text, message) => expect(() => parseExpression(text)).toThrow(message))

  it('agrees with whole-number arithmetic done term by term', () => {
    const product = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 4 })
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.constantFrom('+', '-'), product), { maxLength: 6 }), (terms) => {
        const text = terms.map(([sign, factors]) => `${sign} ${factors.join('*')}`).join(' ')
        const sum = terms.reduce(
          (all, [sign, factors]) => all + factors.reduce((a, b) => a * b, +`${sign}1`),
          45,
        )
        expect(valueOf(`PAC_INDEX ${text}`)).toBe(sum)
      }),
      { seed: 1 },
    )
  })
})

describe('a joined condition', () => {
  const [yes, no] = ['PAC_INDEX == 45', 'PAC_MODE != GNC']

  it.each([
    [`${yes} AND ${no}`, false],
    [`${no} or ${yes}`, true],
    [`${yes} OR ${yes} AND ${no}`, true],
    [`${no} AND ${no} OR ${yes}`, true],
    [`(${yes} OR ${yes}) AND (${no})`, false],
    ['(PAC_INDEX + 1) * 2 == 92', true],
    ['PAC_WORD & 0x8888 == 0', true],
    ['PAC_WORD & 0x80000000 == 0x80000000', true],
    ['PAC_INDEX == 40 WITHIN 2 + 3 AND XPDR_RATE > 999 bit/s', true],
    ['PAC_INDEX != 40 WITHIN -PAC_INDEX', false],
    ['DSN_RX_POWER == -121 dBm WITHIN 1 dB', true],
  ])('%s is %s', (text, truth) => expect(holds(parseCondition(text), read)).toBe(truth))

  it('names each parameter once', () => {
    expect(parametersOf(parseCondition(`${yes} AND GNC_SPE < PAC_INDEX WITHIN GNC_Q0`))).toEqual([
      'PAC_INDEX',
      'GNC_SPE',
      'GNC_Q0',
    ])
  })

  it.each([
    [`${yes} AND`, 'the condition is missing'],
    [`GNC_SPE AND ${yes}`, 'not compared'],
    ['MODE == GNC', 'unknown parameter'],
    ['PAC_MODE & 1 == 0', 'not a number'],
    ['PAC_MODE == GNC WITHIN 1', 'not a number'],
    ['PAC_INDEX == 1 WITHIN PAC_MODE', 'WITHIN must be'],
    ['DSN_RX_POWER > -3 dB', 'is in dBm'],
    ['1 < PAC_INDEX < 50', 'does not belong'],
  ])('refuses %s', (text, message) => expect(() => parseCondition(text)).toThrow(message))
})
