import { describe, expect, test } from 'vitest'
import { definitionOf, type CommandName } from '@shared/dictionary/commands'
import { parseValue } from '@shared/dictionary/values'
import { attempt } from '@shared/input/errors'
import { parseCommandLine } from '@shared/procedure/step'
import { sendLine, timeFault } from '../../../renderer/commanding/entry'
import { packetParts } from '../../../renderer/commanding/forms/packet-parts'
import { searchCommands } from '../../../renderer/commanding/forms/search'
import { Recall } from '../../../renderer/commanding/line/recall'
import { parseStep } from '../../support/steps'

/** The value or the message, from a form, the command line and a procedure. */
function readEverywhere(name: CommandName, key: string, text: string) {
  const field = definitionOf(name).args[key]
  if (!field) throw new Error(`${name} has no ${key}`)
  const line = `${name} ${key === 'index' ? 'table=BACK ' : ''}${key}=${text}`
  const valueOf = (step: ReturnType<typeof parseStep>) =>
    step.kind === 'send' ? (step.command.args as Record<string, unknown>)[key] : null
  const readers = [
    () => parseValue(key, field, text),
    () => valueOf(parseCommandLine(line)),
    () => valueOf(parseStep(`SEND ${line}`)),
  ]
  return readers.map((read) => attempt(read)).map(({ value, error }) => error?.message ?? value)
}

describe('a form, the command line and a procedure', () => {
  test.each<[CommandName, string, string, number]>([
    ['PAC_BYPASS_WORD', 'word', '0x89ABCDEF', 2309737967],
    ['PAC_BYPASS_WORD', 'word', '0xffffffff', 4294967295],
    ['PAC_BYPASS_WORD', 'word', '2309737967', 2309737967],
    ['PAC_BYPASS_INDEX', 'index', '0', 0],
    ['PAC_INHIBIT', 'seconds', '0', 0],
    ['GNC_ROTATE_Z', 'rate', '-.25', -0.25],
    ['GNC_ROTATE_Z', 'rate', '-2.5e-1', -0.25],
    ['GNC_ROTATE_Z', 'rate', '−0,25', -0.25],
  ])('all take %s %s=%s', (name, key, text, value) => {
    expect(readEverywhere(name, key, text)).toEqual([value, value, value])
  })

  test.each<[CommandName, string, string, string]>([
    ['PAC_BYPASS_WORD', 'word', '0x100000000', '0x00000000 to 0xFFFFFFFF'],
    ['PAC_BYPASS_INDEX', 'index', '45.5', '0 to 120'],
    ['PAC_BYPASS_INDEX', 'index', '4x', '0 to 120'],
    ['PAC_INHIBIT', 'seconds', '', '0 to 3600 s'],
  ])('all refuse %s %s=%s, with its range', (name, key, text, range) => {
    expect(readEverywhere(name, key, text)).toEqual(
      Array(3).fill(expect.stringContaining(`${key} must be a whole number from ${range}`)),
    )
  })
})

test('a run time is a time or a delay, and cannot smuggle in another command', () => {
  expect(['', '+5m', '2004-298 12:30:00', '2004-10-24T14:30+02:00'].map(timeFault)).toEqual([
    null,
    null,
    null,
    null,
  ])
  expect(['soon', '5m', '2004-13-01', '+5m CDH_RESET #', '+5m SEND CDH_RESET'].map(timeFault)).not.toContain(
    null,
  )
})

test.each(['noop', 'at +5m pac_inhibit seconds=0x10', 'AT 2004-298 12:30 send noop'])(
  '%s can be spelt out for a procedure',
  (line) => {
    const step = parseCommandLine(line)
    expect(step.kind === 'send' && parseStep(sendLine(step))).toEqual(step)
  },
)

test('a search puts matching names before matching descriptions', () => {
  expect(searchCommands('bypass word')).toEqual(['PAC_BYPASS_WORD'])
  expect(searchCommands('reset')).toEqual(expect.arrayContaining(['CDH_RESET', 'TBL_DUMP']))
  expect(searchCommands('eeprom')[0]).toBe('EEPROM_WRITE')
  expect(searchCommands('(')).toEqual([])
})

test("a packet's bytes are cut at its arguments", () => {
  const parts = packetParts(
    { name: 'PAC_BYPASS_INDEX', args: { table: 'BACK', index: 52 } },
    '1065c0000004110134abcd',
  )
  expect(parts.map(({ label, bytes }) => `${label} ${bytes}`)).toEqual([
    'header 10 65 C0 00 00 04',
    'opcode 11',
    'table 01',
    'index 34',
    'CRC AB CD',
  ])
})

test('recall walks back without repeats, and returns what was being typed', () => {
  const recall = new Recall()
  for (const line of ['a', 'b', 'a']) recall.add(line)
  let line = 'unfinished'
  expect(([1, 1, 1, -1, -1, -1] as const).map((by) => (line = recall.step(by, line)))).toEqual([
    'a',
    'b',
    'b',
    'a',
    'unfinished',
    'unfinished',
  ])
})
