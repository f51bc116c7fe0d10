import type { Command } from '@shared/dictionary/commands'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import type { Preview } from '@shared/records/prediction'
import type { Ground } from '../ground'
import { blindHazards, forecastOf, hazardsOf } from './hazards'
import { outlookOnArrival } from './prediction/consequences'
import { affectsLink, toPrediction } from './prediction/predict'
import { refusalOf } from './refusal'

/** What would follow if these commands were sent now, together. It changes nothing. */
export function preview(ground: Ground, commands: readonly Command[]): Preview {
  const refusal = refusalOf(ground, commands)
  const onArrival = commands[0] && outlookOnArrival(ground, commands[0])
  if (refusal !== null) return { prediction: null, hazards: [], refusal, rejection: null }
  if (!onArrival)
    return { prediction: null, hazards: commands.flatMap(blindHazards), refusal, rejection: null }
  const whole = forecastOf(onArrival, commands, ground)
  const outcome = whole.steps.find(({ rejection }) => rejection !== null)?.rejection
  const changesLink = whole.steps.some(({ command, rejection }) => rejection === null && affectsLink(command))
  return {
    prediction: changesLink ? toPrediction(whole, ground) : null,
    hazards: hazardsOf(whole, ground),
    refusal,
    rejection: outcome ? OUTCOMES[outcome] : null,
  }
}
