import { describeImport, MAX_PACKET_FILE_BYTES } from '@shared/api/exchange'
import { MAX_FILE_BYTES } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import { statedLengthOf } from '@shared/packets/ccsds'
import { identifyTelemetry } from '@shared/packets/telemetry-packet'
import { call } from '../api/connection'
import { useNotices } from '../common/notices'
import { useLeaving } from '../rehearsals/leaving'
import { piecesOf } from './pieces'

const HEAD_BYTES = 4096

/** By its first bytes, since a table's image may also be named `.bin`. The first packet may be damaged or cut. */
export async function holdsPackets(file: File): Promise<boolean> {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer())
  return head.some((_, at) => identifyTelemetry(head.subarray(at, at + statedLengthOf(head, at))).name)
}

/** The recording joins the other rehearsals, and is replayed. */
export async function openPackets(file: File): Promise<void> {
  const { name, size } = file
  if (size === 0) throw new InputError('the file is empty', { file: name })
  if (size > MAX_PACKET_FILE_BYTES) {
    const limit = `the window takes ${MAX_PACKET_FILE_BYTES / 1e6} MB of packets at most`
    throw new InputError(`${limit}; use boresight import, which has no limit`, { file: name })
  }
  const notices = useNotices()
  if (size > MAX_FILE_BYTES) notices.show(`Reading ${name}…`, 'standby')
  const id = crypto.randomUUID()
  for await (const piece of piecesOf(file)) await call('exchange.sendPackets', { id, ...piece })
  const { rehearsalId, ...summary } = await call('exchange.importPackets', { id })
  const { warnings } = summary
  notices.show([describeImport(summary), ...warnings].join(' '), warnings.length > 0 ? 'caution' : 'normal')
  if (await useLeaving().confirm()) await call('rehearsals.open', { id: rehearsalId, replay: true })
}
