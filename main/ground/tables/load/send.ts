/** Fills the staging buffer: all the blocks at once, and then those that housekeeping does not show. */
import { EEPROM_WRITE_DURATION_S } from '@shared/dictionary/hardware'
import type { CommandRecord, CommandStatus } from '@shared/records/command'
import type { BlockStatus } from '@shared/records/upload'
import { BLOCK_COUNT, BLOCK_WORDS, toBlocks, type Block } from '@shared/tables/blocks'
import { wait, type Task } from '../../tasks'
import type { Load } from './load'
import { describeLoss, loadGone } from './problems'

const BLOCK_STATUS: Record<CommandStatus, BlockStatus> = {
  queued: 'queued',
  inFlight: 'inFlight',
  accepted: 'accepted',
  unconfirmed: 'unconfirmed',
  rejected: 'lost',
  cancelled: 'unsent',
  refused: 'unsent',
}

/** `isOpen` takes up the load that the buffer already holds. */
export function* sendBlocks(load: Load, isOpen: boolean): Task {
  const { run, record } = load
  const { ground } = run
  const { read } = ground.telemetry
  const begin = { table: run.record.array, memory: record.memory, crc: run.record.crc }
  let missing = isOpen ? takeStock(load, true) : toBlocks(run.plan.words)
  while (missing.length > 0) {
    load.attempt('send')
    const [corrupt, seenS] = [read('CDH_CORRUPT'), ground.evidence.madeS()]
    const opening: CommandRecord[] = isOpen ? [] : [run.send({ name: 'TBL_BEGIN', args: begin })]
    yield* load.observe([...opening, ...send(load, missing)])

    const wasOpen = opening.every(({ status }) => status === 'accepted')
    isOpen = run.isStaging(record) && read('TBL_STATE') === 'LOADING'
    const left = takeStock(load, isOpen)
    if (wasOpen && !isOpen) throw loadGone(run, record, seenS)
    if (left.length < missing.length) load.gained()
    missing = left
    if (missing.length === 0) break
    const damaged = Number(read('CDH_CORRUPT')) - Number(corrupt)
    run.note('caution', describeLoss(isOpen ? undefined : opening[0], missing, damaged))
    if (read('TBL_STATE') === 'WRITING') yield* wait(ground, EEPROM_WRITE_DURATION_S)
  }
  run.note('standby', `All ${BLOCK_COUNT} blocks for ${record.memory} are in the staging buffer.`)
}

function send({ run, record }: Load, blocks: readonly Block[]): CommandRecord[] {
  const sent = record.blocks.flatMap((shown, at) => {
    const args = blocks.find(({ first }) => first === at * BLOCK_WORDS)
    return args ? { shown, command: run.send({ name: 'TBL_DATA', args }) } : []
  })
  for (const { shown } of sent) shown.sends++
  run.refresh = () => sent.forEach(({ shown, command }) => (shown.status = BLOCK_STATUS[command.status]))
  return sent.map(({ command }) => command)
}

/** Housekeeping, not the answers, says which blocks the spacecraft holds. Gives the others. */
function takeStock({ run, record }: Load, isOpen: boolean): Block[] {
  const staged = isOpen ? Number(run.ground.telemetry.read('TBL_LOAD_BLOCKS')) : 0
  const isStaged = (at: number): boolean => (staged & (1 << at)) !== 0
  record.blocks.forEach((block, at) => (block.status = isStaged(at) ? 'accepted' : 'lost'))
  return toBlocks(run.plan.words).filter((_, at) => !isStaged(at))
}
