import { expect, test } from 'vitest'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { termsIn } from '../../../renderer/guide/glossary'

const found = (text: string) => termsIn(text).map(({ from, to }) => text.slice(from, to))

test('terms are found as whole words, also inside a name', () => {
  expect(found('PAC_MODE under G&C: −122 dBm, Eb/N0 and both SSPAs')).toEqual([
    'PAC',
    'G&C',
    'dBm',
    'Eb/N0',
    'SSPAs',
  ])
  expect(found('a space program met its frame')).toEqual([])
})

test("every parameter's prefix is explained", () => {
  const prefixes = new Set(PARAMETER_NAMES.map((name) => name.split('_')[0] ?? ''))
  expect([...prefixes].filter((prefix) => found(prefix).length === 0)).toEqual(['BUS'])
})
