/** For a moment on board, the other two times: when a command must leave, and when it is heard. */
import { lastSendS, type Timeline } from '@shared/records/forecast'
import { formatFixed } from '@shared/text/numbers'
import { formatDuration } from '@shared/time/utc'
import { formatNear } from '../times'

/** Without `pointedS`, it is of a command sent now. */
export function readingOf(timeline: Timeline, pointedS: number | null): string {
  const { nowS, horizonS, samples, outages, uplink } = timeline
  const shown = (timeS: number): string => formatNear(timeS, nowS)
  const onBoardS = pointedS ?? horizonS
  const sample = samples.findLast((one) => one.onBoardS <= onBoardS) ?? samples[0]
  if (uplink?.isOver && pointedS === null) return 'No track is left in which to send.'
  if (!sample) {
    const moment =
      pointedS === null ? `Sent now, a command runs at ${shown(horizonS)}` : `${shown(onBoardS)} on board`
    return `${moment}; the signal is not forecast.`
  }
  const lightTimeS = sample.receivedS - sample.onBoardS
  const heardS = onBoardS + lightTimeS
  if (pointedS === null) {
    const heard = (timeS: number): string =>
      ` and is heard at ${shown(timeS)}, in ${formatDuration(timeS - nowS)}`
    const outage = outages.findLast(({ lost }) => (lost?.onBoardS ?? -Infinity) <= horizonS)
    const news = sample.isLocked
      ? heard(heardS)
      : outage?.cause === 'retune' && outage.back
        ? `${heard(outage.back.receivedS)}, after a relock`
        : ', with no lock to hear it'
    return `Sent now, a command runs at ${shown(horizonS)}${news}.`
  }
  const sendS = uplink ? lastSendS(timeline, onBoardS) : onBoardS - Math.ceil(lightTimeS) - 1
  const sending =
    onBoardS < horizonS || sendS === -Infinity ? 'too late to change' : `send by ${shown(sendS)}`
  const margin = sample.marginDb !== null ? `margin ${formatFixed(sample.marginDb, 1)} dB` : 'no signal'
  return `${shown(onBoardS)} on board: ${sending}, heard at ${shown(heardS)}, ${margin}.`
}
