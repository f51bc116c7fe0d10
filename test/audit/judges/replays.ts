/** A replay shows what was shown then. */
import type { Judge } from './judge'

/** Prime, so that it falls on every phase of what repeats. */
const SAMPLE_PERIOD_S = 13
const MAX_SAMPLES = 40

export const replays: Judge = ({ claims, truth, hold, when }) => {
  const samples = new Map<number, Record<string, string>>()
  return {
    everySecond() {
      const { timeS } = truth.now
      const shown = timeS % SAMPLE_PERIOD_S === 0 && samples.size < MAX_SAMPLES && claims.shown()
      if (shown) samples.set(timeS, shown)
    },
    atEnd() {
      for (const [timeS, then] of samples) {
        for (const [part, text = ''] of Object.entries(claims.shown(timeS) ?? {})) {
          hold(`replay of ${part}`, text === then[part], () => {
            const from = Math.max(0, [...text].findIndex((letter, at) => letter !== then[part]?.[at]) - 40)
            const [now, was] = [text, then[part]].map((json) => json?.slice(from, from + 160))
            return `a replay of ${when(timeS)} shows …${now}…, where the screen showed …${was}…`
          })
        }
      }
      // Back to the present, for the judges that follow.
      claims.shown()
    },
  }
}
