import { execFileSync } from 'node:child_process'
import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI } from '../e2e/support/hosts'
import { scratchFolder } from '../support/files'
import { report } from './figures'

test('boresight import, a day of packets, from the start of the process to its end', () => {
  const folder = scratchFolder()
  const boresight = (...args: string[]) =>
    execFileSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8' })
  writeFileSync(join(folder, 'wait.proc'), 'SCENARIO commissioning\nWAIT 1d\n')
  boresight('run', 'wait.proc', '--archive', 'day.boresight')
  boresight('export', 'day.boresight', '--packets', 'day.bin')
  const startMs = performance.now()
  expect(boresight('import', 'day.bin', '-o', 'again.boresight')).toMatch(/^Imported 174,\d{3} packets/)
  const elapsedS = (performance.now() - startMs) / 1000
  report('Import, 1 d', [statSync(join(folder, 'day.bin')).size / 1e6 / elapsedS], 'MB/s')
})
