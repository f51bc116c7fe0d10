/** Changes to a stack of plots. Each gives a new stack, or says why it cannot. */
import type { SeriesName } from '@shared/derived/names'
import { InputError } from '@shared/input/errors'
import { MAX_OVERLAID, MAX_PLOTS, type Plots } from '@shared/plots/layouts'
import { axisGroups } from './axes'

export interface SeriesPlace {
  name: SeriesName
  /** The plot that it is in; none for one that comes from the list. */
  plot?: number
}

const withoutEmpty = (plots: Plots): Plots => plots.filter((names) => names.length > 0)

function lift(plots: Plots, { name, plot }: SeriesPlace): Plots {
  return plots.map((names, at) => (at === plot ? names.filter((other) => other !== name) : names))
}

/** Null if it can be overlaid there. */
export function overlayObstacle(names: readonly SeriesName[], name: SeriesName): string | null {
  if (names.includes(name)) return `that plot already has ${name}`
  if (names.length >= MAX_OVERLAID) return `a plot holds ${MAX_OVERLAID} series at most; give ${name} its own`
  if (axisGroups([...names, name]).length <= 2) return null
  return `both axes of that plot have other units or limits; give ${name} its own`
}

export function removeSeries(plots: Plots, place: SeriesPlace): Plots {
  return withoutEmpty(lift(plots, place))
}

export function overlay(plots: Plots, place: SeriesPlace, target: number): Plots {
  const lifted = lift(plots, place)
  const obstacle = overlayObstacle(lifted[target] ?? [], place.name)
  if (obstacle !== null) throw new InputError(obstacle)
  return withoutEmpty(lifted.map((names, at) => (at === target ? [...names, place.name] : names)))
}

/** In a plot of its own: under the one that it leaves, or else at the foot. */
export function plotAlone(plots: Plots, place: SeriesPlace): Plots {
  const lifted = lift(plots, place)
  lifted.splice((place.plot ?? plots.length) + 1, 0, [place.name])
  const result = withoutEmpty(lifted)
  if (result.length > MAX_PLOTS) {
    throw new InputError(`a view holds ${MAX_PLOTS} plots at most; remove one, or overlay ${place.name}`)
  }
  return result
}

export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  const rest = [...items]
  rest.splice(Math.max(0, to), 0, ...rest.splice(from, 1))
  return rest
}
