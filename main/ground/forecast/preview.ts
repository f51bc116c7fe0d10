import type { Command } from '@shared/dictionary/commands'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { CONJUNCTION_BLACKOUT_DEG } from '@shared/physics/link-budget'
import type { Preview } from '@shared/records/prediction'
import { formatClock } from '@shared/time/utc'
import type { Basis } from './basis'
import { blindHazards, forecastOf, hazardsOf } from './hazards'
import { outlookOnArrival } from './consequences'
import type { Outlook } from './outlook'
import { affectsLink, toPrediction } from './predict'
import { refusalOf } from './refusal'

const NOTHING: Preview = { prediction: null, hazards: [], refusal: null, rejection: null, loss: null }

function expectedLoss({ timeS, bootS }: Outlook, { link, telemetry }: Basis): string | null {
  if (link !== 'hardline' && (telemetry.readFresh('DSN_SEP') ?? Infinity) < CONJUNCTION_BLACKOUT_DEG)
    return 'the Sun is in the way, and nothing gets through'
  return timeS < bootS ? `the processor will be resetting until ${formatClock(bootS)}` : null
}

/** What would follow if these commands were sent now, together. It changes nothing. */
export function preview(ground: Basis, commands: readonly Command[]): Preview {
  const refusal = refusalOf(ground, commands)
  if (refusal !== null) return { ...NOTHING, refusal }
  const onArrival = commands[0] && outlookOnArrival(ground, commands[0])
  if (!onArrival) return { ...NOTHING, hazards: commands.flatMap(blindHazards) }
  const whole = forecastOf(onArrival, commands, ground)
  const outcome = whole.steps.find(({ rejection }) => rejection !== null)?.rejection
  const changesLink = whole.steps.some(({ command, rejection }) => rejection === null && affectsLink(command))
  return {
    prediction: changesLink ? toPrediction(whole, ground) : null,
    hazards: hazardsOf(whole, ground),
    refusal,
    rejection: outcome ? OUTCOMES[outcome] : null,
    loss: expectedLoss(onArrival, ground),
  }
}
