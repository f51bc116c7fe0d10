/** The stored commands that fly one pass: rates that follow the elevation, with playback stopped round every gap. */
import type { PassPlan, PlaybackTimes } from '@shared/api/passes'
import { MAX_TIME_TAGS, type Command } from '@shared/dictionary/commands'
import { LIMITS } from '@shared/dictionary/limits'
import { InputError } from '@shared/input/errors'
import { timeTagged } from '@shared/packets/command-packet'
import { LOCK_TIME_S, MIN_RATE_BPS } from '@shared/physics/link-budget'
import { describeCommand, type TimedCommand } from '@shared/records/command'
import type { Pass, Span } from '@shared/records/pass'
import type { Scenario } from '@shared/records/scenario'
import { formatUtc } from '@shared/time/utc'
import { fanbeamEirpDbm, nominalEirpDbm } from '../../navigation/nominal-link'
import { lowSkyRateBps } from '../../navigation/passes/capacity'
import { bestFixedRate, fewerSteps, megabitsOf, slicesOf } from '../../navigation/passes/rate-plan'
import type { Link, Step } from '../../navigation/passes/rate-plan'
import type { Schedule } from '../../navigation/passes/schedule'
import { holds, union, within } from '../../navigation/passes/spans'
import type { Ground } from '../ground'
import { sunAxisOf } from './pass-view'
import { bitsIn, scienceBits } from './science'

/** A predicted edge may be out by two seconds. */
const GUARD_S = 3
/** For the operator to review the plan and release it. */
const RELEASE_S = 300
/** Enough for a few time tags to go up, and more than the guard. */
const STORING_S = 10
const SHORTEST_CONTACT_S = 60
const COMMANDS_A_STEP = 3
/** The reading's noise, and the beam's steps. */
const RIPPLE_DB = 0.5
/** Below this mean rate, a small error in what packets take is a large one in what they leave. */
const SURE_RATE_BPS = 7000
const SHARED: Command['name'][] = ['XPDR_SET_RATE', 'SSR_PLAYBACK']

export interface PassRequest {
  pass: Pass
  marginDb: number
  scenario: Pick<Scenario, 'startS' | 'scienceBps'>
  /** The commands that are stored on board, on their way there or planned already. */
  others: TimedCommand[]
}

type Planning = Pick<Ground, 'timeS' | 'link' | 'telemetry' | 'commanding'>

const playback = (state: 'ENABLED' | 'DISABLED'): Command => ({ name: 'SSR_PLAYBACK', args: { state } })
const setRate = (bps: number): Command => ({ name: 'XPDR_SET_RATE', args: { bps } })

/** It ends early enough for the packet under way to get out, behind the live ones. */
function playingIn({ fromS, toS, rateBps }: Omit<Step, 'share'>): Span {
  const clearS = Math.ceil((3 * bitsIn('RECORDED_HOUSEKEEPING')) / rateBps)
  return { fromS: fromS + LOCK_TIME_S + GUARD_S, toS: toS - GUARD_S - clearS }
}

/** When the console hears this pass's dish, each from the moment at which its station starts to lock. */
function contactsOf(schedule: Schedule, pass: Pass, fromS: number): Span[] {
  const stages = within(schedule.stages(pass), { fromS: Math.max(fromS, pass.fromS), toS: pass.toS })
  const heard = stages.filter(({ dss, lockedFromS }) => dss === pass.dss && lockedFromS !== null)
  return [...new Set(heard.map(({ lockedFromS }) => lockedFromS))]
    .flatMap((lockS) => union(heard.filter(({ lockedFromS }) => lockedFromS === lockS)))
    .filter((span) => span.toS - span.fromS >= SHORTEST_CONTACT_S)
}

/** When the signal is heard that leaves the spacecraft as the last of a full store of commands arrives. */
function reachS({ commanding }: Planning, schedule: Schedule): number {
  const tags = Array<Command>(MAX_TIME_TAGS).fill(timeTagged(0, setRate(MIN_RATE_BPS)))
  const arrivalS = commanding.arrivalS(...tags) + RELEASE_S
  return arrivalS + Math.round(schedule.sky.delayS(arrivalS))
}

export function planPass(ground: Planning, schedule: Schedule, request: PassRequest): PassPlan {
  const { pass, marginDb, scenario, others } = request
  const otherTags = Math.max(others.length, ground.telemetry.read('CDH_TAGS') ?? 0)
  const { sky } = schedule
  if (!schedule.windowFrom(ground.timeS)) throw new InputError('no track is left in which to send a plan')
  const sunAxis = sunAxisOf(schedule, ground.telemetry.read, pass.fromS)
  const array: Link = { schedule, dss: pass.dss, marginDb, eirpDbm: (at) => nominalEirpDbm(at, sunAxis) }
  const fanbeam: Link = { ...array, eirpDbm: (at) => fanbeamEirpDbm(at, sunAxis) }
  // One more may stop a playback at the start, and one sets the rate for the next track.
  const mostSteps = Math.floor((MAX_TIME_TAGS - otherTags - 2) / COMMANDS_A_STEP)
  const fromS = reachS(ground, schedule)
  const contacts = contactsOf(schedule, pass, fromS)
  if (contacts.length === 0)
    throw new InputError(
      `the console does not hear this dish after ${formatUtc(fromS)}, which is the soonest that a plan could take effect`,
    )
  const sliced = (link: Link): Step[][] => contacts.map((contact) => slicesOf(link, contact))
  // A relock parts two contacts that meet, so each gives up its last second and they are never joined.
  const parted = (link: Link): Step[] =>
    sliced(link).flatMap((slices) =>
      slices.map((one) => (one === slices.at(-1) ? { ...one, toS: one.toS - 1 } : one)),
    )
  const slices = parted(array)
  const steps = fewerSteps(slices, mostSteps)
  const [first, last] = [steps[0], steps.at(-1)]
  if (!first || !last)
    throw new InputError(`no rate leaves ${marginDb} dB of margin in this pass`, { field: 'marginDb' })
  if (steps.length > mostSteps)
    throw new InputError(`the spacecraft stores ${MAX_TIME_TAGS} commands, and ${otherTags} places are taken`)

  const timed: [number, Command][] = steps.flatMap((step): [number, Command][] => {
    const playing = playingIn(step)
    const rate: [number, Command] = [step.fromS, setRate(step.rateBps)]
    if (playing.toS <= playing.fromS) return [rate]
    return [rate, [playing.fromS, playback('ENABLED')], [playing.toS, playback('DISABLED')]]
  })
  if (ground.telemetry.read('SSR_PLAYING') === 'YES')
    timed.unshift([first.fromS - GUARD_S, playback('DISABLED')])
  const nextS = Math.max(last.toS + 1, schedule.contactFrom(last.toS + 1)?.fromS ?? Infinity)
  const nextDss = nextS < Infinity ? schedule.stageAt(nextS).dss : null
  const restBps = nextDss === null ? Infinity : lowSkyRateBps(schedule, nextDss, nextS, sunAxis)
  if (restBps < last.rateBps) timed.push([last.toS, setRate(restBps)])

  const own = timed.map(([timeS, command]) => ({ timeS: sky.sentS(timeS), command }))
  const span = { fromS: sky.sentS(first.fromS), toS: sky.sentS(last.toS) }
  const rivals = others.filter(({ timeS, command }) => holds(span, timeS) && SHARED.includes(command.name))
  const share = megabitsOf(steps) / megabitsOf(steps.map((step) => ({ ...step, share: 1 })))
  const scienceMegabits = (share * scienceBits(ground, [...others, ...own], span, scenario)) / 1e6
  const meanBps =
    (1e6 * megabitsOf(steps)) / share / steps.reduce((sumS, one) => sumS + one.toS - one.fromS, 0)
  const notes = [
    ground.telemetry.read('SSR_USED') === null &&
      'The recorder has not reported yet, and is taken to be as it starts.',
    rivals.length > 0 &&
      `Commands for the rate or the playback are stored or planned in this time already (${rivals.length}). Remove them first.`,
    marginDb < (LIMITS.DSN_MARGIN?.warning?.min ?? 0) + RIPPLE_DB &&
      'So little margin may raise the low-margin alarm.',
    fromS > pass.fromS &&
      `It starts at ${formatUtc(first.fromS)}, so that its commands can get there first. Release it within five minutes.`,
    restBps < last.rateBps && `It ends by setting ${restBps} bit/s, which the next track can lock on.`,
    share < 1 &&
      `The Sun is near, and will spoil about ${Math.max(1, Math.round(100 * (1 - share)))}% of what is sent, whatever the plan. Rewind for the lost packets later.`,
    scienceMegabits === 0
      ? 'It leaves nothing for science, and the recorded packets may not all come down.'
      : meanBps < SURE_RATE_BPS &&
        'Packets take much of so slow a link, so the figure for science may be out by more than 2%.',
  ]
  return {
    lines: own.map(({ timeS, command }) => describeCommand(timeTagged(timeS, command))),
    steps: steps.map((step) => ({ fromS: step.fromS, toS: step.toS, rateBps: step.rateBps })),
    megabits: megabitsOf(steps),
    fixed: bestFixedRate(slices),
    fanbeamMegabits: megabitsOf(fewerSteps(parted(fanbeam), mostSteps)),
    scienceMegabits,
    notes: notes.filter((note) => note !== false),
  }
}

/**
 * For a playback that is sent now. The first command after a sweep always arrives as the downlink turns coherent, and
 * the station then has to lock again.
 */
export function playbackTimes(
  { commanding, telemetry }: Planning,
  schedule: Schedule,
  others: readonly TimedCommand[],
): PlaybackTimes {
  const { sky } = schedule
  const arrivalS = commanding.arrivalS(playback('ENABLED'))
  const heardS = arrivalS + Math.round(sky.delayS(arrivalS))
  const rateBps = telemetry.read('XPDR_RATE') ?? MIN_RATE_BPS
  for (let lock = schedule.contactFrom(heardS + GUARD_S); lock; lock = schedule.contactFrom(lock.toS)) {
    const startS = Math.max(arrivalS, sky.sentS(lock.fromS)) + STORING_S
    const stopS = sky.sentS(playingIn({ ...lock, rateBps }).toS)
    if (stopS <= startS) continue
    const isStopped = others.some(
      ({ timeS, command: { name, args } }) =>
        name === 'SSR_PLAYBACK' && args.state === 'DISABLED' && timeS > startS && timeS <= stopS + GUARD_S,
    )
    return { startS: lock.fromS + GUARD_S <= heardS ? null : startS, stopS: isStopped ? null : stopS }
  }
  return { startS: null, stopS: null }
}
