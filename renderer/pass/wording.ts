/** The station's state in words. Only a fresh reading makes anything green. */
import type { ContactView } from '@shared/api/passes'
import type { Way } from '@shared/records/pass'
import { formatDuration, formatUtc } from '@shared/time/utc'
import type { Lamp, Source } from '../shell/lamps'

export const WAY_NAMES: Record<Way, string> = {
  NONE: 'no signal',
  ONE: 'one-way',
  TWO: 'two-way',
  THREE: 'three-way',
}
/** The station's packet tells of the second before, and the light time is rounded. */
const GRACE_S = 2

export function dishText({ read, isStale }: Source): string {
  const [dss, way] = [read('DSN_DSS'), read('DSN_WAY')]
  if (dss === null || way === null) return 'Dish —'
  return `${dss === 0 ? 'No dish' : `DSS-${dss} ${WAY_NAMES[way]}`}${isStale('DSN_DSS') ? '?' : ''}`
}

export function silenceOf({ stage, isSilenceExpected, lock }: ContactView, nowS: number): Lamp | null {
  if (!isSilenceExpected) return null
  const hidden = stage.isOcculted ? 'Occulted' : 'Behind the Sun'
  const text = stage.dss === null ? 'No track' : stage.way === 'NONE' ? hidden : 'Locking'
  const until =
    lock === null
      ? 'No track is left'
      : `Lock is due at ${formatUtc(lock.fromS)}, in ${formatDuration(lock.fromS - nowS)}`
  return { level: 'standby', text, title: `This silence is expected. ${until}` }
}

export function uplinkLamp({ window }: ContactView, { read, isStale }: Source, nowS: number): Lamp {
  if (!window) return { level: 'off', text: 'No uplink left', title: 'No track is left in which to send' }
  const phase = isStale('DSN_UPLINK') ? null : read('DSN_UPLINK')
  if (nowS < window.fromS) {
    const text = `${phase === 'SWEEP' ? 'Sweep ends' : 'Uplink'} in ${formatDuration(window.fromS - nowS)}`
    return { level: 'standby', text, title: `Commands wait until ${formatUtc(window.fromS)}, as predicted` }
  }
  if (phase === null)
    return { level: 'off', text: 'Uplink unknown', title: 'The station has not said whether it transmits' }
  if (phase === 'COMMAND')
    return { level: 'normal', text: 'Commands can go', title: `Until ${formatUtc(window.toS)}, as predicted` }
  return {
    level: nowS < window.fromS + GRACE_S ? 'standby' : 'serious',
    text: phase === 'SWEEP' ? 'Sweeping again' : 'Uplink is down',
    title: 'By the schedule commands could go now, but the station cannot send them',
  }
}

/** For a command in the station's queue. Null if it is only waiting its turn. */
export function waitText({ window }: ContactView, lamp: Lamp, nowS: number): string | null {
  if (!window || lamp.level === 'normal') return null
  if (window.fromS <= nowS) return 'waits until a dish has swept'
  return `waits until ${formatUtc(window.fromS).slice(window.fromS - nowS < 12 * 3600 ? 9 : 0)}, in ${formatDuration(window.fromS - nowS)}`
}
