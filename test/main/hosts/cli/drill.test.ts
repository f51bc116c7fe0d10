import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'
import { SAMPLE } from '../../drills/sample'

test.each([
  ['as it is', '', '', 0, /Passed\n[^]*seed 2[^]*Passed/],
  ['with a useless solution', 'bps=50000', 'bps=104000', 1, /does not meet every objective/],
  ['with a failing solution', 'TIMEOUT 5m', 'TIMEOUT 1', 1, /failed at .*\(solution\):1/],
  ['with nothing to do', 'DSN_MARGIN >= 9', 'DSN_MARGIN >= 1', 1, /doing nothing meets/],
  ['with a mistake', 'STICK_DEAD', 'STICK_DED', 2, /own.yaml:\d+: .*STICK_DEAD/],
])("the manual's example %s", async (_, from, to, status, output) => {
  const path = join(scratchFolder(), 'own.yaml')
  writeFileSync(path, SAMPLE.replace(from, to))
  const result = await boresight('drill', path, '--seeds', status === 0 ? '2' : '1')
  expect(result.stdout + result.stderr).toMatch(output)
  expect(result.status).toBe(status)
})

test('a shipped drill goes by its number, and its debrief can be saved', async () => {
  const path = join(scratchFolder(), 'debrief.html')
  expect((await boresight('drill', '1', '--html', path)).status).toBe(0)
  expect(readFileSync(path, 'utf8')).toContain('Debrief: Left in bypass')
})
