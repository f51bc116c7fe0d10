/** A plan as the console meets it: one dish at a time. */
import { LOCK_TIME_S } from '@shared/physics/link-budget'
import type { Dss, Pass, Span, Stage, UplinkPhase } from '@shared/records/pass'
import type { Plan } from './plan'
import { firstSecond, holds, spanAt } from './spans'

/** Two dishes' G/T do not cross twice in this time. */
const CROSSING_STEP_S = 300

type GOverT = (dss: Dss, timeS: number) => number

/** The dish locks anew when the signal comes, and when its frequency jumps between one-way and coherent. */
function lockedFromS({ ways }: Pass, timeS: number): number | null {
  let at = ways.findIndex((span) => holds(span, timeS))
  if (ways[at]?.way === 'NONE') return null
  const isCoherent = (place: number): boolean => ways[place]?.way === 'TWO' || ways[place]?.way === 'THREE'
  while (isCoherent(at) && isCoherent(at - 1)) at--
  return (ways[at]?.fromS ?? timeS) + LOCK_TIME_S
}

/** The span, parted wherever another of the passes has the best G/T. */
function byBestDish(span: Span, passes: Pass[], gOverT: GOverT): (Span & { pass: Pass | undefined })[] {
  if (passes.length < 2) return [{ ...span, pass: passes[0] }]
  const bestAt = (timeS: number): Pass =>
    passes.reduce((best, pass) => (gOverT(pass.dss, timeS) > gOverT(best.dss, timeS) ? pass : best))
  const parts = []
  let part = { ...span, pass: bestAt(span.fromS) }
  for (let timeS = span.fromS; timeS < span.toS - 1;) {
    const { pass } = part
    const nextS = Math.min(timeS + CROSSING_STEP_S, span.toS - 1)
    if (bestAt(nextS) === pass) timeS = nextS
    else {
      timeS = firstSecond(timeS, nextS, (atS) => bestAt(atS) !== pass)
      parts.push({ ...part, toS: timeS })
      part = { fromS: timeS, toS: span.toS, pass: bestAt(timeS) }
    }
  }
  return [...parts, part]
}

const isAlike = (one: Stage, other: Stage): boolean =>
  (['dss', 'way', 'uplink', 'isOcculted', 'lockedFromS'] as const).every((key) => one[key] === other[key])

/** They fill the span. */
export function stagesOf(plan: Plan, span: Span, gOverT: GOverT): Stage[] {
  const { passes, transmissions, occultations } = plan
  const edges = [span, ...passes.flatMap(({ ways }) => ways), ...transmissions, ...occultations]
  const edgesS = [
    ...edges.flatMap(({ fromS, toS }) => [fromS, toS]),
    ...transmissions.map((one) => one.commandFromS),
  ]
  const timesS = [...new Set(edgesS)].filter((timeS) => holds(span, timeS)).sort((a, b) => a - b)
  const ahead = [...passes].reverse()
  const stages: Stage[] = []
  let open: Pass[] = []
  timesS.forEach((fromS, at) => {
    while ((ahead.at(-1)?.fromS ?? Infinity) <= fromS) open.push(ahead.pop() as Pass)
    open = open.filter((pass) => holds(pass, fromS))
    const sending = spanAt(transmissions, fromS)
    const uplink: UplinkPhase = !sending ? 'OFF' : fromS < sending.commandFromS ? 'SWEEP' : 'COMMAND'
    const isOcculted = spanAt(occultations, fromS) !== undefined
    const candidates = open.filter(({ dss }) => dss === (sending?.dss ?? dss))
    for (const { pass, ...part } of byBestDish(
      { fromS, toS: timesS[at + 1] ?? span.toS },
      candidates,
      gOverT,
    )) {
      const stage: Stage = {
        ...part,
        dss: pass?.dss ?? null,
        way: (pass && spanAt(pass.ways, fromS)?.way) ?? 'NONE',
        uplink,
        isOcculted,
        lockedFromS: pass ? lockedFromS(pass, fromS) : null,
      }
      const last = stages.at(-1)
      if (last && isAlike(last, stage)) last.toS = stage.toS
      else stages.push(stage)
    }
  })
  return stages
}
