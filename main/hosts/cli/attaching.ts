/** What the calls that go to a running console have in common. */
import { BoresightError } from '../../api/scripting/errors'
import { printable } from '../../ground/procedures/reports/terminal'
import { ConsoleClient } from '../http/client'
import { dataFolderOf } from '../open-console'
import { FAILED } from './ending'

export interface AttachFlags {
  dataDir?: string
  by?: string
  confirm?: boolean
}

export const DATA_DIR_OPTION = ['--data-dir <folder>', 'the data folder that the console runs on'] as const
export const BY_OPTION = ['--by <name>', 'the name that the operator and the history see'] as const

/** What the console cannot do now is a failure, as a hazard is. Anything else that it refuses is bad input. */
export async function onConsole(
  call: string,
  flags: AttachFlags,
  work: (client: ConsoleClient) => Promise<void>,
): Promise<void> {
  try {
    await work(new ConsoleClient(dataFolderOf(flags), flags.by ?? `boresight ${call}`))
  } catch (error) {
    if (!(error instanceof BoresightError) || error.kind !== 'conflict') throw error
    const { hazards, message } = error
    const lines = hazards.map(
      ({ line, step, text }) => `${call === 'run' ? `line ${line}: ` : ''}${step}: ${text}`,
    )
    lines.push(hazards.length > 0 ? 'Nothing was sent. Add --confirm to accept these hazards.' : message)
    console.error(lines.map(printable).join('\n'))
    process.exitCode = FAILED
  }
}
