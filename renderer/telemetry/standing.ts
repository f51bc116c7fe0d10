import type { StatusLevel } from '@shared/dictionary/events'
import { breachOf } from '@shared/dictionary/limits'
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import { formatDuration } from '@shared/time/utc'
import { useLimits } from '../alarms/limits'
import { connected } from '../api/connection'
import { useTelemetry } from './store'

/** Where a value stands against the limits in force. Null for a fresh one that has none. */
export function standingOf(name: SeriesName): { level: StatusLevel; text: string } | null {
  const [telemetry, { of, changes }] = [useTelemetry(), useLimits()]
  if (!connected.value) return { level: 'off', text: 'Stale' }
  const ageS = telemetry.isStale(name) ? telemetry.ageS(name) : undefined
  if (ageS !== undefined)
    return { level: 'off', text: ageS === null ? 'No data' : `Stale for ${formatDuration(ageS)}` }
  const [value, limits] = [telemetry.shown(name), of(name)]
  if (value === null) return { level: 'off', text: isDerivedName(name) ? 'No value' : 'Invalid' }
  if (!limits || typeof value !== 'number')
    return changes[name] ? { level: 'off', text: 'Limits switched off' } : null
  const changed = changes[name] ? 'changed ' : ''
  const breach = breachOf(limits, value)
  if (breach)
    return {
      level: breach === 'critical' ? 'critical' : 'serious',
      text: `Beyond its ${changed}${breach} limit`,
    }
  // Under an upper limit alone, as with saturation, a value may still be far too low.
  if ((limits.warning.min ?? limits.critical?.min) === undefined)
    return { level: 'off', text: `Below its ${changed}upper limit` }
  return { level: 'normal', text: `Within ${changed}limits` }
}
