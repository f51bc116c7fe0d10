/** Starts a script's procedures and drills, and gives what the ground says of each. */
import { ProcedureRuns } from '@main/console/procedure-runs'
import { readDrill, type Drill } from '@main/drills/drill-file'
import { newProgress, objectiveViews, referee } from '@main/drills/referee'
import { carrying, inLibrary, startProcedure } from '@main/rehearsal/procedures'
import type { RunView } from '@shared/api/procedures'
import { atOnce } from '@shared/input/sliced'
import { parseProcedure } from '@shared/procedure/procedure'
import type { StepResult } from '@shared/procedure/results'
import { wordsToBytes } from '@shared/tables/phase-table'
import type { DrillClaim } from '../claims'
import { TABLES } from '../scripts/tables'
import type { Seat } from './seat'

type Run = Seat['runs'][number]

const FILES = Object.entries(TABLES).map(([name, words]) => ({
  name: `${name}.bin`,
  bytes: wordsToBytes(words),
}))

const shownRun = (seat: Seat) => (seat.topic('procedureRuns') as { procedure: RunView | null }).procedure

/** The console shows its latest run alone, so an earlier one stays as it was last seen. */
function onConsole(seat: Seat, name: string, text: string) {
  const files = FILES.map((file) => ({ name: file.name, base64: Buffer.from(file.bytes).toString('base64') }))
  // As `procedures.start` does, but at once, since the audit's time is not the wall clock's.
  const procedure = parseProcedure(name, text, inLibrary(seat.desk.files.procedures, { name, text, files }))
  const start = (approved: string[]) =>
    atOnce(ProcedureRuns.of(seat.desk).starting(procedure, { name, text, approved }))
  const question = start([])
  if (question) start(question.hazards.map(({ key }) => key))
  return watchOnConsole(seat, name)
}

function watchOnConsole(seat: Seat, name: string) {
  let last: { status: Run['status']; steps: StepResult[] } = { status: 'stopped', steps: [] }
  const look = () => {
    const view = shownRun(seat)
    if (view?.name !== name) return last
    const { steps } = seat.call('procedures.steps', { from: 0 }) as { steps: StepResult[] }
    return (last = { status: view.status, steps })
  }
  return {
    get status() {
      return look().status
    },
    get steps() {
      return look().steps
    },
    abort: () => seat.call('procedures.control', { id: shownRun(seat)?.id, action: 'abort' }),
  }
}

/** `number` is apart from that of every other run in the script. */
export function startRun(seat: Seat, steps: string[], number: number): void {
  const name = `run-${number}.proc`
  const text = steps.join('\n').replace(/^UPLOAD [a-z]\S+/gm, '$&.bin')
  const procedure = parseProcedure(name, text, carrying(FILES))
  let run: Pick<Run, 'status' | 'steps' | 'abort'> | undefined = undefined
  // First, since its first commands are queued as it starts.
  seat.runs.push({
    name,
    isStrict: steps[0] === 'STRICT',
    commandIds: [],
    get status() {
      return run?.status ?? 'stopped'
    },
    get steps() {
      return run?.steps ?? []
    },
    abort: () => run?.abort(),
  })
  run = seat.desk ? onConsole(seat, name, text) : startProcedure(seat.rehearsal, procedure)
}

/** After a rewind or a restart, only the run that the console still shows claims anything. */
export function keepShownRun(seat: Seat): void {
  const name = shownRun(seat)?.name
  seat.runs = seat.runs.filter((run) => run.name === name)
}

export function startReferee(
  seat: Seat,
  drill: Drill,
  { id, asked }: Pick<DrillClaim, 'id' | 'asked'>,
  progress = newProgress(drill, seat.rehearsal.timeS),
): void {
  const { rehearsal } = seat
  rehearsal.tasks.start(referee(rehearsal, drill, progress))
  seat.drill = {
    id,
    asked,
    startS: progress.startS,
    get faultS() {
      return drill.faults.length === 0 ? 0 : (progress.faults[0]?.timeS ?? Infinity)
    },
    get endS() {
      return progress.endS
    },
    get objectives() {
      return objectiveViews(drill, progress, rehearsal.timeS)
    },
  }
}

/** From `duration; at SECONDS FAULT; reach CONDITION for HOLD; keep CONDITION for ALLOWANCE`. */
export function startDrill(seat: Seat, [duration, ...parts]: string[]): void {
  const faults = parts.flatMap((part) => {
    const [, at, fault] = /^at (\d+) (.*)/.exec(part) ?? []
    return fault ? [{ at, fault, text: fault }] : []
  })
  const asked = parts.flatMap((part): DrillClaim['asked'] => {
    const [, kind, condition = '', span] = /^(reach|keep) (.*) for (\d+)$/.exec(part) ?? []
    return kind === 'reach' || kind === 'keep' ? [{ kind, condition, spanS: Number(span) }] : []
  })
  const objectives = asked.map(({ kind, condition, spanS }) => ({
    text: condition,
    [kind]: condition,
    ...(kind === 'reach' ? { by: duration, hold: spanS } : { allow: spanS }),
  }))
  const file = { title: 'Audit', briefing: 'None', scenario: 'commissioning', solution: 'WAIT 1' }
  const bytes = Buffer.from(JSON.stringify({ ...file, duration, faults, objectives }))
  const drill = readDrill({ name: 'audit.yaml', bytes }, carrying([]).readFile, 1)
  startReferee(seat, drill, { id: null, asked })
}
