import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'
import type { AlarmLevel } from '@shared/dictionary/alarms'
import type { Field } from '@shared/dictionary/fields'
import { boundsOf, stateAlarmOf } from '../peers'
import { addConditions } from './conditions'

const CONCERN: Record<AlarmLevel, string> = { caution: 'warning', serious: 'distress', critical: 'critical' }

/** An invalid value is sent as 0, so it has an alarm only while it is valid, and is neither good nor bad otherwise. */
function addWhileValid(type: XMLBuilder, { validIf }: Field, fill: (alarm: XMLBuilder) => void): void {
  if (validIf === undefined) return fill(type.ele('DefaultAlarm'))
  const alarm = type.ele('ContextAlarmList').ele('ContextAlarm')
  fill(alarm)
  addConditions(alarm.ele('ContextMatch'), [validIf, '==', 'YES'])
}

export function addAlarm(type: XMLBuilder, name: string, field: Field): void {
  const bounds = field.kind === 'number' && boundsOf(name, field)
  const state = stateAlarmOf(name)
  if (bounds) {
    addWhileValid(type, field, (alarm) => {
      const ranges = alarm.ele('StaticAlarmRanges')
      ranges.ele('WarningRange', { minInclusive: bounds.warning.min, maxInclusive: bounds.warning.max })
      ranges.ele('CriticalRange', { minInclusive: bounds.critical.min, maxInclusive: bounds.critical.max })
    })
  } else if (state) {
    addWhileValid(type, field, (alarm) => {
      alarm
        .ele('EnumerationAlarmList')
        .ele('EnumerationAlarm', { alarmLevel: CONCERN[state.level], enumerationLabel: state.label })
    })
  }
}
