import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tableCrc } from '@shared/tables/phase-table'
import { boresight } from '../../../support/cli'
import { readCsv, referenceRows, scratchFolder } from '../../../support/files'

const SAMPLES = 'test/fixtures/sheets'
const REFERENCE = readFileSync(`${SAMPLES}/table-reference.csv`, 'utf8').replaceAll('\r', '')

function put(folder: string, name: string, text: string) {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

test('what was inferred goes to standard error, and the table comes back from its workbook', async () => {
  const book = join(scratchFolder(), 't.xlsx')
  const built = await boresight(
    'table',
    'build',
    `${SAMPLES}/cal-radians-units-row.csv`,
    '--array',
    'back',
    '-o',
    book,
  )
  expect(built.stderr).toContain('"coax" as coax phase in radians')
  expect(await boresight('table', 'show', book)).toEqual({ stdout: REFERENCE, stderr: '', status: 0 })
})

test('eight Touchstone files and the radiated phases build a table; one file alone does not', async () => {
  const folder = scratchFolder()
  const rows = readCsv(`${SAMPLES}/cal-reference.csv`)
  const cables = rows.map(({ stick, coax_deg }) =>
    put(folder, `stick${stick}.s2p`, `# MHz S MA\n8432 0 0 1 ${coax_deg} 1 0 0 0\n`),
  )
  const radiated = put(
    folder,
    'r.csv',
    `stick,rad_deg\n${rows.map((row) => `${row.stick},${row.rad_deg}\n`).join('')}`,
  )
  expect((await boresight('table', 'build', ...cables, radiated, '--array', 'back')).stdout).toBe(REFERENCE)
  expect(await boresight('table', 'build', cables[1], '--array', 'back')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/stick 2's cable is −18.4°[^]*no file gives stick 1, 3/),
  })
})

test("a procedure uploads each array's own table from a file that has both", async () => {
  const folder = scratchFolder()
  // Each array gets the other's launch table, so that neither check passes unaided.
  const tables = Object.entries({ FRONT: 'table-back.csv', BACK: 'table-front.csv' }).map(
    ([array, name]) => ({
      array,
      words: referenceRows(name).map(({ word }) => Number(word)),
    }),
  )
  const rows = tables.flatMap(({ array, words }) => words.map((word, index) => `${array},${index},${word}`))
  put(folder, 'both.csv', `array,index,word\n${rows.join('\n')}\n`)
  const steps = tables.map(
    ({ array, words }) =>
      `UPLOAD both.csv table=${array} memory=RAM\nCHECK TBL_${array}_RAM_CRC == 0x${tableCrc(words).toString(16)}\n`,
  )
  expect(await boresight('run', put(folder, 'p.proc', steps.join('')), '--link', 'hardline')).toMatchObject({
    status: 0,
  })
})
