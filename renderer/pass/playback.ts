import type { Command } from '@shared/dictionary/commands'
import { timeTagged } from '@shared/packets/command-packet'
import { describeCommand } from '@shared/records/command'
import { call } from '../api/connection'
import { useCommanding } from '../commanding/store'

/** The commands are stored for later if what they played on arrival would find no dish in lock. A stop goes first. */
export async function startPlayback(rewindS?: number): Promise<void> {
  const { startS = null, stopS = null } = (await call('passes.playback')) ?? {}
  const rewind: Command[] = rewindS === undefined ? [] : [{ name: 'SSR_REWIND', args: { time: rewindS } }]
  const commands: Command[] = [...rewind, { name: 'SSR_PLAYBACK', args: { state: 'ENABLED' } }]
  const stop =
    stopS === null ? [] : [timeTagged(stopS, { name: 'SSR_PLAYBACK', args: { state: 'DISABLED' } })]
  const start = commands.map((command) => (startS === null ? command : timeTagged(startS, command)))
  await useCommanding().send({ lines: [...stop, ...start].map(describeCommand) })
}
