/** The one forecast: the last telemetry, and all that is on its way, stored and planned, as a timeline. */
import type { Command } from '@shared/dictionary/commands'
import type { ArrayName, Memory } from '@shared/dictionary/hardware'
import { storedIn } from '@shared/records/command'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import type { ForecastCommand, ForecastParameter, ForecastSeries } from '@shared/records/forecast'
import type { LinkSample, Timeline } from '@shared/records/forecast'
import type { PhaseTable } from '@shared/tables/phase-table'
import type { Basis } from './basis'
import { advance, afterCommand } from './consequences'
import { hazardsInOrder } from './hazards'
import { holdsLock, linkOf, reportedOutlook } from './outlook'

/** `sendS` is when it is handed to the uplink, by the ground's clock; a past time means now. */
export type PlanRow = { sendS: number } & (
  { command: Command } | { upload: { array: ArrayName; words: PhaseTable; memories: readonly Memory[] } }
)

export interface Question {
  plan?: readonly PlanRow[]
  /** In spacecraft time. By default, an hour after the last command runs. */
  untilS?: number
}

export interface Forecast {
  timeline: Timeline
  series(names: readonly ForecastParameter[]): ForecastSeries
}

const SAMPLES = 200

/** Null until there is housekeeping to start from. */
export function foresee(ground: Basis, { plan = [], untilS: wantedS }: Question = {}): Forecast | null {
  let outlook = reportedOutlook(ground)
  if (!outlook) return null
  const [nowS, basisS, delayS] = [ground.timeS, outlook.timeS, Math.round(ground.telemetry.delayS)]
  const rows = plan.flatMap((item, row) => ('command' in item ? [{ ...item, row }] : []))
  const hazards = hazardsInOrder(ground, rows)
  const commands = rows.map(({ command, sendS, row }, at): ForecastCommand => {
    const [timed, sentS] = [storedIn(command), Math.max(nowS, sendS)]
    const arrivalS = sentS + delayS + 1
    const runS = timed?.timeS ?? arrivalS
    return {
      ...{ source: 'planned', row, id: null, tag: null, fate: 'runs', reason: null },
      ...{ command: timed?.command ?? command, isTimeTagged: timed !== null, hazards: hazards[at] ?? [] },
      ...{ sentS, arrivalS, runS, heardS: runS + delayS },
    }
  })
  const due = [...ground.commanding.runningAfter(basisS), ...commands].sort((a, b) => a.runS - b.runS)
  const untilS = Math.min(wantedS ?? (due.at(-1)?.runS ?? nowS) + 3600, nowS + LONGEST_FORECAST_S)
  const samples: LinkSample[] = []
  for (let timeS = basisS; timeS <= untilS; timeS += Math.ceil((untilS - basisS + 1) / SAMPLES)) {
    for (let next = due[0]; next && next.runS <= timeS; due.shift(), next = due[0])
      outlook = afterCommand(advance(outlook, next.runS, ground), next.command, ground)
    outlook = advance(outlook, timeS, ground)
    const link = linkOf(outlook, ground)
    const levels = { receivedDbm: link && link.receivedDbm, marginDb: link && link.telemetryMarginDb }
    samples.push({ onBoardS: timeS, receivedS: timeS + delayS, ...levels, isLocked: holdsLock(link) })
  }
  const horizonS = ground.commanding.arrivalS({ name: 'NOOP', args: {} })
  const doubts = ['Only the level of the signal is forecast.']
  const spans = { outages: [], rolls: [], conjunctions: [] }
  const valueOf = (name: ForecastParameter, { receivedDbm, marginDb }: LinkSample): number | null =>
    name === 'DSN_RX_POWER' ? receivedDbm : name === 'DSN_MARGIN' ? marginDb : null
  return {
    timeline: { nowS, basisS, horizonS, untilS, samples, ...spans, commands, doubts },
    series: (names) => ({
      onBoardS: samples.map(({ onBoardS }) => onBoardS),
      receivedS: samples.map(({ receivedS }) => receivedS),
      values: Object.fromEntries(names.map((name) => [name, samples.map((one) => valueOf(name, one))])),
      doubts,
    }),
  }
}
