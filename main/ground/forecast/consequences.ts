/** What each command is expected to do to an outlook, by the flight software's documented rules. */
import type { Command } from '@shared/dictionary/commands'
import { RESET_DURATION_S } from '@shared/dictionary/hardware'
import { storedIn } from '@shared/records/command'
import {
  commandDownlink,
  commandHold,
  commandMomentum,
  commandRotation,
} from '../../navigation/guidance/commands'
import type { GncState } from '../../navigation/guidance/state'
import type { ExpectedTag } from './basis'
import { answerDelayS, housekeepingAfter } from './downlink'
import { written, writtenEntry, type Outlook } from './outlook'
import { sectorOf } from './rejections'
import type { Setting } from './setting'

export const bootAfter = (lastRunS: number): number => lastRunS + RESET_DURATION_S + 1

export const booted = (outlook: Outlook): Outlook => ({
  ...outlook,
  housekeepingS: outlook.timeS,
  pacMode: 'GNC',
  inhibitEndS: 0,
  ramCrc: outlook.bootCrc,
  load: null,
  eepromWritable: false,
  isPlaying: false,
  stored: [],
  unlistedTags: 0,
})

/** A command as the spacecraft meets it, with the marks by which it is followed. */
export interface Order extends Pick<ExpectedTag, 'id' | 'planned'> {
  command: Command
}

function withStored(stored: readonly ExpectedTag[], { command, id, planned }: Order): readonly ExpectedTag[] {
  const timed = storedIn(command)
  if (!timed) return stored
  const at = stored.findLastIndex(({ timeS }) => timeS <= timed.timeS) + 1
  const entry: ExpectedTag = { tag: null, id, ...timed, ...(planned !== undefined && { planned }) }
  return [...stored.slice(0, at), entry, ...stored.slice(at)]
}

/** For a command that is accepted. G&C moves and the PAC task writes only at the cycle's end. */
export function changesOf(
  outlook: Outlook,
  order: Order,
  isStored: boolean,
  setting: Setting,
): Partial<Outlook> {
  const { name, args } = order.command
  const { geometry, load, stored, steering, timeS } = outlook
  function guided(change: (gnc: GncState) => unknown): Partial<Outlook> {
    const gnc = { ...outlook.gnc }
    change(gnc)
    return { gnc }
  }
  switch (name) {
    case 'CDH_RESET':
      // Its answer goes first.
      return { bootS: bootAfter(timeS + (isStored ? 0 : answerDelayS(outlook, setting.link))) }
    case 'CDH_TIME_TAG':
      return { stored: withStored(stored, order) }
    case 'CDH_CANCEL_TAG':
      return { stored: stored.filter((entry) => setting.numberOf(entry) !== args.tag) }
    case 'CDH_CLEAR_TAGS':
      return { stored: [], unlistedTags: 0 }
    case 'PAC_GNC':
      return { pacMode: 'GNC' }
    case 'PAC_BYPASS_INDEX':
      return { steering: writtenEntry(outlook, args, setting), pacMode: 'BYPASS_INDEX' }
    case 'PAC_BYPASS_WORD':
      return { steering: written(outlook, args.word, null), pacMode: 'BYPASS_WORD' }
    case 'PAC_INHIBIT':
      return { inhibitEndS: timeS + args.seconds }
    case 'XPDR_SELECT':
      return { transponder: args.transponder }
    case 'XPDR_SET_RATE':
      return { rateBps: args.bps, housekeepingS: housekeepingAfter(outlook, args.bps, setting.link) }
    case 'SSPA_SET': {
      const was = steering.sspas[args.sspa]
      const sspa = { ...was, mode: args.mode, register: args.mode === 'OFF' ? 0 : was.register }
      return { steering: { ...steering, sspas: { ...steering.sspas, [args.sspa]: sspa } } }
    }
    case 'GNC_DOWNLINK':
      return guided((gnc) => commandDownlink(gnc, geometry, args))
    case 'GNC_MOMENTUM':
      return guided((gnc) => commandMomentum(gnc, geometry, args))
    case 'GNC_ROTATE_Z':
      return guided((gnc) => commandRotation(gnc, args.rate))
    case 'GNC_HOLD':
      return guided(commandHold)
    case 'GNC_SKI':
      return guided((gnc) => (gnc.skiEnabled = args.state === 'ENABLED'))
    case 'GNC_SET_SCAN':
      return guided((gnc) => (gnc.scanRanges = { ...gnc.scanRanges, [args.array]: sectorOf(args) }))
    case 'GNC_SET_FOV':
      return guided((gnc) => (gnc.fieldsOfView = { ...gnc.fieldsOfView, [args.array]: sectorOf(args) }))
    case 'TBL_BEGIN':
      return { load: args }
    case 'TBL_ABORT':
      return { load: null }
    case 'TBL_COMMIT':
      if (!load) return {}
      if (load.memory === 'RAM') return { load: null, ramCrc: { ...outlook.ramCrc, [load.table]: load.crc } }
      return { load: null, eepromWritable: false, bootCrc: { ...outlook.bootCrc, [load.table]: load.crc } }
    case 'EEPROM_WRITE':
      return { eepromWritable: args.state === 'ENABLED' }
    case 'SSR_PLAYBACK':
      return { isPlaying: args.state === 'ENABLED' }
    default:
      return {}
  }
}
