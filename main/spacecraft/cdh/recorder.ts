/** The solid-state recorder. MESSENGER's held 8 Gbit; how it is used here is assumed. */
import { yesNo } from '@shared/dictionary/fields'
import { RECORDED_FOR_S, RECORDER_CAPACITY_BITS, RECORDER_STARTING_BITS } from '@shared/dictionary/hardware'
import type { Outcome } from '@shared/dictionary/outcomes'
import type { PacketValues } from '@shared/dictionary/telemetry'
import { asRecorded } from '@shared/packets/recorded'
import type { SequenceCounts } from '@shared/packets/telemetry-packet'
import type { Report } from '../events'
import { append, dropPagesBefore, emptyPacketLog, endOf, numberFrom, packetAt } from './packet-log'
import type { PacketLog } from './packet-log'

/** It reports being full again only after it has had this much room. */
const ROOM_BITS = 1e6
const AGEING_PERIOD_S = 60

export interface Recorder {
  /** It records from this cycle on. */
  fromS: number
  scienceBps: number
  scienceBits: number
  isFull: boolean
  isPlaying: boolean
  log: PacketLog
  /** The number of the oldest packet that is unsent. */
  unsentNumber: number
  /** When its packet was last made, and the command log's last entry then. */
  reported?: { timeS: number; logNumber: number }
}

export function newRecorder(startS: number, scienceBps: number): Recorder {
  return {
    fromS: startS + 1,
    scienceBps,
    scienceBits: RECORDER_STARTING_BITS,
    isFull: false,
    isPlaying: false,
    log: emptyPacketLog(),
    unsentNumber: 0,
  }
}

export function record(recorder: Recorder | undefined, timeS: number, packet: Uint8Array): void {
  if (recorder && timeS >= recorder.fromS) append(recorder.log, packet)
}

/** The instruments write to it whether the processor runs or not. Packets always have room. */
export function stepRecorder(recorder: Recorder, timeS: number, report: Report): void {
  if (timeS < recorder.fromS) return
  const { log } = recorder
  const oldestS = timeS - RECORDED_FOR_S
  if (timeS % AGEING_PERIOD_S === 0 && oldestS > recorder.fromS) {
    dropPagesBefore(log, oldestS)
    recorder.unsentNumber = Math.max(recorder.unsentNumber, numberFrom(log, oldestS))
  }
  const roomBits = RECORDER_CAPACITY_BITS - 8 * log.sizeBytes - recorder.scienceBits
  recorder.scienceBits += Math.min(roomBits, recorder.scienceBps)
  const isLosing = roomBits < recorder.scienceBps
  if (isLosing && !recorder.isFull) report('RECORDER_FULL')
  recorder.isFull = isLosing || (recorder.isFull && roomBits < ROOM_BITS)
}

export function nextPlayed(recorder: Recorder, counts: SequenceCounts): Uint8Array | undefined {
  const packet = recorder.isPlaying ? packetAt(recorder.log, recorder.unsentNumber) : undefined
  if (!packet) return undefined
  recorder.unsentNumber++
  return asRecorded(packet, counts)
}

/** Gives how many bits of science went in what was spare. */
export function playScience(recorder: Recorder, spareBits: number): number {
  const bits = recorder.isPlaying ? Math.min(spareBits, recorder.scienceBits) : 0
  recorder.scienceBits -= bits
  return bits
}

export function setPlayback(recorder: Recorder | undefined, isPlaying: boolean): Outcome {
  if (!recorder) return 'NO_RECORDER'
  recorder.isPlaying = isPlaying
  return 'ACCEPTED'
}

export function rewindRecorder(recorder: Recorder | undefined, sinceS: number, timeS: number): Outcome {
  if (!recorder) return 'NO_RECORDER'
  const number = numberFrom(recorder.log, Math.max(sinceS, timeS - RECORDED_FOR_S))
  recorder.unsentNumber = Math.min(recorder.unsentNumber, number)
  return 'ACCEPTED'
}

export const recorderStatus = ({
  scienceBits,
  log,
  isPlaying,
  unsentNumber,
}: Recorder): PacketValues<'RECORDER'> => ({
  SSR_USED: Math.min(RECORDER_CAPACITY_BITS, scienceBits + 8 * log.sizeBytes) / 1e6,
  SSR_PLAYING: yesNo(isPlaying),
  SSR_UNSENT: endOf(log) - unsentNumber,
})
