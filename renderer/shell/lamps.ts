/** The status bar's lamps. None vanishes or stays green when its telemetry is stale. */
import type { StatusLevel } from '@shared/dictionary/events'
import { SIDES } from '@shared/dictionary/hardware'
import type { ParameterName, ParameterReader } from '@shared/dictionary/telemetry'
import { formatDuration } from '@shared/time/utc'

export interface Lamp {
  level: StatusLevel
  text: string
  title: string
  /** The one that it stands for, in a menu or a drag. */
  parameter?: ParameterName
  /** It counts an inhibit down. */
  isInhibit?: boolean
}

export interface Source {
  read: ParameterReader
  isStale(name: ParameterName): boolean
}

type Reading = [StatusLevel, string]

function lock(read: ParameterReader): Reading {
  if (read('DSN_TELEMETRY_LOCK') === 'YES')
    return read('DSN_SATURATED') === 'YES' ? ['caution', 'Saturated'] : ['normal', 'Lock']
  return read('DSN_CARRIER_LOCK') === 'YES' ? ['serious', 'Carrier only'] : ['critical', 'No lock']
}

function steering(read: ParameterReader): Reading {
  const inhibitS = read('PAC_INHIBIT_LEFT') ?? 0
  if (inhibitS > 0) return ['caution', `Inhibit ${formatDuration(inhibitS)}`]
  if (read('PAC_MODE') !== 'GNC') return ['standby', 'Bypass']
  // The mode alone moves no beam: G&C must know where Earth is, and its words must reach an amplifier.
  if (read('GNC_EPHEMERIS_VALID') === 'NO') return ['serious', 'No ephemeris']
  const isHeard = SIDES.some((side) => read(`SSPA_${side}_ANSWERING`) === 'YES')
  return isHeard ? ['normal', 'G&C steering'] : ['serious', 'SSPAs silent']
}

function lampOf(
  { read, isStale }: Source,
  parameter: ParameterName,
  subject: string,
  [level, text]: Reading,
): Lamp {
  if (read(parameter) === null)
    return { parameter, level: 'off', text: `${subject} —`, title: `${subject}: no telemetry has come` }
  if (isStale(parameter))
    return { parameter, level: 'off', text: `${text}?`, title: `${subject}, as last reported; it is stale` }
  return { parameter, level, text, title: subject }
}

/** `silence` takes the place of a fault's lamp while the schedule expects no lock. */
export function lockLamp(source: Source, silence: Lamp | null): Lamp {
  const lamp = lampOf(source, 'DSN_TELEMETRY_LOCK', 'Receiver', lock(source.read))
  return silence && (lamp.level === 'critical' || lamp.level === 'serious') ? silence : lamp
}

export function lampsFor(source: Source, silence: Lamp | null = null): Lamp[] {
  const { read } = source
  const lamp = lampOf.bind(null, source)
  const lamps: Lamp[] = [
    lockLamp(source, silence),
    { ...lamp('PAC_MODE', 'Steering', steering(read)), isInhibit: Boolean(read('PAC_INHIBIT_LEFT')) },
    lamp('XPDR_ACTIVE', 'Transponder', ['normal', `XPDR ${read('XPDR_ACTIVE')}`]),
  ]
  if (read('TBL_EEPROM_WRITABLE') === 'YES')
    lamps.push(lamp('TBL_EEPROM_WRITABLE', 'EEPROM write-enable', ['serious', 'EEPROM writable']))
  return lamps
}

/** Whether what a window shows is live, stale or a replay. */
export function freshnessOf(
  isConnected: boolean,
  { replaying, paused }: { replaying: boolean; paused: boolean },
  { isStale }: Pick<Source, 'isStale'>,
  silence: Lamp | null = null,
): Lamp {
  if (!isConnected) return { level: 'serious', text: 'Stale', title: 'The connection to Boresight is lost' }
  if (replaying) return { level: 'standby', text: 'Replay', title: 'This is a past moment' }
  if (isStale('PAC_MODE') && silence) return { ...silence, text: 'Stale' }
  if (isStale('PAC_MODE')) return { level: 'caution', text: 'Stale', title: 'No telemetry is arriving' }
  if (paused) return { level: 'standby', text: 'Paused', title: 'The clock is paused' }
  return { level: 'normal', text: 'Live', title: 'Telemetry is arriving' }
}
