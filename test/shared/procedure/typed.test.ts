import { describe, expect, test } from 'vitest'
import { parseArguments } from '@shared/dictionary/command-text'
import { COMMANDS } from '@shared/dictionary/commands'
import { parseCommandLine } from '@shared/procedure/step'
import { compileProcedure } from '../../support/procedure'

const inProcedure = (line) => compileProcedure('p.proc', line).steps[0].step
const bypass = { command: { name: 'PAC_BYPASS_INDEX', args: { table: 'BACK', index: 44 } } }
const noop = { command: { name: 'NOOP' } }
const args = (values) => ({ command: { args: values } })
const check = (operator, value, within = 0) => ({
  condition: { operator, against: { value }, within: { value: within } },
})

describe.each([
  ['a procedure', inProcedure],
  ['the command line', parseCommandLine],
])('%s', (_, read) => {
  test.each([
    ...[
      '•\t',
      '1.\t',
      '12) ',
      '(a) ',
      'b. ',
      '- ',
      '– ',
      '* ',
      '\uf0b7\t',
      '- [ ] ',
      '4.2.1 ',
      'Step 3: ',
    ].map((mark) => [`${mark}SEND NOOP`, noop]),
    ['\u202aＳＥＮＤ\u00a0NOOP\u202c', noop],
    ['SEND PAC_BYPASS_INDEX table=BACK, index=44', bypass],
    ['SEND PAC_BYPASS_INDEX table=BACK,index=44;', bypass],
    ['SEND PAC_BYPASS_INDEX table=“BACK” index=‘44’', bypass],
    ['SEND PAC_BYPASS_INDEX table = « BACK » index = 44', bypass],
    ['SEND PAC_BYPASS_\xadINDEX table=BACK index=44', bypass],
    ['SEND PAC_BYPASS_INDEX table=BACK index=44.000', bypass],
    ['SEND GNC_DOWNLINK sun_axis=–Y az=1.500 el=−2,5 deg', args({ sun_axis: 'MINUS_Y', az: 1.5, el: -2.5 })],
    ['SEND GNC_ROTATE_Z rate=0.1 °/s NOWAIT', { ...args({ rate: 0.1 }), expect: 'nothing' }],
    ['SEND GNC_MOMENTUM x=1 Nms y=-1 N·m·s z=0', args({ x: 1, y: -1, z: 0 })],
    ['SEND PAC_INHIBIT seconds=060', args({ seconds: 60 })],
    ['SEND PAC_INHIBIT seconds=2 min', args({ seconds: 120 })],
    ['SEND PAC_INHIBIT seconds=00:01:30', args({ seconds: 90 })],
    ['SEND XPDR_SET_RATE bps=104\u202f000 bit/s', args({ bps: 104_000 })],
    ['SEND XPDR_SET_RATE bps=1.001 kbps', args({ bps: 1001 })],
    ['SEND PAC_BYPASS_WORD word=12345678', args({ word: 12_345_678 })],
    ['SEND PAC_BYPASS_WORD word=00000000', args({ word: 0 })],
    ['SEND PAC_BYPASS_WORD word=0x0123 4567', args({ word: 0x01234567 })],
    [
      'SEND TBL_DATA first=0 count=2 words=0x11223344, 0xAABBCCDD',
      args({ words: '11223344AABBCCDD'.padEnd(128, '0') }),
    ],
    ['CHECK PAC_MODE = GNC', check('==', 'GNC')],
    ['CHECK PAC_MODE ≠ “bypass index”', check('!=', 'BYPASS_INDEX')],
    ['CHECK GNC_SPE == 60° WITHIN 0.5°', check('==', 60, 0.5)],
    ['CHECK GNC_SPE = 60 ± 0,5 deg', check('==', 60, 0.5)],
    ['CHECK DSN_MARGIN > 3 dB', check('>', 3)],
    ['CHECK DSN_RX_POWER ≥ –150dBm', check('>=', -150)],
    ['CHECK DSN_LIGHT_TIME < 9 min', check('<', 540)],
    ['WAIT 5 seconds', { durationS: 5 }],
    ['WAIT 1,5 m', { durationS: 90 }],
    ['WAIT 00:01:30', { durationS: 90 }],
    ['WAIT UNTIL DSN_MARGIN > 3 dB TIMEOUT 1 h 30 min', { timeoutS: 5400 }],
    ['AT +2 min SEND NOOP', { at: { afterS: 120 } }],
    ['AT 14 Jan 2008 18:00 UTC SEND NOOP', { at: { timeS: Date.UTC(2008, 0, 14, 18) / 1000 } }],
    [
      'PROMPT Disconnect cable #3 only after the SSPA is off # why',
      { text: 'Disconnect cable #3 only after the SSPA is off' },
    ],
    ['2. PROMPT Say “go” – or not', { text: 'Say “go” – or not' }],
    ['WAIT 5 #3', { durationS: 5 }],
  ])('reads %j', (line, step) => expect(read(line)).toMatchObject(step))

  test.each([
    ['SEND PAC_BYPASS_WORD word=01234567', '0x01234567 or decimal 1234567'],
    ['SEND PAC_BYPASS_WORD word=012345E2', '0x012345E2 or decimal 1234500'],
    ['SEND PAC_BYPASS_WORD word=89ABCDEF', 'need 0x'],
    ['CHECK PAC_WORD != 01234567', '0x01234567 or decimal 1234567'],
    ['SEND XPDR_SET_RATE bps=104.000', '104 or 104000'],
    ['SEND PAC_INHIBIT seconds=1.000 s', '1 or 1000'],
    ['CHECK XPDR_RATE >= 104.000', '104 or 104000'],
    ['SEND GNC_DOWNLINK sun_axis=-Y az=1,500', '1.5 or 1500'],
    ['SEND GNC_DOWNLINK sun_axis=-Y az=\xad5', '5 or -5'],
    ['SEND GNC_DOWNLINK sun_axis=Y', 'sun_axis must be'],
    ['SEND GNC_DOWNLINK sun_axis=-Y az=1 rad', 'az is in °, not "rad"'],
    ['SEND XPDR_SET_RATE bps=10³', 'bps must be'],
    ['SEND XPDR_SET_RATE bps=10 kB/s', 'bps is in bit/s'],
    ['SEND PAC_BYPASS_INDEX table=BACK index=44°', 'index must be'],
    ['SEND TBL_DATA first=0 count=16 words=11223344', 'words has 8 hex digits, but count=16 needs 128'],
    ['SEND TBL_DATA first=0 count=1 words=112233 44556677', 'words must be'],
    ['SEND P\u0410C_GNC', 'not a Latin letter'],
    ['SEND \u202eNOOP', '<U+202E>'],
    ['CHECK DSN_MARGIN > 3 dBm', 'DSN_MARGIN is in dB, not "dBm"'],
    ['CHECK GNC_SPE == 60 WITHIN 1 %', 'GNC_SPE is in °'],
    ['WAIT 1:30', '1m30s or 1h30m'],
    ['WAIT 5 dB', 'not a duration'],
    ['AT 03/04/2008 12:00 SEND NOOP', '2008-04-03 or 2008-03-04'],
    ['-- SEND NOOP', 'unknown'],
    ['- [x] SEND NOOP', 'unknown'],
  ])('refuses %j', (line, message) => expect(() => read(line)).toThrow(message))
})

test('a scenario may be named with a typeset dash', () => {
  expect(compileProcedure('p.proc', 'SCENARIO ground‑test\nWAIT 1').scenario).toBe('ground-test')
})

test('a form takes the same, and says which field is wrong', () => {
  expect(parseArguments(COMMANDS.GNC_ROTATE_Z.args, { rate: ' −0,25 °/s ' })).toEqual({ rate: -0.25 })
  const refusing = (field) => expect.objectContaining({ place: { field } })
  expect(() => parseArguments(COMMANDS.XPDR_SET_RATE.args, { bps: '104.000' })).toThrow(refusing('bps'))
  const block = { first: '0', count: '2', words: '11223344' }
  expect(() => parseArguments(COMMANDS.TBL_DATA.args, block)).toThrow(refusing('words'))
})
