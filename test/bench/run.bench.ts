import { execFileSync } from 'node:child_process'
import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DAY_S } from '@shared/time/utc'
import { CLI } from '../e2e/support/hosts'
import { scratchFolder } from '../support/files'
import { report } from './figures'

test.each([
  ['commissioning', 1, 5],
  ['commissioning', 5, 5],
])(
  'boresight run, %s, %i days, archive on, from the start of the process to its end',
  (scenario, days, runs) => {
    const folder = scratchFolder()
    const procedure = join(folder, 'wait.proc')
    writeFileSync(procedure, `SCENARIO ${scenario}\nWAIT ${days}d\n`)
    const samples = Array.from({ length: runs }, (_, run) => {
      const archive = join(folder, `${run}.boresight`)
      const startMs = performance.now()
      const output = execFileSync(process.execPath, [CLI, 'run', procedure, '--json', '--archive', archive])
      const elapsedS = (performance.now() - startMs) / 1000
      expect(JSON.parse(output.toString()).passed).toBe(true)
      return { speed: (days * DAY_S) / elapsedS, mbPerDay: statSync(archive).size / 1e6 / days }
    })
    report(
      `Run, ${scenario}, ${days} d`,
      samples.map(({ speed }) => speed),
      '× real time',
    )
    report(`Archive, ${scenario}, ${days} d`, [samples[0].mbPerDay], 'MB a day')
  },
)
