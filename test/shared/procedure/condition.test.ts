import { describe, expect, it } from 'vitest'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { holds, parseCondition } from '@shared/procedure/condition'
import { OPERATORS } from '@shared/procedure/syntax/formulas'

const judge = (text: string, values: Record<string, unknown>) =>
  holds(parseCondition(text), ((name: string) => values[name] ?? null) as ParameterReader)

describe('a condition', () => {
  it.each([
    ['== 45', [false, true, false]],
    ['!= 45', [true, false, true]],
    ['< 45', [true, false, false]],
    ['<= 45', [true, true, false]],
    ['> 45', [false, false, true]],
    ['>= 0x2D', [false, true, true]],
    ['== 46 WITHIN 1', [false, true, true]],
    ['!= 46 within 1', [true, false, false]],
    ['<= 44 WITHIN 1', [true, true, false]],
    ['>= 46 WITHIN 1', [false, true, true]],
  ])('judges 44, 45 and 46 by %s', (comparison, expected) => {
    expect([44, 45, 46].map((PAC_INDEX) => judge(`pac_index${comparison}`, { PAC_INDEX }))).toEqual(expected)
  })

  it('includes the edge of a decimal tolerance, and nothing past it', () => {
    expect(judge('GNC_SPE == 60 WITHIN 0.1', { GNC_SPE: 60.1 })).toBe(true)
    expect(judge('GNC_SPE == 60 WITHIN 0.1', { GNC_SPE: 60.1001 })).toBe(false)
  })

  it('measures an azimuth the short way round, and nothing else', () => {
    expect(judge('GNC_SUN_AZ == 180 WITHIN 0.5', { GNC_SUN_AZ: -179.8 })).toBe(true)
    expect(judge('GNC_SUN_AZ == -180', { GNC_SUN_AZ: 180 })).toBe(true)
    expect(judge('GNC_SUN_AZ == 180 WITHIN 0.5', { GNC_SUN_AZ: -179.4 })).toBe(false)
    expect(judge('PAC_INHIBIT_LEFT == 0 WITHIN 1', { PAC_INHIBIT_LEFT: 360 })).toBe(false)
  })

  it('compares labels, words with the top bit set, and two parameters', () => {
    expect(judge('PAC_MODE == gnc', { PAC_MODE: 'GNC' })).toBe(true)
    expect(judge('PAC_TABLE != GNC_TABLE', { PAC_TABLE: 'BACK', GNC_TABLE: 'BACK' })).toBe(false)
    expect(judge('PAC_WORD == 0x89ABCDEF', { PAC_WORD: 2309737967 })).toBe(true)
    expect(judge('PAC_WORD == SSPA_A_ECHO', { PAC_WORD: 0xffffffff, SSPA_A_ECHO: 0xfffffffe })).toBe(false)
  })

  it.each(OPERATORS)('never holds by %s when a side is missing', (operator) => {
    expect(judge(`PAC_INDEX ${operator} 0`, {})).toBe(false)
    expect(judge(`PAC_INDEX ${operator} GNC_INDEX`, { PAC_INDEX: 0 })).toBe(false)
  })

  it.each([
    ['GNC_SPF == 60', 'did you mean GNC_SPE?'],
    ['PAC_INDEX == GNC_INDX', 'did you mean GNC_INDEX?'],
    ['GNC_SPE =! 60', 'use ==, !=, <, <=, > or >='],
    ['GNC_SPE', 'not compared'],
    ['GNC_SPE ==', 'a value must follow'],
    ['PAC_MODE == AUTO', 'GNC, BYPASS_INDEX or BYPASS_WORD'],
    ['PAC_MODE == GNC_SPE', 'GNC, BYPASS_INDEX or BYPASS_WORD'],
    ['PAC_MODE > GNC', 'not a number'],
    ['GNC_SPE == PAC_MODE', 'PAC_MODE is not'],
    ['GNC_SPE == sixty', 'a number or another parameter'],
    ['GNC_SPE == 60 WITHIN -1', '0 or more'],
    ['GNC_SPE == 60 0.5', 'does not belong'],
  ])('refuses %s', (text, message) => expect(() => parseCondition(text)).toThrow(message))
})
