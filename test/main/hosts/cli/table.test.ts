import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'

const CALIBRATION = 'resources/calibration.csv'
const [FRONT, BACK] = ['test/reference/table-front.csv', 'test/reference/table-back.csv']
const text = (path: string) => readFileSync(path, 'utf8').replaceAll('\r', '')

function scratchFile(name: string, content: string) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, content)
  return path
}

test('build prints the reference tables, and writes either kind of file', async () => {
  expect(await boresight('table', 'build', CALIBRATION, '--array', 'front')).toEqual({
    stdout: text(FRONT),
    stderr: '',
    status: 0,
  })
  for (const name of ['t.csv', 't.bin']) {
    const path = join(scratchFolder(), name)
    await boresight('table', 'build', CALIBRATION, '--array', 'BACK', '-o', path)
    expect(readFileSync(path)).toHaveLength(name === 't.bin' ? 484 : text(BACK).length)
    expect((await boresight('table', 'show', path)).stdout).toBe(text(BACK))
  }
})

test('check passes a sound table, and fails a wrong one with its likely cause', async () => {
  expect(await boresight('table', 'check', BACK, '--array', 'back')).toMatchObject({ status: 0 })
  expect(await boresight('table', 'check', FRONT, '--array', 'back')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("other array's (FRONT)"),
  })
})

test('check judges by the calibration given', async () => {
  const drifted = scratchFile('c.csv', text(CALIBRATION).replace('BACK,3,35.1', 'BACK,3,125.1'))
  expect(await boresight('table', 'check', BACK, '--array', 'back', '--calibration', drifted)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('stick 3 by'),
  })
})

test('diff names each entry and stick', async () => {
  const changed = scratchFile('t.csv', text(BACK).replace('1,-59,0x0A1BFB2A', '1,-59,0x0A5BFB2A'))
  expect(await boresight('table', 'diff', BACK, BACK)).toMatchObject({ status: 0 })
  expect(await boresight('table', 'diff', BACK, changed)).toMatchObject({
    status: 1,
    stdout: 'index 1 (−59°): 0x0A1BFB2A → 0x0A5BFB2A; stick 3: 1→5\n1 of 121 entries differs, at stick 3.\n',
  })
})

test.each([
  [['show', 'nowhere.csv'], /nowhere.csv: no such file/],
  [['show', CALIBRATION], /calibration.csv: this is a calibration, not a table/],
  [['build', CALIBRATION, '--array', 'side'], /unknown array "side"; use FRONT or BACK/],
  [['build', CALIBRATION], /--array/],
  [
    ['build', CALIBRATION, '--array', 'back', '-o', 't.pdf'],
    /t.pdf: the name must end in .csv, .xlsx or .bin/,
  ],
])('table %j is bad input', async (args, message) => {
  expect(await boresight('table', ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
