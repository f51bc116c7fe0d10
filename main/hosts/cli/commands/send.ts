import type { Command } from 'commander'
import type { StepAnswer } from '../../../api/scripting/steps'
import { printable } from '../../../ground/procedures/reports/terminal'
import { BY_OPTION, DATA_DIR_OPTION, onConsole, type AttachFlags } from '../attaching'
import { FAILED, hearingStop, statusAfter } from '../ending'
import { filesOfStep } from '../travelling-files'

export function register(program: Command): void {
  program
    .command('send')
    .description('run one step on the running console')
    .argument('<step...>', 'a step of a procedure, with SEND optional')
    .option('--confirm', 'accept its hazards')
    .option(...BY_OPTION)
    .option(...DATA_DIR_OPTION)
    .action((words: string[], flags: AttachFlags) =>
      hearingStop((stop) => send(words.join(' '), flags, stop)),
    )
}

async function send(step: string, flags: AttachFlags, stop: AbortSignal): Promise<void> {
  const body = { step, confirm: flags.confirm, files: filesOfStep(step) }
  await onConsole('send', flags, async (client) => {
    const {
      status,
      message,
      warnings = [],
    } = await client.json<StepAnswer>('POST', '/steps', { body, signal: stop })
    for (const warning of warnings) console.error(printable(`warning: ${warning}`))
    if (status === 'passed') return console.log(printable(`ok ${step}${message && `  → ${message}`}`))
    console.error(printable(`${step} failed: ${message}`))
    process.exitCode = FAILED
  })
  if (stop.aborted) process.exitCode = statusAfter(stop.reason)
}
