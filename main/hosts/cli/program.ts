import { Command, CommanderError } from 'commander'
import { InputError } from '@shared/input/errors'
import { listChoices, quote } from '@shared/text/names'
import { description, version } from '../../../package.json'
import { launchDesktop } from '../desktop/launch'
import { withConsoleOptions, type ConsoleFlags } from '../open-console'
import { serveConsole } from '../web/serve'

const BAD_INPUT = 2

/** Each file in `commands` adds one call. One that fails a check sets `process.exitCode` to 1. */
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
  if (early) throw new InputError(`put ${early.long} after "${call.name()}"`)
}

export async function runCli(args: string[]): Promise<void> {
  const program = new Command('boresight').description(description).exitOverride()
  program.enablePositionalOptions().showHelpAfterError('(add --help for more)')
  for (const register of Object.values(CALLS)) register(program)
  offerVersion(program)
  program.hook('preSubcommand', refuseEarlyOptions)
  withConsoleOptions(program)
    .allowExcessArguments()
    .action(async (flags: ConsoleFlags) => {
      const [call] = program.args
      const calls = program.commands.map((command) => command.name())
      if (call !== undefined) throw new InputError(`unknown call ${quote(call)}; use ${listChoices(calls)}`)
      const obstacle = await launchDesktop(args)
      if (obstacle === null) return
      console.log(`Electron cannot start (${obstacle}), so the console is served for a browser.`)
      await serveConsole(flags)
    })
  try {
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    if (error instanceof InputError) console.error(error.message)
    else if (!(error instanceof CommanderError)) throw error
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT
  }
}
