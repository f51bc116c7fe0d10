/** What each command is expected to do to an outlook, by the flight software's documented rules. */
import { definitionOf, MAX_TIME_TAGS, type Command, type CommandArgs } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import { RESET_DURATION_S } from '@shared/dictionary/hardware'
import { isInRange } from '@shared/dictionary/values'
import { PLUS_Y_MIN_SUN_RANGE_AU } from '@shared/physics/keep-in'
import { MAX_SCAN_DEG, offBoresightDeg, type Sector } from '@shared/physics/steering'
import { storedIn } from '@shared/records/command'
import type { Basis } from './basis'
import { commandAttitude, isTracking, moveAttitude, type Attitude } from './attitude'
import { isInhibited, reportedOutlook, steer, withEntry, withWord, type Outlook } from './outlook'

function sectorOf({ array, from, to }: CommandArgs<'GNC_SET_SCAN'>): Sector {
  return { fromDeg: offBoresightDeg(array, from), toDeg: offBoresightDeg(array, to) }
}

/** Only one that is sent UNCHECKED can fail this. */
const isWithinRanges = ({ name, args }: Command): boolean =>
  Object.entries(definitionOf(name).args).every(
    ([key, field]) =>
      field.kind !== 'number' || isInRange(field, Number((args as Record<string, unknown>)[key])),
  )

/** Null if it should be accepted, or if telemetry cannot tell. */
export function expectedRejection(outlook: Outlook, command: Command): Outcome | null {
  const { name, args } = command
  const { attitude, load } = outlook
  if (!isWithinRanges(command)) return 'OUT_OF_RANGE'
  switch (name) {
    case 'PAC_BYPASS_INDEX':
    case 'PAC_BYPASS_WORD':
      return isInhibited(outlook) ? 'INHIBITED' : null
    case 'SSPA_SET': {
      const { mode } = outlook.sspas[args.sspa]
      return mode !== 'OFF' && args.mode !== 'OFF' && mode !== args.mode ? 'INTERLOCK' : null
    }
    case 'GNC_DOWNLINK':
      if (!attitude) return 'NO_EPHEMERIS'
      return args.sun_axis === 'PLUS_Y' && attitude.sunRangeAu < PLUS_Y_MIN_SUN_RANGE_AU
        ? 'TOO_NEAR_SUN'
        : null
    case 'GNC_MOMENTUM':
    case 'GNC_ROTATE_Z':
      return attitude ? null : 'NO_EPHEMERIS'
    case 'GNC_SET_SCAN':
    case 'GNC_SET_FOV': {
      const { fromDeg, toDeg } = sectorOf(args)
      return fromDeg < -MAX_SCAN_DEG || toDeg > MAX_SCAN_DEG || fromDeg > toDeg ? 'BAD_SECTOR' : null
    }
    case 'TBL_DATA':
      return load ? null : 'NO_LOAD'
    case 'TBL_COMMIT':
      if (!load) return 'NO_LOAD'
      return load.memory === 'EEPROM' && !outlook.eepromWritable ? 'EEPROM_PROTECTED' : null
    case 'CDH_TIME_TAG':
      if (!storedIn(command)) return 'TAG_BAD_COMMAND'
      return outlook.stored.length + outlook.unlistedTags >= MAX_TIME_TAGS ? 'TAG_STORE_FULL' : null
    default:
      return null
  }
}

function changesOf(outlook: Outlook, command: Command, ground: Basis): Partial<Outlook> {
  const { name, args } = command
  const { attitude, load, stored, sspas } = outlook
  const withAttitude = (change: (from: Attitude) => Attitude): Partial<Outlook> => ({
    attitude: attitude && change(attitude),
  })
  switch (name) {
    case 'CDH_RESET': {
      const cleared = { inhibitEndS: 0, load: null, eepromWritable: false, stored: [], unlistedTags: 0 }
      return {
        ...cleared,
        bootS: outlook.timeS + RESET_DURATION_S + 1,
        pacMode: 'GNC',
        ramCrc: outlook.bootCrc,
      }
    }
    case 'CDH_TIME_TAG': {
      const timed = storedIn(command)
      return timed ? { stored: [...stored, { tag: null, ...timed }].sort((a, b) => a.timeS - b.timeS) } : {}
    }
    case 'CDH_CANCEL_TAG':
      return { stored: stored.filter(({ tag }) => tag !== args.tag) }
    case 'CDH_CLEAR_TAGS':
      return { stored: [], unlistedTags: 0 }
    case 'PAC_GNC':
      return { pacMode: 'GNC' }
    case 'PAC_BYPASS_INDEX':
      return { ...withEntry(outlook, args, ground), pacMode: 'BYPASS_INDEX' }
    case 'PAC_BYPASS_WORD':
      return { ...withWord(outlook, args.word), pacMode: 'BYPASS_WORD' }
    case 'PAC_INHIBIT':
      return { inhibitEndS: outlook.timeS + args.seconds }
    case 'XPDR_SELECT':
      return { transponder: args.transponder }
    case 'XPDR_SET_RATE':
      return { rateBps: args.bps }
    case 'SSPA_SET': {
      const register = args.mode === 'OFF' ? 0 : sspas[args.sspa].register
      return { sspas: { ...sspas, [args.sspa]: { ...sspas[args.sspa], mode: args.mode, register } } }
    }
    case 'GNC_DOWNLINK':
    case 'GNC_MOMENTUM':
    case 'GNC_ROTATE_Z':
    case 'GNC_HOLD':
      return withAttitude((from) => commandAttitude(from, command))
    case 'GNC_SKI':
      return withAttitude((from) => ({ ...from, skiEnabled: args.state === 'ENABLED' }))
    case 'GNC_SET_SCAN':
      return { scanRanges: { ...outlook.scanRanges, [args.array]: sectorOf(args) } }
    case 'GNC_SET_FOV':
      return withAttitude((from) => ({
        ...from,
        fieldsOfView: { ...from.fieldsOfView, [args.array]: sectorOf(args) },
        slewing: from.slewing || isTracking(from),
      }))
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
    default:
      return {}
  }
}

/** The outlook once the command has run, at the outlook's own time. */
export function afterCommand(outlook: Outlook, command: Command, ground: Basis): Outlook {
  if (expectedRejection(outlook, command)) return outlook
  return steer({ ...outlook, ...changesOf(outlook, command, ground) }, ground)
}

function drift(outlook: Outlook, timeS: number, ground: Basis): Outlook {
  if (timeS <= outlook.timeS) return outlook
  const attitude = outlook.attitude && moveAttitude(outlook.attitude, timeS - outlook.timeS)
  return steer({ ...outlook, timeS, attitude }, ground)
}

/** Carries it forward to `timeS`, running the stored commands that fall due. It never goes back. */
export function advance(from: Outlook, timeS: number, ground: Basis): Outlook {
  let outlook = from
  for (let [due] = outlook.stored; due && due.timeS <= timeS; [due] = outlook.stored) {
    const atItsTime = drift({ ...outlook, stored: outlook.stored.slice(1) }, due.timeS, ground)
    outlook = afterCommand(atItsTime, due.command, ground)
  }
  return drift(outlook, timeS, ground)
}

/** When a command sent now would arrive, with every command that housekeeping has not yet caught up with. */
export function outlookOnArrival(ground: Basis, command: Command): Outlook | null {
  let outlook = reportedOutlook(ground)
  if (!outlook) return null
  const reportedS = outlook.timeS
  for (const { command: earlier, runS } of ground.commanding.runningAfter(reportedS)) {
    outlook = afterCommand(advance(outlook, runS, ground), earlier, ground)
  }
  return advance(outlook, ground.commanding.arrivalS(command), ground)
}
