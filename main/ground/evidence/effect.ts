/** What a housekeeping packet proves of a command that the spacecraft accepted before it. */
import { definitionOf, type Command } from '@shared/dictionary/commands'
import type { CommandRecord, EffectStatus } from '@shared/records/command'
import { canOvertake } from '../commanding/effect-checks'
import { mayPrecede, surelyFollows, type Run } from '../commanding/runs'
import type { Verdict } from './evidence'
import { resetByCount } from './resets'

/** All that the packet said, so that it can be weighed again when more is known of the other commands. */
export interface Observation {
  heardS: number
  /** How it fell short of the effect; null if it showed it all. */
  fault: string | null
  /** Whether the processor had booted since the command, by the times alone. */
  reset: Verdict
  /** CDH_ACCEPTED */
  accepted: number
  /** An effect may take a moment to show; and long afterwards, much else may have changed it. */
  timing: 'early' | 'due' | 'late'
}

export interface Finding extends Pick<CommandRecord, 'overtakenBy'> {
  effect: EffectStatus
  reason: string | null
}

const LOG_WILL_TELL = "the spacecraft's command log will settle it"
const unknown = (reason: string): Finding => ({ effect: 'unknown', reason })

/** `since` are the runs from a write's length before it up to the packet. Null while a later packet must decide. */
export function weigh(
  run: Run,
  seen: Observation,
  since: readonly Run[],
  outlastsReset: boolean,
): Finding | null {
  const { heardS, fault, timing } = seen
  const reset = seen.reset === 'unknown' ? resetByCount(run, since, heardS, seen.accepted) : seen.reset
  if (run.command.name === 'CDH_RESET') return weighReset(reset, seen)
  if (definitionOf(run.command.name).isVolatile && !(outlastsReset && fault === null)) {
    if (reset === 'yes')
      return {
        effect: 'overtaken',
        overtakenBy: 'reset',
        reason: 'the processor reset before telemetry showed it',
      }
    if (reset === 'unknown') return unknown(`the processor reset before or after it; ${LOG_WILL_TELL}`)
  }
  if (fault === null) return { effect: 'seen', reason: null }

  const hiding = since.filter((other) => mayPrecede(run, other) && canOvertake(other.command, run.command))
  if (hiding.some((other) => surelyFollows(other, run, heardS)) || endsWithWrite(run, since))
    return { effect: 'overtaken', overtakenBy: 'command', reason: null }
  if (timing === 'early') return null
  if (hiding[0])
    return unknown(`${fault}, but ${hiding[0].command.name} may have run since; ${LOG_WILL_TELL}`)
  if (timing === 'late')
    return unknown(`${fault}, but no telemetry came from its time; send it again to be sure`)
  return { effect: 'missing', reason: fault }
}

/** An EEPROM write that was already under way turns write-enable off when it ends. */
function endsWithWrite({ command: { name, args } }: Run, since: readonly Run[]): boolean {
  const isEnable = name === 'EEPROM_WRITE' && args.state === 'ENABLED'
  return isEnable && since.some(({ command, isSure }) => isSure && command.name === 'TBL_COMMIT')
}

function weighReset(reset: Verdict, { timing }: Observation): Finding | null {
  if (reset === 'yes') return { effect: 'seen', reason: null }
  if (timing === 'early') return null
  if (reset === 'no') return { effect: 'missing', reason: 'the processor has not booted since' }
  return unknown(`the processor booted before or after it; ${LOG_WILL_TELL}`)
}

/** A commit names no table: it acts on the last load begun. Null if the ground cannot be sure which that was. */
export function loadOf(commit: Run, runs: readonly Run[]): Command<'TBL_BEGIN'>['args'] | null {
  const begins = runs.filter((run) => run.command.name === 'TBL_BEGIN' && mayPrecede(run, commit))
  const before = begins.filter((begin) => surelyFollows(commit, begin, Infinity) && begin.isSure)
  const last = begins.filter((begin) => !before.some((other) => surelyFollows(other, begin, Infinity)))
  const loads = last.map(({ command }) => (command as Command<'TBL_BEGIN'>).args)
  const [load = null] = loads
  const isSame = ({ table, memory, crc }: (typeof loads)[number]): boolean =>
    table === load?.table && memory === load.memory && crc === load.crc
  return before.length > 0 && loads.every(isSame) ? load : null
}
