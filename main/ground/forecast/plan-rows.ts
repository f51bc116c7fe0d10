/** From a plan's rows to the commands that would go up, each with its times. */
import type { Command } from '@shared/dictionary/commands'
import { EEPROM_WRITE_DURATION_S, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { BLOCK_COUNT, toBlocks } from '@shared/tables/blocks'
import { tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { dumpBlockS, exchangeS, sendBlocksS } from '../tables/load/time-left'
import type { Basis } from './basis'
import { Transmitter, type Arrival } from './itinerary'
import { lateTagRefusal } from './refusal'
import type { Setting } from './setting'

interface Upload {
  array: ArrayName
  words: PhaseTable
  memories: readonly Memory[]
}

/** `sendS` is when it is handed to the uplink, by the ground's clock; a past time means now. */
export type PlanRow = { sendS: number } & ({ command: Command } | { upload: Upload })

export interface Planned extends Arrival {
  /** Its place in the list that `expand` gives. */
  planned: number
  row: number
  /** Why the ground would not send it. It is then its `loss` too. */
  refusal: string | null
  /** For an upload's dump: when all of it will have come. */
  verifiedS?: number
}

interface Sending extends Pick<Planned, 'command' | 'row' | 'verifiedS'> {
  sendS: number
}

export const tablesOf = (plan: readonly PlanRow[]): PhaseTable[] =>
  plan.flatMap((row) => ('upload' in row ? [row.upload.words] : []))

/** For each memory, the blocks; a round trip later the commit and the dump. It is timed by the link as it is now. */
function uploadOf(
  { array: table, words, memories }: Upload,
  row: number,
  startS: number,
  ground: Basis,
): Sending[] {
  let sendS = startS
  return memories.flatMap((memory) => {
    const sendings: Sending[] = []
    const send = (command: Command): number => sendings.push({ command, row, sendS: Math.ceil(sendS) })
    send({ name: 'TBL_BEGIN', args: { table, memory, crc: tableCrc(words) } })
    for (const args of toBlocks(words)) send({ name: 'TBL_DATA', args })
    sendS += sendBlocksS(ground, BLOCK_COUNT)
    if (memory === 'EEPROM') send({ name: 'EEPROM_WRITE', args: { state: 'ENABLED' } })
    send({ name: 'TBL_COMMIT', args: {} })
    sendS += memory === 'EEPROM' ? EEPROM_WRITE_DURATION_S + 2 : 1
    const dumpS = Math.ceil(sendS)
    sendS = Math.ceil(sendS + exchangeS(ground, 2) + BLOCK_COUNT * dumpBlockS(ground))
    return [
      ...sendings,
      { command: { name: 'TBL_DUMP', args: { table, memory } }, row, sendS: dumpS, verifiedS: sendS },
    ]
  })
}

/** In the order in which they would leave, behind all that is queued. */
export function expand(plan: readonly PlanRow[], ground: Basis, setting: Setting): Planned[] {
  if (plan.length === 0) return []
  const transmitter = new Transmitter(ground, setting)
  const sendings = plan.flatMap((item, row): Sending[] => {
    const sendS = Math.max(Math.ceil(item.sendS), ground.timeS)
    return 'command' in item
      ? [{ command: item.command, row, sendS }]
      : uploadOf(item.upload, row, sendS, ground)
  })
  return sendings
    .sort((a, b) => a.sendS - b.sendS)
    .map(({ sendS, ...sending }, planned): Planned => {
      const { command } = sending
      const tried = command.name === 'CDH_TIME_TAG' ? transmitter.tryOut(command, sendS) : null
      const refusal = tried && lateTagRefusal(command, tried.arrivalS)
      // What is refused takes no time to send, and so must not stand in the way of what follows it.
      const way =
        refusal === null
          ? transmitter.send(command, sendS)
          : { ...transmitter.tryOut(null, sendS), loss: refusal }
      return { ...sending, ...way, source: 'planned', id: null, planned, refusal }
    })
}
