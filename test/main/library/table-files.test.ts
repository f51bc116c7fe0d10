import { expect, test } from 'vitest'
import { parseTableFile } from '@main/library/table-files'
import { referenceRows, textFile } from '../../support/files'

const BACK = referenceRows('table-back.csv')
  .map(({ index, word }) => `${index},${word}\n`)
  .join('')

test('a table in the folder is for the array that it states, and says what was passed over', () => {
  const { table: plain } = parseTableFile(textFile('t.csv', `index,word\n${BACK}`))
  expect([plain?.array(), plain?.account]).toEqual(['BACK', []])
  const { table } = parseTableFile(textFile('t.csv', `Front array\nindex,word\n${BACK}`))
  expect(table?.array()).toBe('FRONT')
  expect(table?.account).toContain('skipped line 1 (title): "Front array"')
})

test('a calibration in the folder says which unit was assumed', () => {
  const rows = [1, 2, 3, 4, 5, 6, 7, 8].map((stick) => `${stick},${10 * stick},0\n`).join('')
  const { calibrations } = parseTableFile(textFile('c.csv', `Stick,Cable,Radiated\n${rows}`))
  expect(calibrations?.[0].account.join()).toMatch('degrees, since no unit is given')
})
