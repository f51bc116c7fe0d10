/** Predicts a schedule's passes: who receives, who transmits, and what comes back. */
import type { Dss, Pass, PassPrediction, Span, Track, Transmission, Way } from '@shared/records/pass'
import type { Almanac } from './almanac'
import type { Sky } from './sky'
import { byStart, touching, union, within, without } from './spans'
import { planUplink, type Chance } from './uplink-plan'

export interface Plan extends PassPrediction {
  /** In time on board: when the spacecraft neither hears nor is heard. */
  cutOff: Span[]
  /** In the order of their tracks' beginning. */
  chances: Chance[]
  transmissions: Transmission[]
  /** When commands can go, through whichever dish. */
  windows: Span[]
}

/** No round trip is longer. Geometry from this far outside a plan bears on it. */
const REACH_S = 86_400

export const commandSpan = ({ commandFromS, toS }: Transmission): Span => ({ fromS: commandFromS, toS })

/** `tracks` are in the order of their beginning. Whatever reaches past the span is cut there. */
export function planPasses(tracks: readonly Track[], sky: Sky, almanac: Almanac, span: Span): Plan {
  const heardS = (onBoardS: number): number => onBoardS + Math.round(sky.delayS(onBoardS))
  const atEarth = ({ fromS, toS }: Span): Span => ({ fromS: heardS(fromS), toS: heardS(toS) })
  const sentS = (onBoardS: number): number => onBoardS - sky.delayS(onBoardS - sky.delayS(onBoardS))
  const echoS = (timeS: number): number => heardS(Math.ceil(timeS + sky.delayS(timeS)))

  const reach = { fromS: span.fromS - REACH_S, toS: span.toS + REACH_S }
  const [hidden, behindSun] = [almanac.occultations(reach), almanac.conjunctions(reach)]
  const cutOff = union([...hidden, ...behindSun])
  const unheard = union(
    cutOff.map(({ fromS, toS }) => ({ fromS: Math.floor(sentS(fromS)), toS: Math.ceil(sentS(toS)) })),
  )
  const cut = (track: Track): Span => ({ fromS: track.fromS, toS: Math.min(track.toS, span.toS) })
  const chances = tracks.flatMap((track, rank) =>
    almanac
      .viewPeriods(track.dss, cut(track), 'transmitting')
      .flatMap((view) => without(view, unheard))
      .map((chance) => ({ ...chance, dss: track.dss, rank })),
  )
  const transmissions = planUplink(chances)
  const commanding = transmissions.filter(({ commandFromS, toS }) => commandFromS < toS)
  const coherent = commanding.map(({ dss, commandFromS, toS }) => ({
    dss,
    fromS: echoS(commandFromS),
    toS: echoS(toS),
  }))
  const silent = cutOff.map(atEarth)

  const passes = tracks.flatMap((track) =>
    almanac.viewPeriods(track.dss, cut(track)).map((view): Pass => {
      const { dss, fromS, toS } = track
      const own = touching(transmissions, view).filter((transmission) => transmission.dss === dss)
      const highestS = [view.fromS, view.toS - 1, ...almanac.peaksS(dss, view)]
      return {
        dss,
        ...view,
        track: { fromS, toS },
        maxElevationDeg: Math.max(...highestS.map((timeS) => sky.elevationDeg(dss, timeS))),
        sweeps: union(own.map((one) => ({ fromS: one.fromS, toS: Math.min(one.commandFromS, one.toS) }))),
        uplinks: union(own.map(commandSpan)),
        ways: waysOf(dss, view, silent, coherent),
        handoversS: own.filter((one) => one.commandFromS === one.fromS).map((one) => one.fromS),
      }
    }),
  )
  return {
    passes: passes.sort(byStart),
    occultations: hidden.map(atEarth),
    conjunctions: behindSun.map(atEarth),
    cutOff,
    chances,
    transmissions,
    windows: union(commanding.map(commandSpan)),
  }
}

/** `coherent` says whose uplink the downlink is made from, as it reaches Earth. */
function waysOf(dss: Dss, view: Span, silent: Span[], coherent: Track[]): Pass['ways'] {
  const heard = without(view, silent)
  const locked = heard.flatMap((span) => within(coherent, span))
  const named = (way: Way, spans: Span[]): Pass['ways'] => union(spans).map((span) => ({ ...span, way }))
  return [
    named('NONE', within(silent, view)),
    named(
      'ONE',
      heard.flatMap((span) => without(span, coherent)),
    ),
    named(
      'TWO',
      locked.filter((span) => span.dss === dss),
    ),
    named(
      'THREE',
      locked.filter((span) => span.dss !== dss),
    ),
  ]
    .flat()
    .sort(byStart)
}
