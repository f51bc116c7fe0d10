import type { Command } from '@shared/dictionary/commands'
import { timeTagged } from '@shared/packets/command-packet'
import { describeCommand } from '@shared/records/command'
import { call } from '../api/connection'
import { useCommanding } from '../commanding/store'

/** The commands are stored for later if what they played on arrival would find no dish in lock. */
export async function startPlayback(rewindS?: number): Promise<void> {
  const startS = await call('passes.playbackStart')
  const rewind: Command[] = rewindS === undefined ? [] : [{ name: 'SSR_REWIND', args: { time: rewindS } }]
  const commands: Command[] = [...rewind, { name: 'SSR_PLAYBACK', args: { state: 'ENABLED' } }]
  await useCommanding().send({
    lines: commands.map((command) =>
      describeCommand(startS === null ? command : timeTagged(startS, command)),
    ),
  })
}
