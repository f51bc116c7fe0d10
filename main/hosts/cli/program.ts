import { Command } from 'commander'
import { InputError } from '@shared/input/errors'
import { listChoices, quote } from '@shared/text/names'
import { description, version } from '../../../package.json'
import { withValuesJoined } from '../desktop/arguments'
import { launchDesktop } from '../desktop/launch'
import { withConsoleOptions, type ConsoleFlags } from '../open-console'
import { serveConsole } from '../web/serve'
import { runToEnd } from './ending'

/** Each file in `commands` adds one call. */
const CALLS = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  import: 'register',
  eager: true,
})

function offerVersion(command: Command): void {
  command.version(version).commands.forEach(offerVersion)
}

/** Before a call they would be the console's, and the call would run without them. */
function refuseEarlyOptions(program: Command, call: Command): void {
  const early = program.options.find(
    (option) => program.getOptionValueSource(option.attributeName()) === 'cli',
  )
  if (!early) return
  const isTaken = call.options.some(({ long }) => long === early.long)
  throw new InputError(
    isTaken
      ? `put ${early.long} after "${call.name()}"`
      : `"${call.name()}" takes no ${early.long}; leave it out`,
  )
}

/** `getReady` is the host's, for after the arguments are accepted and before any work. */
export async function runCli(args: string[], getReady?: () => Promise<void>): Promise<void> {
  const program = new Command('boresight').description(description).exitOverride()
  program.enablePositionalOptions().showHelpAfterError('(add --help for more)')
  for (const register of Object.values(CALLS)) register(program)
  offerVersion(program)
  program.hook('preSubcommand', refuseEarlyOptions)
  if (getReady) program.hook('preAction', getReady)
  withConsoleOptions(program)
    .allowExcessArguments()
    .action(async (flags: ConsoleFlags) => {
      const [call] = program.args
      const calls = program.commands.map((command) => command.name())
      if (call !== undefined) throw new InputError(`unknown call ${quote(call)}; use ${listChoices(calls)}`)
      const obstacle = await launchDesktop(withValuesJoined(args, program.options))
      if (obstacle === null) return
      console.log(`Electron cannot start (${obstacle}), so the console is served for a browser.`)
      await serveConsole(flags)
    })
  await runToEnd(() => program.parseAsync(args, { from: 'user' }))
}
