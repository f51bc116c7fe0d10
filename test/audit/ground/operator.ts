/** Does a script's lines to the ground, as an operator, an instructor or another ground system would. */
import { abortUpload, holdUpload, releaseUpload, uploadTable } from '@main/ground/tables/upload'
import { formatCommand, parseCommand } from '@shared/dictionary/command-text'
import type { ParameterName } from '@shared/dictionary/telemetry'
import { InputError } from '@shared/input/errors'
import { encodeCommand, timeTagged } from '@shared/packets/command-packet'
import { toBlocks } from '@shared/tables/blocks'
import { buildTable } from '@shared/tables/phase-table'
import { bytesToHex } from '@shared/text/numbers'
import { parseStep } from '../../support/steps'
import { TABLES } from '../scripts/tables'
import { startDrill, startRun } from './runs'
import type { Seat } from './seat'

export const isRunning = ({ runs }: Seat) => ['running', 'aborting'].includes(runs.at(-1)?.status ?? '')

/** `sparse` is the calibration's entry in use among zeros: a wrong answer that brings the signal back. */
function tableNamed({ rehearsal: { ground } }: Seat, name: string | null) {
  const calibrated = () => buildTable(ground.tables.calibration.BACK)
  const inUse = ground.telemetry.read('GNC_INDEX')
  if (name === 'sparse') return calibrated().map((word, index) => (index === inUse ? word : 0))
  const words = name === null ? calibrated() : TABLES[name]
  if (!words) throw new Error(`there is no table ${name}`)
  return words
}

function noteHold(seat: Seat): void {
  seat.held = { id: seat.uploads.at(-1)?.id ?? 0, fromS: seat.rehearsal.timeS, toS: Infinity }
}

function hold(seat: Seat): void {
  if (seat.uploads.at(-1)?.status !== 'running') return
  holdUpload(seat.rehearsal.ground, true)
  noteHold(seat)
}

function release({ rehearsal, uploads, held }: Seat): void {
  if (held && uploads.at(-1)?.status === 'holding') held.toS = Math.min(held.toS, rehearsal.timeS)
  releaseUpload(rehearsal.ground)
}

function takeUp({ rehearsal: { ground, tasks }, uploads }: Seat): void {
  const upload = uploads.at(-1)
  const words = upload?.status === 'interrupted' && ground.tables.withCrc(upload.crc)
  if (!words) return
  const memories = upload.loads.map(({ memory }) => memory)
  tasks.start(uploadTable(ground, { array: upload.array, memories, words, resumes: upload.id }))
}

function step(seat: Seat, line: string): void {
  const { rehearsal } = seat
  const { ground } = rehearsal
  const parsed = parseStep(line.replace(/ HOLD$/, ''))
  if (parsed.kind === 'fault' || parsed.kind === 'clear') rehearsal.instruct(parsed)
  else if (parsed.kind === 'send') {
    const { at, command } = parsed
    ground.commanding.send(
      at && 'afterS' in at ? timeTagged(ground.timeS + at.afterS, command) : command,
      'line',
    )
  } else if (parsed.kind === 'upload') {
    const { array, memories, file } = parsed
    const plan = { array, memories, words: tableNamed(seat, file), holds: line.endsWith(' HOLD') }
    if (ground.tables.run) return
    rehearsal.tasks.start(uploadTable(ground, plan))
    if (plan.holds) noteHold(seat)
  } else throw new Error(`a script has "${line}" only within RUN`)
}

const VERBS: [RegExp, (seat: Seat, parts: string[], lineNumber: number) => void][] = [
  [
    /^REPEAT (\d+) (.*)/,
    (seat, [count, line = '']) => Array.from({ length: Number(count) }, () => operate(seat, line, 0)),
  ],
  [
    /^(.*)BLOCKS (\S+) (\d) (\d)$/,
    (seat, [via = '', name = '', from, to]) => {
      for (const args of toBlocks(tableNamed(seat, name)).slice(Number(from), Number(to) + 1)) {
        const text = formatCommand({ name: 'TBL_DATA', args })
        operate(seat, via.startsWith('OUTSIDE') ? via + text : `${via}SEND ${text}`, 0)
      }
    },
  ],
  [
    /^OUTSIDE (\d+) (.*)/,
    ({ rehearsal }, [count, text = '']) => {
      const command = parseCommand(text)
      const hex = bytesToHex(encodeCommand(command, Number(count)))
      rehearsal.ground.apply({ kind: 'command', command, origin: 'external', hex })
    },
  ],
  [
    /^RUN (.*)/,
    (seat, [text = ''], lineNumber) => isRunning(seat) || startRun(seat, text.split('; '), lineNumber),
  ],
  [/^DRILL (.*)/, (seat, [text = '']) => seat.drill?.endS === null || startDrill(seat, text.split('; '))],
  [
    /^LIMIT (\w+) (?:(OFF|DICTIONARY)|(\S+) (\S+) (\d+))$/,
    ({ rehearsal }, [parameter, word, min, max, persistenceS = 0]) => {
      const limits = word ? null : { warning: { min: Number(min), max: Number(max) } }
      const setting = word === 'DICTIONARY' ? null : { limits, persistenceS: Number(persistenceS) }
      rehearsal.ground.apply({
        kind: 'limit',
        parameter: parameter as ParameterName,
        setting,
        reason: 'Audit',
      })
    },
  ],
  [/^ABORT RUN$/, (seat) => isRunning(seat) && seat.runs.at(-1)?.abort()],
  [/^ABORT UPLOAD$/, ({ rehearsal }) => abortUpload(rehearsal.ground)],
  [/^HOLD$/, hold],
  [/^RELEASE$/, release],
  [/^TAKE UP$/, takeUp],
  [
    /^WITHDRAW$/,
    ({ rehearsal, commands }) =>
      rehearsal.ground.apply({ kind: 'cancel', id: [...commands.keys()].at(-1) ?? 0 }),
  ],
]

/** Gives the ground's reason if it would not take the line. */
export function operate(seat: Seat, line: string, lineNumber: number): string | null {
  const [pattern, verb] = VERBS.find(([one]) => one.test(line)) ?? []
  try {
    if (pattern && verb) verb(seat, pattern.exec(line)?.slice(1) ?? [], lineNumber)
    else step(seat, line)
    return null
  } catch (error) {
    if (error instanceof InputError) return error.reason
    throw error
  }
}
