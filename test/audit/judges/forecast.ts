/** With no fault, lock is never lost unforeseen: the forecast made when the last command was queued had the loss. */
import type { ForecastClaim } from '../claims'
import type { Judge } from './judge'

const WITHIN_S = 5
const AHEAD_S = 1200
/** The forecast says of these that it cannot know. Staleness and want of an answer are no excuse. */
const OWNED_UP = /no copy of|did not send|not been listed|moment of the reset/

export const forecast: Judge = ({ claims, truth, hold, count, when }) => {
  let claim: ForecastClaim | null = null
  let [lastId, madeS, withdrawn] = [0, -Infinity, 0]
  return {
    everySecond() {
      const { timeS, DSN_TELEMETRY_LOCK: lock } = truth.now
      if (truth.faultTimesS.length > 0 || truth.state.link.kind === 'hardline') return
      const before = [lastId, withdrawn].join()
      for (const { id, status } of claims.changedCommands) {
        lastId = Math.max(lastId, id)
        if (status === 'cancelled') withdrawn++
      }
      if (before !== [lastId, withdrawn].join() || timeS >= madeS + AHEAD_S / 2) {
        claim = claims.forecast(timeS + AHEAD_S)
        madeS = timeS
      }
      if (!claim || lock === 'YES' || truth.at(timeS - 1).DSN_TELEMETRY_LOCK === 'NO') return
      if (claim.doubts.some((doubt) => OWNED_UP.test(doubt)))
        return count('losses of lock under a stated doubt')
      hold(
        'loss of lock foreseen',
        claim.lossesS.some((lostS) => Math.abs(lostS - timeS) <= WITHIN_S),
        () => `lock was lost, and the forecast of ${when(madeS)} had losses at [${claim?.lossesS.map(when)}]`,
      )
    },
  }
}
