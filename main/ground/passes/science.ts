/** How much science the recorder will play, from its last report and the stored commands. Times are on board. */
import {
  RECORDER_CAPACITY_BITS,
  RECORDER_STARTING_BITS,
  RECORDING_PERIOD_S,
} from '@shared/dictionary/hardware'
import type { PacketName } from '@shared/dictionary/telemetry'
import { packetSizeBytes } from '@shared/packets/telemetry-packet'
import { housekeepingPeriodS, recorderPeriodS } from '@shared/physics/link'
import { MIN_RATE_BPS } from '@shared/physics/link-budget'
import type { TimedCommand } from '@shared/records/command'
import { DEFAULT_SCIENCE_BPS, type Span } from '@shared/records/pass'
import type { Scenario } from '@shared/records/scenario'
import type { Ground } from '../ground'

export const bitsIn = (name: PacketName): number => 8 * packetSizeBytes(name)

/** What goes in the span. Live packets come first, then recorded ones, and science has the rest while it lasts. */
export function scienceBits(
  { telemetry, link }: Pick<Ground, 'telemetry' | 'link'>,
  commands: readonly TimedCommand[],
  span: Span,
  { startS, scienceBps = DEFAULT_SCIENCE_BPS }: Pick<Scenario, 'startS' | 'scienceBps'>,
): number {
  const { read } = telemetry
  let lastS = Math.max(startS, telemetry.packetTimeS('RECORDER'))
  let [rateBps, isPlaying] = [read('XPDR_RATE') ?? MIN_RATE_BPS, read('SSR_PLAYING') === 'YES']
  let heldBits = 1e6 * (read('SSR_USED') ?? RECORDER_STARTING_BITS / 1e6)
  let owedBits = bitsIn('RECORDED_HOUSEKEEPING') * (read('SSR_UNSENT') ?? 0)
  let playedBits = 0
  const ahead = commands.filter(({ timeS }) => timeS > lastS).sort((one, other) => one.timeS - other.timeS)

  ahead.forEach(({ timeS, command }, at) => {
    const lengthS = timeS - lastS
    const listBits = bitsIn('TIME_TAG') * (ahead.length - at)
    const periodS = housekeepingPeriodS(link, rateBps)
    // The recorder's packet goes with the first housekeeping after its own period.
    const reportS = periodS * Math.ceil(recorderPeriodS(rateBps) / periodS)
    const liveBps =
      bitsIn('HOUSEKEEPING') / periodS + bitsIn('RECORDER') / reportS + listBits / RECORDING_PERIOD_S
    const spareBits = isPlaying ? Math.max(0, rateBps - liveBps) * lengthS : 0
    // A command is reported when it is stored and when it runs, and the list is sent again.
    const newsBits = 2 * (bitsIn('RECORDED_EVENT') + bitsIn('COMMAND_LOG')) + listBits
    owedBits += (bitsIn('RECORDED_HOUSEKEEPING') * lengthS) / RECORDING_PERIOD_S + newsBits
    const bits = Math.min(heldBits + scienceBps * lengthS, Math.max(0, spareBits - owedBits))
    heldBits = Math.min(RECORDER_CAPACITY_BITS, heldBits + scienceBps * lengthS - bits)
    owedBits = Math.max(0, owedBits - spareBits)
    if (lastS >= span.fromS && timeS <= span.toS) playedBits += bits
    if (command.name === 'XPDR_SET_RATE') rateBps = command.args.bps
    if (command.name === 'SSR_PLAYBACK') isPlaying = command.args.state === 'ENABLED'
    lastS = timeS
  })
  return playedBits
}
