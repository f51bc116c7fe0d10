/** Played-back packets tell of their own time, once, and never of the present. */
import type { AlarmName } from '@shared/dictionary/alarms'
import { causeOnBoard } from './alarms'
import type { Judge } from './judge'

export const playback: Judge = ({ claims, truth, heard, hold, when }) => ({
  everySecond() {
    if (heard.recorded.at(-1)?.receivedS !== truth.now.timeS) return
    const { madeS, receivedS } = claims.housekeeping
    hold(
      'playback freshens nothing',
      madeS === heard.newest.madeS && receivedS === heard.newest.receivedS,
      () =>
        `the values on show are of ${when(madeS)}, and the last live packet of ${when(heard.newest.madeS)}`,
    )
  },
  atEnd() {
    if (!truth.state.network) return
    for (const { name, fromS, toS } of claims.excursions) {
      const cause = causeOnBoard(name as AlarmName)
      // Those of a count are between two packets, which are a minute apart, or two with a reset between.
      const wasReal = (timeS: number) =>
        truth.first(timeS - 120, timeS, (one) => cause?.(one, truth, 1) ?? true)
      hold('limit broken out of contact', wasReal(fromS) && wasReal(toS), () => {
        return `${name} is listed from ${when(fromS)} to ${when(toS)}, and its cause was not there`
      })
    }
    const shown = claims.events.filter(({ source }) => source === 'spacecraft')
    for (const event of shown) {
      const isAlike = ({ name, timeS }: typeof event) => name === event.name && timeS === event.timeS
      const came = heard.events.filter(({ name, madeS }) => name === event.name && madeS === event.timeS)
      const countOf = (copies: typeof came) => new Set(copies.map(({ count }) => count)).size
      const says = `${event.name} of ${when(event.timeS)}`
      hold(
        'event kept once',
        shown.filter(isAlike).length <= countOf(came),
        () => `${says} is shown too often`,
      )
      const isSo = came.some(({ isRecorded }) => isRecorded === (event.isRecorded ?? false))
      hold('event marked', isSo, () => `${says} is ${event.isRecorded ? '' : 'not '}marked as recorded`)
    }
  },
})
