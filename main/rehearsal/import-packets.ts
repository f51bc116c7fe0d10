/** Makes a recording from a file of packets, by running a ground on them. */
import type { ImportSummary } from '@shared/api/exchange'
import { attempt, InputError } from '@shared/input/errors'
import { asPart, type Sliced } from '@shared/input/sliced'
import type { LinkKind } from '@shared/physics/link'
import { counted } from '@shared/text/numbers'
import { removeArchive } from '../archive/archive-file'
import { Arrivals } from '../exchange/packets/arrivals'
import { PacketFile } from '../exchange/packets/packet-file'
import { Rehearsal } from './rehearsal'
import { RemoteEnd, remoteScenario } from './remote'

/** Each yield costs a look at the wall clock, which is a fair share of a step. */
const STEPS_PER_YIELD = 64

export interface PacketSource {
  name: string
  sizeBytes: number
  /** It is read twice, and never held whole. */
  pieces: () => Iterable<Uint8Array>
}

/** If it fails or is stopped, no archive is left. Without `link`, the packets show which it was. */
export function* importingPackets(
  source: PacketSource,
  archivePath: string,
  link?: LinkKind,
): Sliced<ImportSummary> {
  const found = yield* asPart(0, 0.2, survey(source))
  const scenario = {
    ...remoteScenario(found.firstS, link ?? found.link),
    name: source.name,
    description: 'A recording, from a file of packets',
  }
  const end = new RemoteEnd(found.firstS - 1, () => undefined)
  const rehearsal = Rehearsal.connect(scenario, end, archivePath)
  try {
    const summary = yield* asPart(0.2, 1, record(source, rehearsal, end))
    rehearsal.close()
    return summary
  } catch (error) {
    rehearsal.archive?.close()
    attempt(() => removeArchive(archivePath))
    throw error
  }
}

function* survey({ name, sizeBytes, pieces }: PacketSource): Sliced<{ firstS: number; link: LinkKind }> {
  const arrivals = new Arrivals()
  let [steps, readBytes] = [0, 0]
  try {
    for (const found of new PacketFile(pieces()).packets()) {
      if (found) arrivals.add(found)
      readBytes += found?.packet.length ?? 0
      if (++steps % STEPS_PER_YIELD === 0) yield readBytes / sizeBytes
    }
    const { firstS, shownLink: link } = arrivals
    if (firstS === null) throw new InputError('it has no housekeeping or station packet to tell the time by')
    if (firstS < 1) throw new InputError("its first packet's time is 0, so the sender's clock was not set")
    return { firstS, link }
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file: name }) : error
  }
}

function* record(source: PacketSource, rehearsal: Rehearsal, end: RemoteEnd): Sliced<ImportSummary> {
  const { startS, link } = rehearsal.scenario
  const [file, arrivals] = [new PacketFile(source.pieces()), new Arrivals(link)]
  const dropped = new Map<string, number>()
  let [packets, steps, readBytes] = [0, 0, 0]
  const runCycle = (): void => {
    end.release(rehearsal)
    rehearsal.step()
  }
  for (const found of file.packets()) {
    readBytes += found?.packet.length ?? 0
    if (++steps % STEPS_PER_YIELD === 0) yield readBytes / source.sizeBytes
    // The ground works out its own derived packets.
    if (!found || found.name === 'DERIVED') continue
    arrivals.add(found)
    while (end.isFull || end.timeS + 1 < (arrivals.timeS ?? startS)) {
      runCycle()
      if (++steps % STEPS_PER_YIELD === 0) yield readBytes / source.sizeBytes
    }
    const cause = end.intake.add(found.name, found.packet)
    if (cause === null) packets++
    else dropped.set(cause, (dropped.get(cause) ?? 0) + 1)
  }
  runCycle()
  end.keepTallies(rehearsal)
  const gaps = end.intake.tallies.filter(({ lost }) => lost > 0)
  const missing = gaps.map(({ apid, lost }) => `${counted(lost, 'packet')} of APID ${apid}`)
  const warnings = [
    ...file.warnings,
    ...[...dropped].map(([cause, count]) => `Left out ${counted(count, 'packet')}, each because ${cause}.`),
    ...(gaps.length > 0 ? [`Missing, by the sequence counts: ${missing.join(', ')}.`] : []),
  ]
  return { packets, startS, endS: rehearsal.timeS, link, warnings }
}
