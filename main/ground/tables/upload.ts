/** A table's way from the ground to verified memory: send, commit, dump, compare. */
import type { Command } from '@shared/dictionary/commands'
import type { ArrayName, Memory } from '@shared/hardware'
import { toBlocks } from '@shared/tables/blocks'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { confirmed } from '../commanding/confirm'
import type { Ground } from '../ground'
import { waitUntil, type Task } from '../tasks'

export interface UploadPlan {
  array: ArrayName
  memories: readonly Memory[]
  words: PhaseTable
}

export type UploadOutcome = { verified: true } | { verified: false; reason: string }

export function* uploadTable(
  ground: Ground,
  { array: table, memories, words }: UploadPlan,
): Task<UploadOutcome> {
  const { commanding, telemetry, tables } = ground
  ground.apply({ kind: 'table', words })
  for (const memory of memories) {
    const commands: Command[] = [
      { name: 'TBL_BEGIN', args: { table, memory, crc: tableCrc(words) } },
      ...toBlocks(words).map((args): Command => ({ name: 'TBL_DATA', args })),
      ...(memory === 'EEPROM' ? [{ name: 'EEPROM_WRITE', args: { state: 'ENABLED' } } as const] : []),
      { name: 'TBL_COMMIT', args: {} },
    ]
    for (const record of commands.map((command) => commanding.send(command, 'upload'))) {
      if (!(yield* confirmed(ground, record)))
        return { verified: false, reason: record.reason ?? 'telemetry stopped' }
    }
    yield* waitUntil(ground, () => telemetry.readFresh('TBL_STATE') === 'IDLE', commanding.answerWaitS)
    const dump = commanding.send({ name: 'TBL_DUMP', args: { table, memory } }, 'upload')
    yield* confirmed(ground, dump)
    const matches = (): boolean => {
      const dumped = tables.lastDump(table, memory)
      return (
        dumped !== null && dumped.timeS > dump.queuedS && words.every((word, at) => word === dumped.words[at])
      )
    }
    if (!(yield* waitUntil(ground, matches, commanding.answerWaitS))) {
      return { verified: false, reason: `the dump of ${memory} does not equal the table` }
    }
  }
  return { verified: true }
}
