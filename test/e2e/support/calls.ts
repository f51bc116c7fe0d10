import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { scratchFolder } from '../../support/files'

/** A procedure, and the arguments that run it with a JUnit report in the place of an earlier one. */
export function plannedRun(text: string) {
  const folder = scratchFolder()
  const [procedure, report] = [join(folder, 'p.proc'), join(folder, 'r.xml')]
  writeFileSync(procedure, text)
  writeFileSync(report, 'an earlier pass')
  return { folder, args: ['run', procedure, '--junit', report], junit: () => readFileSync(report, 'utf8') }
}

/** Signals a long run once it has begun. */
export async function interruptRun(program: string, before: string[], signal: NodeJS.Signals, options = {}) {
  const { args, junit } = plannedRun('WAIT 30d')
  const child = spawn(program, [...before, ...args], { ...options, stdio: ['ignore', 'pipe', 'ignore'] })
  onTestFinished(() => void child.kill('SIGKILL'))
  child.stdout.once('data', () => child.kill(signal))
  const [status] = await once(child, 'exit')
  return { status, junit: junit() }
}
