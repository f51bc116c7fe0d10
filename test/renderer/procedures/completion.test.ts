import { describe, expect, it } from 'vitest'
import { completeStep } from '@renderer/procedures/completion'

const place = { variables: ['side'], scenarios: ['handover'], files: ['back.csv'] }
const inserts = (before: string, onCommandLine = false) =>
  completeStep(before, { ...place, onCommandLine }).suggestions.map(({ insert }) => insert)

describe('completion', () => {
  it.each([
    ['  che', ['CHECK ']],
    ['xpdr_sel', ['SEND XPDR_SELECT ']],
    ['SEND inhib', ['PAC_INHIBIT ']],
    ['SEND PAC_BYPASS_INDEX index=4 ', ['table=']],
    ['SEND PAC_BYPASS_INDEX table=', ['FRONT ', 'BACK ']],
    ['SEND XPDR_SELECT transponder=$', ['$side ']],
    ['SEND GNC_DOWNLINK sun_axis=PLUS_Y az=1 ', ['el=', 'NOWAIT ', 'EXPECT REJECTED ', 'UNCHECKED ']],
    ['SEND NOOP NOWAIT ', ['UNCHECKED ']],
    ['AT +5m ', ['SEND ']],
    ['AT +5m SEND BUS_SELECT ', ['bus=']],
    ['CHECK PAC_MODE ', ['== ', '!= ']],
    ['CHECK PAC_MODE==byp', ['BYPASS_INDEX ', 'BYPASS_WORD ']],
    ['CHECK PAC_INDEX == 1', []],
    ['WAIT UNTIL GNC_SPE > 90 ', ['WITHIN ', 'AND ', 'OR ', 'TIMEOUT ']],
    ['RECORD GNC_Q0 GNC_Q1 gnc_q', ['GNC_Q2 ', 'GNC_Q3 ']],
    ['UPLOAD ba', ['back.csv ']],
    ['UPLOAD back.csv table=BACK memory=e', ['EEPROM ']],
    ['FAULT SSPA_FAIL ', ['sspa=']],
    ['CLEAR SSPA_FAIL ', []],
    ['SCENARIO ', ['handover ']],
    ['FOR i FROM 1 ', ['TO ']],
    ['# SEND ', []],
  ])('after %j', (before, expected) => expect(inserts(before)).toEqual(expected))

  it('does not take a line that ends in `=` for a whole one', () => {
    expect(completeStep('SEND GNC_SKI state=').mayEnd).toBe(false)
    expect(completeStep('SEND GNC_SKI state=ENABLED ').mayEnd).toBe(true)
  })

  it('gives a range where there is no list, and says what to replace', () => {
    expect(completeStep('SEND PAC_INHIBIT seconds=12')).toMatchObject({
      from: 25,
      hint: expect.stringContaining('0 to 3600'),
    })
  })

  it('needs no SEND on the command line, and offers no loops there', () => {
    expect(inserts('xpdr_sel', true)).toEqual(['XPDR_SELECT '])
    expect(inserts('XPDR_SELECT ', true)).toEqual(['transponder='])
    expect(inserts('', true)).not.toContain('FOR ')
  })
})
