/** Which commands the spacecraft will reject, by the flight software's documented rules. */
import { definitionOf, MAX_TIME_TAGS, type Command, type CommandArgs } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import { isInRange } from '@shared/dictionary/values'
import { PLUS_Y_MIN_SUN_RANGE_AU } from '@shared/physics/keep-in'
import { MAX_SCAN_DEG, offBoresightDeg, type Sector } from '@shared/physics/steering'
import { storedIn } from '@shared/records/command'
import type { ExpectedTag } from './basis'
import { isInhibited, type Outlook } from './outlook'
import type { Setting } from './setting'

export function sectorOf({ array, from, to }: CommandArgs<'GNC_SET_SCAN'>): Sector {
  return { fromDeg: offBoresightDeg(array, from), toDeg: offBoresightDeg(array, to) }
}

/** Only one that is sent UNCHECKED can fail this. */
const isWithinRanges = ({ name, args }: Command): boolean =>
  Object.entries(definitionOf(name).args).every(
    ([key, field]) =>
      field.kind !== 'number' || isInRange(field, Number((args as Record<string, unknown>)[key])),
  )

/** Null if it should be accepted, or if telemetry cannot tell. */
export function expectedRejection(outlook: Outlook, command: Command, setting: Setting): Outcome | null {
  const { name, args } = command
  const { gnc, geometry, load, stored, unlistedTags } = outlook
  if (!isWithinRanges(command)) return 'OUT_OF_RANGE'
  switch (name) {
    case 'PAC_BYPASS_INDEX':
    case 'PAC_BYPASS_WORD':
      return isInhibited(outlook) ? 'INHIBITED' : null
    case 'SSPA_SET': {
      const { mode } = outlook.steering.sspas[args.sspa]
      return mode !== 'OFF' && args.mode !== 'OFF' && mode !== args.mode ? 'INTERLOCK' : null
    }
    case 'GNC_DOWNLINK':
      if (gnc.ephemerisLost) return 'NO_EPHEMERIS'
      return args.sun_axis === 'PLUS_Y' && geometry.sunRangeAu < PLUS_Y_MIN_SUN_RANGE_AU
        ? 'TOO_NEAR_SUN'
        : null
    case 'GNC_MOMENTUM':
    case 'GNC_ROTATE_Z':
      return gnc.ephemerisLost ? 'NO_EPHEMERIS' : null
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
      if (args.time < outlook.timeS) return 'TAG_IN_PAST'
      return stored.length + unlistedTags >= MAX_TIME_TAGS ? 'TAG_STORE_FULL' : null
    case 'CDH_CANCEL_TAG': {
      const mayBeIt = (entry: ExpectedTag): boolean => (setting.numberOf(entry) ?? args.tag) === args.tag
      return unlistedTags > 0 || stored.some(mayBeIt) ? null : 'TAG_NOT_FOUND'
    }
    default:
      return null
  }
}
