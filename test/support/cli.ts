import { format } from 'node:util'
import { vi } from 'vitest'
import { runCli } from '@main/hosts/cli/program'

/** Runs the command line in this process, and gives what it printed and its exit status. */
export async function boresight(...args: string[]) {
  const printed = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).flatMap((stream) => [
    vi.spyOn(process[stream], 'write').mockImplementation((chunk, ...rest) => {
      printed[stream] += Buffer.from(chunk).toString()
      rest.find((argument) => typeof argument === 'function')?.()
      return true
    }),
    vi.spyOn(console, stream === 'stdout' ? 'log' : 'error').mockImplementation((...parts) => {
      printed[stream] += `${format(...parts)}\n`
    }),
  ])
  try {
    await runCli(args)
    return { ...printed, status: Number(process.exitCode ?? 0) }
  } finally {
    process.exitCode = undefined
    for (const spy of spies) spy.mockRestore()
  }
}
