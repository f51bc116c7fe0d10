/**
 * Judges a procedure's commands as they go. What has left the station cannot be changed, so the fold over it is kept
 * for as long as telemetry bears it out, and a command costs the same however many are in flight.
 */
import type { Command } from '@shared/dictionary/commands'
import type { Hazard } from '@shared/dictionary/hazards'
import { asPart, atOnce, type Sliced } from '@shared/input/sliced'
import { storedIn } from '@shared/records/command'
import type { Basis } from './basis'
import { bootAfter } from './consequences'
import { blindHazards } from './hazards'
import { arrivalsAfter, inFlightAfter } from './itinerary'
import type { Outlook } from './outlook'
import { expand } from './plan-rows'
import { startOf, type Start } from './reported'
import { folding, lastRunS, reviewing } from './review'
import { waitHazards } from './tracked-contact'
import { isBorneOut } from './values'
import { advance, walk } from './walk'

export interface PlannedCommand {
  command: Command
  /** How long after the one before it is sent, where that is known. */
  waitS?: number
}

/** These change nothing that a forecast holds, so they can neither do harm nor spoil anything. */
const INERT: readonly Command['name'][] = ['NOOP', 'BUS_SELECT', 'TBL_DATA', 'TBL_DUMP']
const isInert = (command: Command): boolean => INERT.includes((storedIn(command)?.command ?? command).name)

export class Lookahead {
  private start: Start | null = null
  /** From the last that housekeeping has reached, to the last that nothing can change. */
  private trail: Outlook[] = []

  constructor(private readonly ground: Basis) {}

  /** A list for each step, judged on the state that the earlier steps leave and with what is stored. */
  hazardsOf(steps: readonly PlannedCommand[]): Hazard[][] {
    return atOnce(this.judging(steps))
  }

  /** The ground must stand still meanwhile. */
  *judging(steps: readonly PlannedCommand[]): Sliced<Hazard[][]> {
    const { ground } = this
    const nowS = ground.timeS
    let sendS = nowS
    let upS = nowS
    // A procedure's waits are not all known, so its steps are taken to wait out a reset or a conjunction.
    const rows = steps.map(({ command, waitS = 0 }) => {
      sendS = Math.max(sendS + waitS, upS)
      if (command.name === 'CDH_RESET') upS = bootAfter(sendS + ground.telemetry.housekeepingPeriodS)
      const row = { command, sendS }
      // Those after it are not handed over until it has gone.
      sendS = Math.max(sendS, ground.coverage.windowFrom(sendS)?.fromS ?? sendS)
      return row
    })
    if (steps.every(({ command }) => isInert(command)))
      return rows.map((row) => waitHazards(ground, row.sendS))
    const start = this.latestStart()
    if (!start) return steps.map(({ command }) => blindHazards(command))
    const plan = expand(rows, ground, start.setting).map((one) => ({ ...one, loss: one.refusal }))
    const lastS = lastRunS(start.outlook, [...start.arrivals, ...plan], nowS)
    const folded = yield* asPart(0, 0.5, folding(start, plan, lastS))
    return (yield* asPart(0.5, 1, reviewing(start, plan, folded, { nowS }))).hazards
  }

  private latestStart(): Start | null {
    const { ground } = this
    if (!this.isBorneOut()) {
      this.start = startOf(ground)
      this.trail = this.start ? [this.start.outlook] : []
    }
    const [tip, start] = [this.trail.at(-1), this.start]
    if (!tip || !start) return null
    const { setting } = start
    // Whatever has not left yet arrives later than this.
    const fixedS = ground.timeS + Math.floor(ground.telemetry.delayS) - 1
    let outlook = tip
    for (outlook of walk(tip, fixedS, setting, { arrivals: inFlightAfter(ground, tip.timeS, setting) }))
      this.trail.push(outlook)
    return { ...start, outlook, arrivals: arrivalsAfter(ground, outlook.timeS, setting) }
  }

  private isBorneOut(): boolean {
    const { start, trail } = this
    const { telemetry, tables } = this.ground
    const madeS = telemetry.packetTimeS('HOUSEKEEPING')
    const ahead = trail.findIndex(({ timeS }) => timeS > madeS)
    if (
      !start ||
      ahead < 1 ||
      start.outlook.unlistedTags > 0 ||
      start.setting.calibration !== tables.calibration
    )
      return false
    trail.splice(0, ahead - 1)
    return isBorneOut(advance(trail[0] as Outlook, madeS, start.setting), telemetry.read)
  }
}
