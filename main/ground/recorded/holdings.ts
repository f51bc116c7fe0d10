/** Which of the packets that the recorder keeps have come already, live or played back, so that each is kept once. */
import { RECORDED_FOR_S, RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import type { RECORDED_FORMS, RecordedPacket } from '@shared/dictionary/telemetry'
import { SEQUENCE_MODULUS, sequenceCountOf, timeOf } from '@shared/packets/ccsds'
import { modulo } from '@shared/physics/angles'

export type KeptPacket = (typeof RECORDED_FORMS)[RecordedPacket]

/** Packets with none missing between them. */
interface Run {
  fromS: number
  toS: number
  firstCount: number
  length: number
}

/** Each list is in order of time. */
export type Holdings = Partial<Record<KeptPacket, Run[]>>

const placeIn = ({ firstCount }: Run, count: number): number => modulo(count - firstCount, SEQUENCE_MODULUS)
const leadsTo = (run: Run, next: Run): boolean =>
  run.toS <= next.fromS && placeIn(run, next.firstCount) === run.length % SEQUENCE_MODULUS

/** Notes a packet in its live form, and gives whether it is new. */
export function hold(holdings: Holdings, name: KeptPacket, packet: Uint8Array): boolean {
  const timeS = timeOf(packet)
  const isHousekeeping = name === 'HOUSEKEEPING'
  if (isHousekeeping && timeS % RECORDING_PERIOD_S !== 0) return true
  // The recorder takes one housekeeping packet in many, so those are counted by the minute.
  const count = isHousekeeping ? (timeS / RECORDING_PERIOD_S) % SEQUENCE_MODULUS : sequenceCountOf(packet)
  const runs = (holdings[name] ??= [])
  const isIn = (run: Run): boolean =>
    run.fromS <= timeS && timeS <= run.toS && placeIn(run, count) < run.length
  if (runs.some(isIn)) return false

  const own = { fromS: timeS, toS: timeS, firstCount: count, length: 1 }
  const at = runs.findLastIndex((run) => run.fromS < timeS || (run.fromS === timeS && !leadsTo(own, run))) + 1
  runs.splice(at, 0, own)
  for (const first of [at, at - 1]) {
    const [run, next] = [runs[first], runs[first + 1]]
    if (run && next && leadsTo(run, next))
      runs.splice(first, 2, { ...run, toS: next.toS, length: run.length + next.length })
  }
  // Twice the recorder's memory leaves room for any light time.
  while ((runs[0]?.toS ?? timeS) < timeS - 2 * RECORDED_FOR_S) runs.shift()
  return true
}
