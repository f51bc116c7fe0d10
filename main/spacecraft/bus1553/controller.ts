/** The bus controller, and the two wires between it and the terminals. */
import type { TransferResult } from '@shared/dictionary/telemetry'
import { otherSide, perSide, SSPA_TERMINAL, type Side } from '@shared/dictionary/hardware'
import { fromDataWords, hasGoodParity, packCommandWord, PHASE_SUBADDRESS } from '@shared/packets/bus1553'
import { bitsOf, toBusWord, toDataWords, WORD_BITS } from '@shared/packets/bus1553'
import { uniform, type Random } from '../random'
import type { Sspa } from '../rf/sspa'
import { PHASE_WORD_COUNT, respond } from './terminal'

/** Assumed, within the standard's 4 to 12 µs. */
const RESPONSE_TIME_US: Record<Side, number> = { A: 6, B: 6.5 }

export interface Wire {
  dead: boolean
  /** The share of words in which a bit flips. */
  noiseRate: number
}

export interface BusState {
  first: Side
  retries: number
  failures: number
  wires: Record<Side, Wire>
  noise: Random
}

export function newBus(noise: Random): BusState {
  return { first: 'A', retries: 0, failures: 0, wires: perSide(() => ({ dead: false, noiseRate: 0 })), noise }
}

/** One attempt on one bus, as a monitor sees it. */
export interface Transfer {
  bus: Side
  isRetry: boolean
  command: number
  /** Both ways, after any noise. */
  words: number[]
  responseTimeUs: number | null
  result: TransferResult
}

/** As the controller puts it on the wire. */
type Message = [command: number, ...data: number[]]

function commandWord(sspa: Side, transmit: boolean): number {
  const terminal = SSPA_TERMINAL[sspa]
  const bits = packCommandWord({
    terminal,
    transmit,
    subaddress: PHASE_SUBADDRESS,
    wordCount: PHASE_WORD_COUNT,
  })
  return toBusWord(bits, 'command')
}

export class BusController {
  constructor(
    private readonly bus: BusState,
    private readonly sspas: Record<Side, Sspa>,
    /** Every attempt is added to this, when a monitor is attached. */
    private readonly monitor: Transfer[] | null,
  ) {}

  writePhase(sspa: Side, word: number): void {
    const [high, low] = toDataWords(word)
    this.transact(sspa, [commandWord(sspa, false), high, low])
  }

  /** Null if the register could not be read on either bus. */
  readPhase(sspa: Side): number | null {
    const reply = this.transact(sspa, [commandWord(sspa, true)])
    return reply && fromDataWords(reply.slice(1))
  }

  /** A write is safe to repeat, even if only its status was lost, because the word is absolute. */
  private transact(sspa: Side, sent: Message): number[] | null {
    const reply = this.attempt(this.bus.first, sspa, sent)
    if (reply) return reply
    this.bus.retries++
    const retried = this.attempt(otherSide(this.bus.first), sspa, sent)
    if (!retried) this.bus.failures++
    return retried
  }

  private attempt(bus: Side, sspa: Side, sent: Message): number[] | null {
    const wire = this.bus.wires[bus]
    const message = this.carry(wire, sent)
    const reply = wire.dead ? [] : this.carry(wire, respond(this.sspas[sspa], SSPA_TERMINAL[sspa], message))
    const result = reply.length === 0 ? 'NO_RESPONSE' : reply.every(hasGoodParity) ? 'OK' : 'BAD_PARITY'
    this.monitor?.push({
      bus,
      isRetry: bus !== this.bus.first,
      command: bitsOf(sent[0]),
      words: [...message, ...reply],
      responseTimeUs: reply.length > 0 ? RESPONSE_TIME_US[sspa] : null,
      result,
    })
    return result === 'OK' ? reply : null
  }

  private carry({ noiseRate }: Wire, words: number[]): number[] {
    if (noiseRate === 0) return words
    const { noise } = this.bus
    return words.map((word) =>
      uniform(noise) < noiseRate ? word ^ (1 << Math.floor(uniform(noise) * WORD_BITS)) : word,
    )
  }
}
