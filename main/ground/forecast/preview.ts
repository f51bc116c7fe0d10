/** What would follow if some commands were sent now, together. */
import type { Command } from '@shared/dictionary/commands'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import type { Prediction, Preview } from '@shared/records/prediction'
import { atOnce } from '@shared/input/sliced'
import type { Basis } from './basis'
import { doubtsOf, lacksExpectedLock, staleForS } from './doubts'
import { waysOf } from './fates'
import { blindHazards } from './hazards'
import { expand } from './plan-rows'
import { pictureOf } from './reception'
import { refusalOf } from './refusal'
import { startOf, type Start } from './reported'
import { lastRunS, reviewing, stepsOf } from './review'
import { affectsLink, runs, type Trial } from './trial'
import { keyOf, type Grouping } from './verdicts'
import { advance } from './walk'

const NOTHING: Preview = { prediction: null, hazards: [], refusal: null, rejection: null, loss: null }

const areBothNew: Grouping = (first, step) =>
  first.order.planned !== undefined && step.order.planned !== undefined

function isContradicted(ground: Basis, { outlook, setting, arrivals }: Start): boolean {
  if (staleForS(ground) === null) return false
  const heardS = Math.max(outlook.timeS, ground.timeS - Math.round(ground.telemetry.delayS))
  return lacksExpectedLock(ground, advance(outlook, heardS, setting, { arrivals }))
}

function predictionOf(
  { before, settled, linkBefore, link, lock, outage }: Trial,
  ground: Basis,
  start: Start,
): Prediction {
  return {
    picture: pictureOf(settled, settled.reception.station),
    receivedDbm: link && link.receivedDbm,
    changeDb: link && linkBefore && link.receivedDbm - linkBefore.receivedDbm,
    marginDb: link && link.telemetryMarginDb,
    lock,
    afterS: settled.timeS - before.timeS,
    outage,
    staleS: staleForS(ground),
    doubts: doubtsOf(ground, start, [settled]),
    ...(isContradicted(ground, start) && { isContradicted: true }),
  }
}

/** If they are time-tagged, it is of what they carry, at its time. It changes nothing. */
export function preview(ground: Basis, commands: readonly Command[]): Preview {
  const refusal = refusalOf(ground, commands)
  if (refusal !== null) return { ...NOTHING, refusal }
  const start = startOf(ground)
  if (!start) return { ...NOTHING, hazards: commands.flatMap((command) => blindHazards(command)) }
  const nowS = ground.timeS
  const plan = expand(
    commands.map((command) => ({ command, sendS: nowS })),
    ground,
    start.setting,
  )
  const steps = stepsOf(start, plan, lastRunS(start.outlook, [...start.arrivals, ...plan], nowS))
  const { verdicts, hazards } = atOnce(reviewing(start, plan, steps, { nowS, isSentWith: areBothNew }))
  const own = plan.flatMap((one) => verdicts.get(keyOf(one)) ?? [])
  const outcome = own.find(({ step }) => step.rejection !== null)?.step.rejection
  const trial = own.find(({ step }) => runs(step) && affectsLink(step.order.command))?.trial
  const erased = [...waysOf(start, plan, steps).values()].find(
    ({ source, fate }) => source === 'planned' && fate === 'erased',
  )
  return {
    prediction: trial ? predictionOf(trial, ground, start) : null,
    hazards: [...new Map(hazards.flat().map((hazard) => [hazard.consequence, hazard])).values()],
    refusal,
    rejection: outcome ? OUTCOMES[outcome] : null,
    loss: own.find(({ step }) => step.loss !== null)?.step.loss ?? erased?.reason ?? null,
  }
}
