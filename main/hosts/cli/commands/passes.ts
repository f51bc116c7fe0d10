import type { Command } from 'commander'
import { InputError } from '@shared/input/errors'
import type { Span } from '@shared/records/pass'
import { quote } from '@shared/text/names'
import { readNumber } from '@shared/text/numbers'
import { DAY_S, formatIso } from '@shared/time/utc'
import { rateSteps } from '../../../navigation/passes/capacity'
import { megabitsOf } from '../../../navigation/passes/rate-plan'
import { scheduleOf } from '../../../navigation/passes/schedule'
import { findScenario, resolveStart, withStartOptions, type StartFlags } from '../options'
import { passTable } from '../pass-table'

/** Its daily tracks hold on any date. */
const DEFAULT_SCENARIO = 'dsn-week'
const MAX_DAYS = 366

interface PassFlags extends StartFlags {
  days?: string
  json?: boolean
}

export function register(program: Command): void {
  withStartOptions(program.command('passes'))
    .description(`predict a scenario's tracks without flying them; by default those of ${DEFAULT_SCENARIO}`)
    .option('--days <n>', 'how far ahead to look (1)')
    .option('--json', 'print them as one JSON object')
    .action(printPasses)
}

function parseDays(text = '1'): number {
  const days = readNumber(text)
  if (days !== undefined && days > 0 && days <= MAX_DAYS) return days
  throw new InputError(`--days must be above 0 and at most ${MAX_DAYS}, not ${quote(text)}`)
}

const isoSpan = ({ fromS, toS }: Span): object => ({ from: formatIso(fromS), to: formatIso(toS) })
const tenths = (value: number): number => Math.round(10 * value) / 10

async function printPasses(flags: PassFlags): Promise<void> {
  const days = parseDays(flags.days)
  const { scenario, trajectory } = await resolveStart(flags, findScenario(DEFAULT_SCENARIO))
  const schedule = scheduleOf(scenario, trajectory)
  if (!schedule) {
    const ways = 'give its file "tracks: daily" or a list of tracks, or use dsn-pass, dsn-week or venus-flyby'
    throw new InputError(`the scenario ${quote(scenario.name)} has no tracks; ${ways}`)
  }
  const span = { fromS: scenario.startS, toS: scenario.startS + Math.ceil(days * DAY_S) }
  const sunAxis = scenario.sunAxis ?? schedule.sky.trajectory.sunAxisAt(scenario.startS)
  const prediction = schedule.predict(span)
  const passes = prediction.passes.map((pass) => ({
    ...pass,
    megabits: megabitsOf(rateSteps(schedule, pass, sunAxis)),
  }))
  if (!flags.json) return void process.stdout.write(passTable({ ...prediction, passes }, span))
  const tracks = passes.map((pass) => ({
    dss: pass.dss,
    aos: formatIso(pass.fromS),
    los: formatIso(pass.toS),
    maxElevationDeg: tenths(pass.maxElevationDeg),
    uplink: pass.uplinks.map(isoSpan),
    megabits: Math.round(1000 * pass.megabits) / 1000,
  }))
  const [occultations, conjunctions] = [
    prediction.occultations.map(isoSpan),
    prediction.conjunctions.map(isoSpan),
  ]
  process.stdout.write(`${JSON.stringify({ tracks, occultations, conjunctions }, null, 2)}\n`)
}
