import { spawnSync } from 'node:child_process'
import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI } from '../e2e/support/hosts'
import { scratchFolder } from '../support/files'
import { report } from './figures'

/** Has the process say how much memory it held at most, in kB. */
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'

function boresight(...args: string[]) {
  const startMs = performance.now()
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--import', TELL_PEAK, CLI, ...args], {
    encoding: 'utf8',
  })
  expect(status, stderr).toBe(0)
  return { answer: JSON.parse(stdout), elapsedMs: performance.now() - startMs, peakMb: Number(stderr) / 1000 }
}

function fly(scenario: string, steps: string) {
  const folder = scratchFolder()
  const [procedure, archive] = [join(folder, 'wait.proc'), join(folder, 'wait.boresight')]
  writeFileSync(procedure, `SCENARIO ${scenario}\n${steps}\n`)
  const flown = boresight('run', procedure, '--json', '--archive', archive)
  const flownMs = Date.parse(flown.answer.end) - Date.parse(flown.answer.start)
  const mbPerDay = statSync(archive).size / 1e6 / (flownMs / 86_400_000)
  return { ...flown, speed: flownMs / flown.elapsedMs, mbPerDay }
}

/** Each day the recorder is rewound and played back, so that all of it reaches the archive. */
const playDaily = (days: number) => `FOR day FROM 1 TO ${days}
  WAIT UNTIL DSN_UPLINK == COMMAND TIMEOUT 2d
  SEND SSR_REWIND time=2011-04-19T00:00Z NOWAIT
  SEND SSR_PLAYBACK state=ENABLED NOWAIT
  WAIT 9h
END`

test('a week of dsn-week with its playbacks, beside mercury-orbit', () => {
  const pairs = [1, 2, 3, 4, 5].map(() => [fly('dsn-week', playDaily(7)), fly('mercury-orbit', 'WAIT 7d')])
  report(
    'dsn-week',
    pairs.map(([week]) => week.speed),
    '× real time',
  )
  report(
    'dsn-week against mercury-orbit',
    pairs.map(([week, orbit]) => week.speed / orbit.speed),
    '×',
  )
  report('Archive of dsn-week', [pairs[0][0].mbPerDay], 'MB a day')
})

test.each([7, 14, 28])('the most memory in %i days of dsn-week', (days) =>
  report(`Peak memory, ${days} days`, [fly('dsn-week', playDaily(days)).peakMb], 'MB'),
)

test('30 days of passes, from the start of the process to its end', () => {
  const runs = Array.from({ length: 5 }, () => boresight('passes', '--days', '30', '--json'))
  expect(runs[0].answer.tracks.length).toBeGreaterThanOrEqual(30)
  report(
    'boresight passes, 30 days',
    runs.map(({ elapsedMs }) => elapsedMs),
    'ms',
  )
})
