import { type Draft, commandingApi } from '@shared/api/methods/commanding'
import type { DraftPreview } from '@shared/api/commanding'
import type { Command } from '@shared/dictionary/commands'
import { InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import { parseCommandLine } from '@shared/procedure/step'
import { describeCommand, isPending, storedIn, type CommandRecord } from '@shared/records/command'
import { quote } from '@shared/text/names'
import { END_OF_TIME_S } from '../archive/database'
import { HISTORY_CSV_HEADER, historyCsvRows, searchHistory } from '../ground/commanding/history'
import { planHandover, safeSequence } from '../ground/forecast/plans'
import { preview } from '../ground/forecast/preview'
import type { Ground } from '../ground/ground'
import { uplinkedCommand } from '../ground/procedures/send-step'
import { heldByUpload } from '../ground/tables/ownership'
import { implement } from './feature'

/** Older ones come by a search of the archive, which keeps the topic small. */
const RECENT_COMMANDS = 40
const EXPORT_PAGE_ROWS = 100

function commandsOf({ lines, throughOff }: Draft, ground: Ground): Command[] {
  const commands = lines.flatMap((line) => {
    const step = parseCommandLine(line)
    if (step.kind !== 'send') throw new InputError(`${quote(line)} is a procedure step, not a command`)
    const command = uplinkedCommand(step, ground.timeS)
    return throughOff ? safeSequence(ground, command) : [command]
  })
  // Hazards are judged on the state that the commands leave together. A playback's are judged along its whole course.
  const together = commands.filter((command) => storedIn(command)?.command.name !== 'SSR_PLAYBACK')
  if (new Set(together.map(({ name, args }) => (name === 'CDH_TIME_TAG' ? args.time : null))).size > 1)
    throw new InputError('commands that are sent together must run at one time; send them one by one')
  return commands
}

function previewOf(commands: Command[], ground: Ground): DraftPreview {
  const foreseen = preview(ground, commands)
  const [held] = commands.flatMap((command) => heldByUpload(ground.tables.uploads, command) ?? [])
  return { ...foreseen, ...(held && { refusal: held, hazards: [] }), commands: commands.map(describeCommand) }
}

export const feature = implement(commandingApi, (desk) => {
  function archived(text: string): CommandRecord[] {
    const { archive, line } = desk.history
    return searchHistory(archive.records<CommandRecord>('command', line), text)
  }

  function* exporting(text: string): Sliced<string> {
    const { archive, line } = desk.history
    const lastId = archive.lastId('command')
    let csv = HISTORY_CSV_HEADER
    for (let afterId: number | undefined = 0; afterId !== undefined;) {
      yield afterId / (lastId || 1)
      const page: CommandRecord[] = archive.records('command', line, 0, END_OF_TIME_S, {
        afterId,
        limit: EXPORT_PAGE_ROWS,
      })
      csv += historyCsvRows(searchHistory(page, text))
      afterId = page.at(-1)?.id
    }
    return csv
  }

  return {
    methods: {
      'commands.preview': (asked) => previewOf(commandsOf(asked, desk.viewed), desk.viewed),
      'commands.send': ({ origin, confirmed = [], ...asked }) => {
        const { ground } = desk.live()
        const commands = commandsOf(asked, ground)
        const held = previewOf(commands, ground)
        if (held.hazards.some(({ name }) => !confirmed.includes(name))) return { held }
        // One refused command goes into the history as such. Of a plan, no part may go without the rest.
        if (held.refusal === null || commands.length === 1)
          for (const command of commands) ground.commanding.send(command, origin)
        if (held.refusal !== null) throw new InputError(held.refusal, { field: 'at' })
        return { held: null }
      },
      'commands.cancel': ({ id }) => {
        const { ground } = desk.live()
        if (ground.commanding.find(id)?.status !== 'queued')
          throw new InputError(
            'that command is no longer queued; one that has been radiated cannot be called back',
          )
        ground.apply({ kind: 'cancel', id })
      },
      'commands.handover': () => planHandover(desk.viewed),
      'commands.search': ({ query: text, limit }) => {
        const found = archived(text)
        return { records: found.slice(-limit).reverse(), total: found.length }
      },
      'commands.export': ({ query: text }) => desk.longWork.run('Exporting the commands', exporting(text)),
    },
    topics: {
      commands: () =>
        desk.viewed.commanding.records.filter(
          (record, at, all) => at >= all.length - RECENT_COMMANDS || isPending(record),
        ),
      storedCommands: () =>
        desk.viewed.timeTags.stored.map(({ tag, timeS, command }) => ({ tag, timeS, command })),
    },
  }
})
