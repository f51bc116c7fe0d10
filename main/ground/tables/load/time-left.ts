/** How long the steps of an upload take over the present link. */
import { EEPROM_WRITE_DURATION_S } from '@shared/dictionary/hardware'
import { radiationTimeS } from '@shared/physics/link'
import { encodeCommand } from '@shared/packets/command-packet'
import { packetSizeBytes } from '@shared/packets/telemetry-packet'
import type { LoadRecord } from '@shared/records/upload'
import { BLOCK_BYTES, BLOCK_COUNT } from '@shared/tables/blocks'
import type { GroundClock } from '../../clock'
import type { LatestTelemetry } from '../../telemetry/latest'

type Link = Pick<GroundClock, 'link'> & {
  telemetry: Pick<LatestTelemetry, 'read' | 'delayS' | 'housekeepingPeriodS'>
}

const BLOCK_PACKET_BYTES = encodeCommand(
  { name: 'TBL_DATA', args: { first: 0, count: 1, words: '00'.repeat(BLOCK_BYTES) } },
  0,
).length
/** However much housekeeping takes, the estimate leaves dumps this share of the downlink. */
const LEAST_SPARE_SHARE = 0.02

function rateBps({ link, telemetry }: Link): number {
  return link === 'hardline' ? Infinity : telemetry.read('DSN_BIT_RATE') || Infinity
}

/** Dumps get what housekeeping leaves of the downlink. */
export function dumpBlockS(ground: Link): number {
  const housekeepingBps = (8 * packetSizeBytes('HOUSEKEEPING')) / ground.telemetry.housekeepingPeriodS
  const spareBps = Math.max(rateBps(ground) - housekeepingBps, LEAST_SPARE_SHARE * rateBps(ground))
  return (8 * packetSizeBytes('TABLE_DUMP')) / spareBps
}

/** From sending some commands to the housekeeping that follows their answers. */
export function exchangeS(ground: Link, commands: number): number {
  const { delayS, housekeepingPeriodS } = ground.telemetry
  const answersS = (8 * commands * packetSizeBytes('ACKNOWLEDGEMENT')) / rateBps(ground)
  return 2 * delayS + answersS + housekeepingPeriodS
}

export const sendBlocksS = (ground: Link, blocks: number): number =>
  radiationTimeS(ground.link, blocks * BLOCK_PACKET_BYTES) + exchangeS(ground, blocks)

/** For a load whose present step is about to send its commands. */
export function timeLeftS(ground: Link, load: LoadRecord): number {
  if (load.verifiedS !== null) return 0
  const dumpS = (BLOCK_COUNT - load.dumpedBlocks) * dumpBlockS(ground)
  if (load.step === 'dump') return dumpS
  const blocks = load.blocks.filter(({ status }) => status !== 'accepted').length
  const sendS = blocks && sendBlocksS(ground, blocks)
  const writeS = load.memory === 'EEPROM' ? EEPROM_WRITE_DURATION_S + 2 : 0
  return sendS + exchangeS(ground, 2) + writeS + dumpS
}
