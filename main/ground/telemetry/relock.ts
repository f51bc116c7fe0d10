/** With tracks, a pass is flown in rate steps, and the relock after each is no news. */
import type { Command } from '@shared/dictionary/commands'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import type { RunList } from '../commanding/runs'

/** The light time is rounded. */
const DOUBT_S = 2

/** This ground's own command that explains a loss of lock now, if the signal is strong enough to lock on again. */
export function retuningCommand(
  { read, delayS }: { read: ParameterReader; delayS: number },
  commands: RunList,
  timeS: number,
): Command | undefined {
  if ((read('DSN_MARGIN') ?? -Infinity) < 0) return undefined
  const sentS = timeS - Math.round(delayS)
  return commands
    .runs(sentS - DOUBT_S, sentS + DOUBT_S)
    .map(({ command }) => command)
    .find(
      ({ name, args }) =>
        name === 'XPDR_SELECT' || (name === 'XPDR_SET_RATE' && args.bps === read('DSN_BIT_RATE')),
    )
}
