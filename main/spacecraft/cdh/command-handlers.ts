/** Routes each command to the task that carries it out. */
import type { Command, CommandArgs, CommandName } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import { BLOCK_COUNT, toBlocks } from '@shared/tables/blocks'
import {
  commandDownlink,
  commandHold,
  commandMomentum,
  commandRotation,
  commandSector,
} from '../../navigation/guidance/commands'
import { setSspaMode } from '../rf/sspa'
import type { Cycle } from '../state'
import { enqueue, LANE_CAPACITY } from './downlink-queue'
import { cancelTag, clearTags } from './erasing'
import { bypassToEntry, bypassToWord, inhibit, returnToGnc } from './pac'
import { rewindRecorder, setPlayback } from './recorder'
import { abortLoad, beginLoad, commitLoad, isWriting, stageBlock } from './table-memory'
import { storeTag } from './time-tags'

type Handlers = {
  [Name in CommandName]: (cycle: Cycle, args: CommandArgs<Name>, sequenceCount: number) => Outcome
}

/** For commands that only change a setting, and cannot be rejected. */
function set<Target extends object>(target: Target, change: Partial<Target>): Outcome {
  Object.assign(target, change)
  return 'ACCEPTED'
}

function dumpTable(
  { craft: { tables, downlink }, timeS }: Cycle,
  { table, memory }: CommandArgs<'TBL_DUMP'>,
): Outcome {
  if (memory === 'EEPROM' && isWriting(tables)) return 'EEPROM_BUSY'
  if (downlink.lanes.bulk.length + BLOCK_COUNT > LANE_CAPACITY) return 'DUMP_QUEUE_FULL'
  const image = (memory === 'RAM' ? tables.ram : tables.eeprom)[table]
  for (const { first, count, words } of toBlocks(image.words)) {
    enqueue(downlink, 'TABLE_DUMP', timeS, {
      DUMP_TABLE: table,
      DUMP_MEMORY: memory,
      DUMP_CRC: image.crc,
      DUMP_FIRST: first,
      DUMP_COUNT: count,
      DUMP_WORDS: words,
    })
  }
  return 'ACCEPTED'
}

const HANDLERS: Handlers = {
  NOOP: () => 'ACCEPTED',
  CDH_RESET: ({ craft }) => set(craft.cdh, { resetRequested: true }),
  CDH_TIME_TAG: ({ craft, timeS }, args, sequenceCount) =>
    storeTag(craft.timeTags, args, sequenceCount, timeS),
  CDH_CANCEL_TAG: (cycle, { tag }) => cancelTag(cycle, tag),
  CDH_CLEAR_TAGS: clearTags,

  PAC_GNC: returnToGnc,
  PAC_BYPASS_INDEX: bypassToEntry,
  PAC_BYPASS_WORD: (cycle, { word }) => bypassToWord(cycle, word),
  PAC_INHIBIT: (cycle, { seconds }) => inhibit(cycle, seconds),

  XPDR_SELECT: ({ craft }, { transponder }) => set(craft.rf, { transponder }),
  XPDR_SET_RATE: ({ craft }, { bps }) => set(craft.rf, { rateBps: bps }),
  SSPA_SET: ({ craft }, { sspa, mode }) => setSspaMode(craft.rf.sspas[sspa], mode),
  BUS_SELECT: ({ craft }, { bus }) => set(craft.bus, { first: bus }),

  GNC_DOWNLINK: ({ craft, geometry }, args) => commandDownlink(craft.gnc, geometry, args),
  GNC_MOMENTUM: ({ craft, geometry }, args) => commandMomentum(craft.gnc, geometry, args),
  GNC_ROTATE_Z: ({ craft }, { rate }) => commandRotation(craft.gnc, rate),
  GNC_HOLD: ({ craft }) => commandHold(craft.gnc),
  GNC_SKI: ({ craft }, { state }) => set(craft.gnc, { skiEnabled: state === 'ENABLED' }),
  GNC_SET_SCAN: ({ craft }, args) => commandSector(craft.gnc.scanRanges, args),
  GNC_SET_FOV: ({ craft }, args) => commandSector(craft.gnc.fieldsOfView, args),

  TBL_BEGIN: ({ craft, report }, args) => beginLoad(craft.tables, args, report),
  TBL_DATA: ({ craft, report }, args) => stageBlock(craft.tables, args, report),
  TBL_COMMIT: ({ craft, report }) => commitLoad(craft.tables, report),
  TBL_ABORT: ({ craft, report }) => abortLoad(craft.tables, report),
  TBL_DUMP: dumpTable,
  EEPROM_WRITE: ({ craft }, { state }) => set(craft.tables, { eepromWritable: state === 'ENABLED' }),

  SSR_PLAYBACK: ({ craft }, { state }) => setPlayback(craft.recorder, state === 'ENABLED'),
  SSR_REWIND: ({ craft, timeS }, { time }) => rewindRecorder(craft.recorder, time, timeS),
}

export function execute<Name extends CommandName>(
  cycle: Cycle,
  command: Command<Name>,
  sequenceCount: number,
): Outcome {
  return HANDLERS[command.name](cycle, command.args, sequenceCount)
}
