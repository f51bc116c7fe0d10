import type { Command } from 'commander'
import { writeXtce } from '../../../exchange/xtce/xtce'
import { writeOutput } from '../output'

export function register(program: Command): void {
  program
    .command('xtce')
    .description('write the command and telemetry dictionary as XTCE 1.2')
    .option('-o, --output <file>', 'write this file; by default it is printed')
    .action(async ({ output }: { output?: string }) => {
      const xtce = await writeXtce()
      if (output === undefined) process.stdout.write(xtce)
      else writeOutput(output, xtce)
    })
}
