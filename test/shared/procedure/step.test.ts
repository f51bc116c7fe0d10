import { describe, expect, it } from 'vitest'
import { parseCommand } from '@shared/dictionary/command-text'
import { parseCommandLine } from '@shared/procedure/step'
import { parseStep } from '../../support/steps'

const NOON_S = Date.UTC(2004, 9, 24, 12) / 1000

describe('arguments', () => {
  const readers = [
    (text: string) => ({ command: parseCommand(text) }),
    (text: string) => parseCommandLine(text),
    (text: string) => parseStep(`SEND ${text}`),
    (text: string) => parseStep(`AT +1m SEND ${text} NOWAIT`),
  ]

  it.each([
    ['PAC_BYPASS_WORD word=0x89ABCDEF', { word: 2309737967 }],
    ['PAC_BYPASS_WORD word=0xffffffff', { word: 4294967295 }],
    ['PAC_BYPASS_WORD word=2309737967', { word: 2309737967 }],
    ['pac_bypass_index TABLE=back index=0', { table: 'BACK', index: 0 }],
    ['PAC_INHIBIT seconds=0', { seconds: 0 }],
    ['GNC_ROTATE_Z rate=-.25', { rate: -0.25 }],
    ['GNC_ROTATE_Z rate=-2.5e-1', { rate: -0.25 }],
  ])('reads %s alike everywhere', (text, args) => {
    for (const read of readers) expect(read(text)).toMatchObject({ command: { args } })
  })

  it.each([
    ['PAC_BYPASS_WORD word=0x100000000', /word must be .* to 0xFFFFFFFF/],
    ['PAC_BYPASS_INDEX table=BACK index=45.5', /index must be .* 0 to 120/],
    ['PAC_BYPASS_INDEX table=BACK index=4x', /index must be .* 0 to 120/],
    ['PAC_BYPASS_INDEX table= index=4', /table must be FRONT or BACK/],
    ['PAC_INHIBIT seconds=', /seconds must be .* 0 to 3600/],
    ['XPDR_SET_RATE bps=10,000', /"10,000" could mean 10 or 10000/],
  ])('refuses %s alike everywhere', (text, message) => {
    for (const read of readers) expect(() => read(text)).toThrow(message)
  })
})

describe('a step', () => {
  it.each([
    ['send noop expect  rejected', { expect: 'rejected', at: null }],
    ['SEND NOOP NoWait', { expect: 'nothing' }],
    ['SEND GNC_ROTATE_Z rate = −0,25', { command: { args: { rate: -0.25 } }, expect: 'accepted' }],
    ['AT +1.5m SEND NOOP', { at: { afterS: 90 } }],
    ['AT 2004-298T12:00:00 SEND NOOP', { at: { timeS: NOON_S } }],
    ['at 2004-10-24 14:00+02:00 send NOOP', { at: { timeS: NOON_S } }],
    ['WAIT 0', { durationS: 0 }],
    ['WAIT 0x10', { durationS: 16 }],
    ['wait 2H', { durationS: 7200 }],
    ['WAIT UNTIL GNC_SPE==60 WITHIN 1 TIMEOUT 1d', { condition: { within: { value: 1 } }, timeoutS: 86400 }],
    ['RECORD pac_index, GNC_SPE PAC_INDEX', { parameters: ['PAC_INDEX', 'GNC_SPE'] }],
    [
      'UPLOAD My  Tables/b.csv MEMORY=both table=back',
      { file: 'My  Tables/b.csv', array: 'BACK', memories: ['RAM', 'EEPROM'] },
    ],
    ['UPLOAD "b.csv" table=FRONT memory=RAM', { file: 'b.csv', memories: ['RAM'] }],
    ['UPLOAD calibration table=FRONT memory=RAM', { file: null }],
    ['FAULT uplink_drop', { fault: { name: 'UPLINK_DROP', args: { skip: 0, count: 1 } } }],
    ['PROMPT Is x = 1,5?  Say so', { text: 'Is x = 1,5?  Say so' }],
  ])('reads %s', (text, expected) => expect(parseStep(text)).toMatchObject(expected))

  it.each([
    ['SNED NOOP', 'did you mean SEND?'],
    ['NOOP', 'write SEND NOOP'],
    ['SEND PAC_GNS', 'did you mean PAC_GNC?'],
    ['SEND PAC_INHIBIT seconds=3601 EXPECT REJECTED', '0 to 3600'],
    ['SEND NOOP NOWAIT EXPECT REJECTED', 'may end in'],
    ['AT SEND NOOP', 'a UTC time or +duration'],
    ['AT +5 NOOP', 'then SEND'],
    ['AT 2004-02-30T00:00 SEND NOOP', 'not a date'],
    ['AT 2004-298T12:00:00.5 SEND NOOP', 'whole seconds'],
    ['AT 1960-001 SEND NOOP', 'time must be'],
    ['WAIT', 'needs a duration'],
    ['WAIT -5', 'not a duration'],
    ['WAIT 5 10', 'not a duration'],
    ['WAIT 4001d', '0 to 4000d'],
    ['WAIT UNTIL PAC_MODE == GNC', 'TIMEOUT'],
    ['RECORD', 'at least one'],
    ['UPLOAD table=BACK memory=RAM', 'the file is missing'],
    ['UPLOAD b.csv table=BACK', 'memory is missing'],
    ['UPLOAD b.csv table=SIDE memory=RAM', 'FRONT or BACK'],
    ['FAULT STICK_DEAD array=BACK stick=9', '1 to 8'],
    ['CLEAR BUS_DEAD bus=A', 'name alone'],
    ['PROMPT', 'needs the text'],
  ])('refuses %s', (text, message) => expect(() => parseStep(text)).toThrow(message))
})

describe('the command line', () => {
  it('takes the same steps, with SEND optional', () => {
    expect(parseCommandLine(' noop NOWAIT # blind')).toEqual(parseStep('SEND NOOP NOWAIT'))
    expect(parseCommandLine('AT 2004-298 12:00 UTC NOOP')).toMatchObject({ at: { timeS: NOON_S } })
    expect(parseCommandLine('CHECK PAC_INDEX == 45').kind).toBe('check')
  })

  it('says where a loop belongs', () => {
    expect(() => parseCommandLine('FOR i IN 1 2')).toThrow('in a procedure')
  })
})
