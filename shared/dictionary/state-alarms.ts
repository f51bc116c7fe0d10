/** The alarms that one state of one parameter raises, for a system that cannot run the console's own checks. */
import type { AlarmName } from './alarms'
import type { ParameterName, ParameterValues } from './telemetry'

export const STATE_ALARMS: { [Name in ParameterName]?: { state: ParameterValues[Name]; alarm: AlarmName } } =
  {
    DSN_TELEMETRY_LOCK: { state: 'NO', alarm: 'LOCK_LOST' },
    DSN_SATURATED: { state: 'YES', alarm: 'RECEIVER_SATURATED' },
    GNC_EPHEMERIS_VALID: { state: 'NO', alarm: 'EPHEMERIS_LOST' },
    TBL_FRONT_EEPROM_VALID: { state: 'NO', alarm: 'EEPROM_TORN' },
    TBL_BACK_EEPROM_VALID: { state: 'NO', alarm: 'EEPROM_TORN' },
    TBL_EEPROM_WRITABLE: { state: 'YES', alarm: 'EEPROM_WRITABLE' },
  }
