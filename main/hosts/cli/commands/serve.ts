import type { Command } from 'commander'
import { withConsoleOptions, type ConsoleFlags } from '../../open-console'
import { serveConsole } from '../../web/serve'
import { parseWholeNumber } from '../options'

export function register(program: Command): void {
  withConsoleOptions(program.command('serve'))
    .description('serve the console to a browser on this computer')
    .option('--port <n>', 'listen on this port; by default any free one')
    .action(({ port = '0', ...flags }: ConsoleFlags & { port?: string }) =>
      serveConsole(flags, { port: parseWholeNumber('--port', port, 0xffff), opensBrowser: false }),
    )
}
