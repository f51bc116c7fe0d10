/** Which dish transmits when. */
import type { Track, Transmission } from '@shared/records/pass'
import { SWEEP_S } from './dishes'
import { byStart, holds } from './spans'

/** A stretch in which a dish could transmit: in its track, high enough, and with a spacecraft that will hear it. */
export interface Chance extends Track {
  /** Its track's place in the order of their beginning. */
  rank: number
}

/** A dish keeps the uplink for as long as it can. The next needs no sweep if it follows at once on a whole one. */
export function planUplink(chances: readonly Chance[]): Transmission[] {
  const plan: Transmission[] = []
  const ahead = [...chances].sort(byStart).reverse()
  let open: Chance[] = []
  let timeS = -Infinity
  for (;;) {
    open = open.filter((chance) => holds(chance, timeS))
    for (let next = ahead.at(-1); next && (next.fromS <= timeS || open.length === 0); next = ahead.at(-1)) {
      ahead.pop()
      timeS = Math.max(timeS, next.fromS)
      if (next.toS > timeS) open.push(next)
    }
    const [chosen] = open.sort((one, other) => one.rank - other.rank)
    if (!chosen) return plan
    const last = plan.at(-1)
    const takesOver = last?.toS === timeS && last.commandFromS <= timeS
    plan.push({
      dss: chosen.dss,
      fromS: timeS,
      toS: chosen.toS,
      commandFromS: timeS + (takesOver ? 0 : SWEEP_S),
    })
    timeS = chosen.toS
  }
}
