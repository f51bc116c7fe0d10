import { expect, test } from 'vitest'
import { WordEntry } from '../../../renderer/panels/word-entry'

test('hex and states follow each other, and the top bit stays positive', () => {
  const entry = new WordEntry(0)
  entry.setHex('0x09abcdef')
  expect(entry.states).toEqual(['0', '9', '10', '11', '12', '13', '14', '15'])
  entry.setState(1, '8')
  expect([entry.hex, entry.read()]).toEqual(['0x89ABCDEF', 2309737967])
})

test('while either side is bad there is no word, and mending the other mends it', () => {
  const entry = new WordEntry(0x12345678)
  entry.setState(3, '16')
  expect(() => entry.read()).toThrow('stick 3 must be a whole number from 0 to 15')
  entry.setHex('0x1')
  expect(entry.read()).toBe(1)
  entry.setHex('0x100000000')
  expect(() => entry.read()).toThrow('word must be')
  entry.setState(8, '2')
  expect(entry.read()).toBe(2)
})
