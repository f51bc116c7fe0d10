/** The schedule on the Plan's axis, which is spacecraft time. */
import type { DishSpan, ScheduleLanes } from '@shared/api/passes'
import { DSS_NUMBERS, type Span } from '@shared/records/pass'
import type { Almanac } from '../../navigation/passes/almanac'
import type { Schedule } from '../../navigation/passes/schedule'
import { touching } from '../../navigation/passes/spans'

export const viewPeriodsIn = (almanac: Almanac, span: Span): DishSpan[] =>
  DSS_NUMBERS.flatMap((dss) => almanac.viewPeriods(dss, span).map((view) => ({ dss, ...view })))

export function scheduleLanes(schedule: Schedule, span: Span): ScheduleLanes {
  const { sky, almanac } = schedule
  const heard = ({ fromS, toS }: Span): Span => ({ fromS: sky.sentS(fromS), toS: sky.sentS(toS) })
  const arrivalS = (timeS: number): number => Math.ceil(timeS + sky.delayS(timeS))
  const { passes, occultations } = schedule.predict(span)
  return {
    views: viewPeriodsIn(almanac, span).map((view) => ({ dss: view.dss, ...heard(view) })),
    passes: passes.map((pass) => ({ dss: pass.dss, passS: pass.fromS, ...heard(pass) })),
    uplinks: touching(schedule.until(span.toS).windows, span).map(({ fromS, toS }) => ({
      fromS: arrivalS(fromS),
      toS: arrivalS(toS),
    })),
    occultations: occultations.map(heard),
  }
}
