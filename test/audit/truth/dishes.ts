/** With tracks, the station's side of a frame. */
import type { Schedule } from '@main/navigation/passes/schedule'
import type { Simulation } from '@main/simulation/simulation'
import type { Span } from '@shared/records/pass'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'

/** `packets` are those of that second. The first is the station's own, which says what the dish on the console read. */
export function dishesOf(simulation: Simulation, [station]: Uint8Array[]) {
  const schedule: Schedule | undefined = simulation['network']?.['schedule']
  if (!schedule || !station) return undefined
  const { timeS } = simulation
  const { passes, occultations } = schedule.until(timeS)
  const isNow = ({ fromS, toS }: Span) => fromS <= timeS && timeS < toS
  const { DSN_TELEMETRY_LOCK, DSN_RX_POWER, DSN_MARGIN } = decodeTelemetry('STATION', station)
  const isInView = passes.some(isNow) && !occultations.some(isNow)
  return { isInView, DSN_TELEMETRY_LOCK: DSN_TELEMETRY_LOCK as 'YES' | 'NO', DSN_RX_POWER, DSN_MARGIN }
}

/** When the last break in the first hours is over, with the sweep and the round trip after it. */
export function lastBreakS(simulation: Simulation, startS: number): number {
  const schedule: Schedule | undefined = simulation['network']?.['schedule']
  const contacts = schedule?.until(startS).contacts ?? []
  return Math.max(
    -Infinity,
    ...contacts.map(({ fromS }) => fromS).filter((fromS) => fromS < startS + 3 * 3600),
  )
}
