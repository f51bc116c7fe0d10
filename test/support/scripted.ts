import { Ground, newGround } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { parseCommand } from '@shared/dictionary/command-text'
import { COMMANDS, type Command } from '@shared/dictionary/commands'
import { OUTCOME_NAMES, packAnswer, type Outcome } from '@shared/dictionary/outcomes'
import { PACKETS, type PacketName } from '@shared/dictionary/telemetry'
import { crcOf } from '@shared/packets/ccsds'
import { encodeCommand, timeTagged } from '@shared/packets/command-packet'
import { encodeTelemetry } from '@shared/packets/telemetry-packet'
import type { LinkKind } from '@shared/physics/link'
import type { CommandRecord } from '@shared/records/command'
import { toBlocks } from '@shared/tables/blocks'
import { tableCrc } from '@shared/tables/phase-table'
import { bytesToHex, hexToBytes } from '@shared/text/numbers'

export const START_S = 1_000_000_020

const blank = (name: PacketName) =>
  Object.fromEntries(
    Object.entries(PACKETS[name].fields).map(([key, field]) => [
      key,
      field.kind === 'enum' ? field.labels[0] : 0,
    ]),
  )
const QUIET = { ...blank('HOUSEKEEPING'), XPDR_RATE: 4000, CDH_TAGS: 9, CDH_ACCEPTED: 0 }

/** A ground with no simulator: the test says which packets come, and when. Times count from its start. */
export function scripted(link: LinkKind = 'instant', lightTimeS = 10) {
  const ground = new Ground(newGround(START_S - 1, link), NO_JOURNAL)
  const counts = {}
  let state: object = QUIET
  let logNumber = 0
  const nowS = () => ground.timeS - START_S
  type Coming = () => Uint8Array
  const packet = (name: PacketName, values: object, madeS?: number): Coming => {
    return () => encodeTelemetry(name, counts, START_S + (madeS ?? nowS()), values as never)
  }
  const station = packet('STATION', { ...blank('STATION'), DSN_LIGHT_TIME: lightTimeS, DSN_BIT_RATE: 4000 })
  const answerOf = ({ flight, command }: CommandRecord, outcome: Outcome) => ({
    sequenceCount: flight.sequenceCount,
    opcode: COMMANDS[command.name].opcode,
    outcome,
  })

  /** One cycle, in which these come. */
  function hear(...coming: (Coming | Coming[])[]) {
    ground.beginCycle()
    ground.endCycle([station, ...coming.flat()].map((make) => make()))
  }

  /** The changes stand in later packets too. */
  function housekeeping(changes: object = {}, madeS?: number): Coming {
    return () => packet('HOUSEKEEPING', (state = { ...state, ...changes }), madeS)()
  }

  function outside(command: Command, count: number) {
    ground.apply({
      kind: 'command',
      command,
      origin: 'external',
      hex: bytesToHex(encodeCommand(command, count)),
    })
    return ground.commanding.records.at(-1)
  }

  const tagged = (timeS: number, text: string) => timeTagged(START_S + timeS, parseCommand(text))
  hear(housekeeping())
  return {
    ground,
    hear,
    housekeeping,
    /** Cycles with nothing from the spacecraft, or with housekeeping, up to that second. */
    silenceUntil: (timeS: number) => Array.from({ length: timeS - nowS() }, () => hear()),
    listenUntil: (timeS: number) => Array.from({ length: timeS - nowS() }, () => hear(housekeeping())),
    send: (text: string) => ground.commanding.send(parseCommand(text), 'line'),
    store: (timeS: number, text = 'NOOP') => ground.commanding.send(tagged(timeS, text), 'line'),
    outside: (text: string, count = 0) => outside(parseCommand(text), count),
    storeOutside: (timeS: number, text = 'NOOP', count = 0) => outside(tagged(timeS, text), count),
    packet,
    ack(record: CommandRecord, outcome: Outcome = 'ACCEPTED', madeS?: number): Coming {
      return () => {
        const { sequenceCount, opcode } = answerOf(record, outcome)
        const values = { ACK_SEQUENCE: sequenceCount, ACK_OPCODE: opcode, ACK_OUTCOME: outcome }
        return packet('ACKNOWLEDGEMENT', values, madeS)()
      }
    },
    /** For housekeeping, which repeats the last answers. */
    repeating: (record: CommandRecord, outcome: Outcome = 'ACCEPTED') => ({
      CDH_ANSWER_1: packAnswer(answerOf(record, outcome)),
    }),
    event: (name: string, a = 0, b: number | Outcome = 0, madeS?: number) =>
      packet(
        'EVENT',
        { EVT_NAME: name, EVT_A: a, EVT_B: typeof b === 'number' ? b : OUTCOME_NAMES.indexOf(b) },
        madeS,
      ),
    logged(record: CommandRecord, timeS: number, entry: object = {}): Coming {
      const number = ++logNumber
      return () => {
        const { sequenceCount, opcode } = answerOf(record, 'ACCEPTED')
        return packet('COMMAND_LOG', {
          ...{
            LOG_NUMBER: number,
            LOG_KIND: 'RECEIVED',
            LOG_TIME: START_S + timeS,
            LOG_SEQUENCE: sequenceCount,
          },
          ...{ LOG_CRC: crcOf(hexToBytes(record.flight.hex)), LOG_OPCODE: opcode, LOG_OUTCOME: 'ACCEPTED' },
          ...{ LOG_REFERENCE: 0, ...entry },
        })()
      }
    },
    listed(record: CommandRecord, tag: number, madeS?: number, entry: object = {}): Coming {
      const { time, command } = (record.command as Command<'CDH_TIME_TAG'>).args
      const values = { TAG_POSITION: 1, TAG_TOTAL: 1, TAG_NUMBER: tag, TAG_TIME: time, TAG_COMMAND: command }
      return () =>
        packet('TIME_TAG', { ...values, TAG_SEQUENCE: record.flight.sequenceCount, ...entry }, madeS)()
    },
    dump: (table: string, memory: string, words: readonly number[], madeS?: number): Coming[] =>
      toBlocks(words).map((block) =>
        packet(
          'TABLE_DUMP',
          {
            ...{ DUMP_TABLE: table, DUMP_MEMORY: memory, DUMP_CRC: tableCrc(words) },
            ...{ DUMP_FIRST: block.first, DUMP_COUNT: block.count, DUMP_WORDS: block.words },
          },
          madeS,
        ),
      ),
  }
}
