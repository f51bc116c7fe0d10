/** How a call ends when the world around it fails, with real pipes, devices and signals. */
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/files'
import { interruptRun, plannedRun } from './support/calls'
import { CLI, startServer } from './support/hosts'

/** `"$@"` in the script is the call. */
const inShell = (script: string, args: string[]) =>
  spawnSync('bash', ['-c', script, '-', process.execPath, CLI, ...args], { encoding: 'utf8' })

test('a run whose reader has left still finishes, with its own status and report', async () => {
  const { args, junit } = plannedRun('WAIT 1\nCHECK PAC_INDEX == 3')
  const child = spawn(process.execPath, [CLI, ...args])
  child.stdout.destroy()
  child.stderr.destroy()
  expect(await once(child, 'exit')).toEqual([1, null])
  expect(junit()).toContain('failures="1" errors="0"')
})

test('standard output on a full device is status 2 with the cause, in the report too', () => {
  const { args, junit } = plannedRun('WAIT 1')
  for (const call of [args, ['xtce']]) {
    expect(inShell('"$@" >/dev/full', call)).toMatchObject({
      status: 2,
      stderr: 'standard output: the disk is full\n',
    })
  }
  expect(junit()).toContain('<error message="standard output: the disk is full"/>')
})

test('so is an archive that fills its disk part of the way through', () => {
  const { folder, args, junit } = plannedRun('WAIT 30d')
  const archive = join(folder, 'pass')
  const { status, stdout, stderr } = inShell('ulimit -f 400; "$@"', [...args, '--json', '--archive', archive])
  const cause = `${archive}: the disk refused a write; it may be full, read-only or gone`
  expect([status, stderr]).toEqual([2, `${cause}\n`])
  expect(JSON.parse(stdout)).toMatchObject({ passed: false, error: cause })
  expect(junit()).toContain(`<error message="${cause}"/>`)
})

test('a closed terminal aborts a run, which still reports', async () => {
  expect(await interruptRun(process.execPath, [CLI], 'SIGHUP')).toEqual({
    status: 129,
    junit: expect.stringContaining('the run is aborted'),
  })
})

test('a closed terminal ends a served console, which leaves its archive as one file', async () => {
  const folder = scratchFolder()
  const { server, stop } = await startServer(['serve', '--data-dir', folder])
  await stop('SIGHUP')
  expect(server.exitCode).toBe(0)
  expect(readdirSync(join(folder, 'rehearsals'))).toEqual([expect.stringMatching(/\.boresight$/)])
})
