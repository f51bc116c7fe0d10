import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatCommand, parseCommand } from '@shared/dictionary/command-text'
import { COMMAND_NAMES, definitionOf, type Command } from '@shared/dictionary/commands'
import type { Field } from '@shared/dictionary/fields'
import { significanceOf } from '@shared/dictionary/hazards'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { attempt } from '@shared/input/errors'
import { timeTagged } from '@shared/packets/command-packet'
import { parseCommandLine } from '@shared/procedure/step'
import { describeCommand } from '@shared/records/command'
import { bytesToHex } from '@shared/text/numbers'

function anyValue(field: Field): fc.Arbitrary<string | number> {
  if (field.kind === 'enum') return fc.constantFrom(...field.labels)
  if (field.kind === 'bytes')
    return fc.uint8Array({ minLength: field.sizeBytes, maxLength: field.sizeBytes }).map(bytesToHex)
  const { min, max } = field
  return field.encoding === 'f64'
    ? fc.double({ min, max, noNaN: true }).map((value) => value + 0)
    : fc.integer({ min, max })
}

const anyCommand = fc.constantFrom(...COMMAND_NAMES).chain((name) => {
  const fields = Object.entries(definitionOf(name).args)
  const args = fc.record(Object.fromEntries(fields.map(([key, field]) => [key, anyValue(field)])))
  return args.map((values) => ({ name, args: { ...values } }) as Command)
})

test('any command reads back from its text, in any letter case', () => {
  fc.assert(
    fc.property(anyCommand, (command) => {
      expect(parseCommand(formatCommand(command).toLowerCase())).toEqual(command)
    }),
    { numRuns: 500 },
  )
})

test('a recalled time tag reads back as the same command for the same time', () => {
  const storable = anyCommand.filter(({ name }) => name !== 'CDH_TIME_TAG')
  fc.assert(
    fc.property(storable, fc.integer({ min: 0, max: 0xffffffff }), (command, timeS) => {
      expect(parseCommandLine(describeCommand(timeTagged(timeS, command)))).toMatchObject({
        command,
        at: { timeS },
      })
    }),
  )
})

test('damaged text gives a command that is in range, or a message', () => {
  const junk = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('=', ' ', '-', '.5', 'e999', '__proto__=', ' constructor=1'),
  )
  fc.assert(
    fc.property(anyCommand, fc.nat(), junk, (command, place, inserted) => {
      const text = formatCommand(command)
      const at = place % (text.length + 1)
      const { value, error } = attempt(() => parseCommand(text.slice(0, at) + inserted + text.slice(at)))
      if (value) expect(parseCommand(formatCommand(value))).toEqual(value)
      else expect(error.message).toMatch(/^.{10,300}$/)
    }),
    { numRuns: 2000 },
  )
})

test('every parameter that verifies a command exists', () => {
  fc.assert(
    fc.property(anyCommand, ({ name, args }) => {
      for (const template of Object.keys(definitionOf(name).shows ?? {}))
        expect(PARAMETER_NAMES).toContain(
          template.replace(/\{(\w+)\}/, (_, key) => (args as Record<string, string>)[key] ?? ''),
        )
    }),
    { numRuns: 500 },
  )
})

test('significance is that of the worst hazard', () => {
  const levels = (['NOOP', 'PAC_BYPASS_INDEX', 'SSPA_SET'] as const).map(
    (name) => significanceOf(definitionOf(name).hazards).level,
  )
  expect(levels).toEqual(['normal', 'vital', 'critical'])
})
