/** Follows each accepted command until telemetry shows its effect, and each stored one until it has run. */
import { definitionOf, type Command } from '@shared/dictionary/commands'
import { OUTCOME_NAMES, OUTCOMES } from '@shared/dictionary/outcomes'
import { EEPROM_WRITE_DURATION_S, RESET_DURATION_S } from '@shared/dictionary/hardware'
import { decodeTelemetry } from '@shared/packets/telemetry-packet'
import { runTimeS, storedIn, type CommandRecord, type EffectStatus } from '@shared/records/command'
import type { Ground } from '../ground'
import { canOvertake, hasEffect, shortfall, type Expectation } from './effect-checks'
import type { AttitudeCommand } from '../forecast/attitude'
import type { ExpectedTag } from '../forecast/basis'
import type { Load } from '../forecast/outlook'

/** An effect is missing once housekeeping from this long after it should have shown still does not show it. */
const GRACE_S = 2
/** A dump goes last on the downlink, so at a low rate it gets only what many housekeeping periods leave over. */
const DUMP_PERIODS = 100

interface Watch extends Expectation {
  id: number
  /** For a stored command. `resets` is sure only once housekeeping has followed its storing. */
  stored: { sinceS: number; sequenceCount: number; tag: number | null; resetsKnown: boolean } | null
}

export interface EffectsState {
  watches: Watch[]
  lastAttitude: AttitudeCommand | null
  /** As it stood when CDH_RESET was last radiated: its answer may come only with the boot's housekeeping. */
  resets: number
}

export const noEffects = (): EffectsState => ({ watches: [], lastAttitude: null, resets: 0 })

const isAttitudeCommand = (command: Command): command is AttitudeCommand =>
  definitionOf(command.name).shows?.GNC_MODE !== undefined

/** Whether something has run since, by `timeS`, that hides its effect. In one cycle, stored commands run last. */
function isOvertaken(watch: Watch, records: readonly CommandRecord[], timeS: number): boolean {
  const hides = (command: Command, runS: number, isLater: boolean): boolean =>
    runS <= timeS && (runS > watch.latestS || isLater) && canOvertake(command, watch.command)
  return records.some((record) => {
    const runS = runTimeS(record)
    if (record.id === watch.id || runS === null || record.effect === 'erased') return false
    const follows = record.id > watch.id
    if (hides(record.command, runS, follows && !watch.stored)) return true
    const timed = storedIn(record.command)
    return (
      timed !== null &&
      hides(timed.command, timed.timeS, timed.timeS >= watch.earliestS && (follows || !watch.stored))
    )
  })
}

export class Effects {
  constructor(
    private readonly state: EffectsState,
    private readonly ground: Ground,
    private readonly report: (id: number, effect: EffectStatus, reason: string | null) => void,
  ) {}

  get lastAttitude(): AttitudeCommand | null {
    return this.state.lastAttitude
  }

  /** What was on board at `timeS` and still to run, by this ground's own commands and by the on-board list. */
  storedAt(timeS: number): ExpectedTag[] {
    const own = this.state.watches.flatMap(({ stored, latestS, command }) =>
      stored && stored.sinceS <= timeS ? [{ tag: stored.tag, timeS: latestS, command }] : [],
    )
    const ownTags = new Set(this.state.watches.map(({ stored }) => stored?.tag))
    const others = this.ground.timeTags.stored.flatMap(({ tag, timeS: runS, command }) =>
      command && !ownTags.has(tag) ? [{ tag, timeS: runS, command }] : [],
    )
    return [...own, ...others]
      .filter((entry) => entry.timeS > timeS || entry.command.name === 'CDH_RESET')
      .sort((a, b) => a.timeS - b.timeS)
  }

  radiated({ name }: Command): void {
    if (name === 'CDH_RESET') this.state.resets = this.ground.telemetry.read('CDH_RESETS') ?? 0
  }

  /** Starts to follow a command that has just been accepted, and gives its first effect status. */
  accepted(record: CommandRecord): EffectStatus | null {
    const { state, ground } = this
    const { id, command, flight, onBoardS } = record
    if (!flight || onBoardS === null) return null
    const runS = runTimeS(record) ?? onBoardS
    const resets = command.name === 'CDH_RESET' ? state.resets : (ground.telemetry.read('CDH_RESETS') ?? 0)
    const base = { id, resets, load: command.name === 'TBL_COMMIT' ? this.loadBefore(id) : null }
    const timed = storedIn(command)
    if (timed) {
      const stored = { sinceS: runS, sequenceCount: flight.sequenceCount, tag: null, resetsKnown: false }
      state.watches.push({
        ...base,
        command: timed.command,
        earliestS: timed.timeS,
        latestS: timed.timeS,
        stored,
      })
      return 'stored'
    }
    this.ran(command, runS)
    if (!hasEffect(command)) return null
    state.watches.push({
      ...base,
      command,
      earliestS: Math.min(flight.radiatedS, runS),
      latestS: onBoardS,
      stored: null,
    })
    return 'awaited'
  }

  /** The on-board list gives each stored command's number, by the packet that stored it. */
  listed(sequenceCount: number, timeS: number, tag: number): void {
    const { watches } = this.state
    if (watches.some(({ stored }) => stored?.tag === tag)) return
    const watch = watches.find(
      ({ stored, latestS }) =>
        stored?.tag === null && stored.sequenceCount === sequenceCount && latestS === timeS,
    )
    if (watch?.stored) watch.stored.tag = tag
  }

  receiveEvent(packet: Uint8Array): void {
    if (this.state.watches.length === 0) return
    const { EVT_NAME, EVT_A: tag, EVT_B: position } = decodeTelemetry('EVENT', packet)
    const watch = EVT_NAME === 'TAG_REJECTED' && this.state.watches.find(({ stored }) => stored?.tag === tag)
    const outcome = OUTCOME_NAMES[position ?? 0]
    if (watch && outcome) this.end(watch, 'missing', `it was rejected at its time: ${OUTCOMES[outcome]}`)
  }

  receiveHousekeeping(timeS: number): void {
    const { watches } = this.state
    if (watches.length === 0) return
    const resets = this.ground.telemetry.read('CDH_RESETS') ?? 0
    for (const watch of watches) {
      const { stored } = watch
      if (timeS >= watch.latestS) {
        if (this.state.watches.includes(watch)) this.judge(watch, timeS)
      } else if (stored && timeS >= stored.sinceS) {
        if (!stored.resetsKnown) [watch.resets, stored.resetsKnown] = [resets, true]
        if (resets !== watch.resets) this.end(watch, 'erased', 'the processor reset before its time')
      }
    }
  }

  private judge(watch: Watch, timeS: number): void {
    const { ground } = this
    const fault = shortfall(watch, ground)
    const wasReset =
      watch.command.name !== 'CDH_RESET' && ground.telemetry.read('CDH_RESETS') !== watch.resets
    if (watch.stored && wasReset)
      return this.end(watch, 'overtaken', 'the processor has reset, so it may not have run')
    if (fault === null) {
      this.end(watch, 'seen', null)
      if (watch.stored) this.ran(watch.command, watch.latestS)
    } else if (wasReset || isOvertaken(watch, ground.commanding.records, timeS))
      this.end(watch, 'overtaken', null)
    else if (timeS >= watch.latestS + this.allowanceS(watch)) this.end(watch, 'missing', fault)
  }

  private allowanceS({ command: { name } }: Watch): number {
    if (name === 'TBL_DUMP') return DUMP_PERIODS * this.ground.telemetry.housekeepingPeriodS
    if (name === 'CDH_RESET') return RESET_DURATION_S + this.ground.commanding.answerWaitS
    return GRACE_S + (name === 'TBL_COMMIT' ? EEPROM_WRITE_DURATION_S : 0)
  }

  /** What a commit should put where, by the TBL_BEGIN that went before it. */
  private loadBefore(commitId: number): Load | null {
    const begin = this.ground.commanding.records.findLast(
      ({ id, command }) => id < commitId && command.name === 'TBL_BEGIN',
    )
    return begin?.status === 'accepted' && begin.command.name === 'TBL_BEGIN' ? begin.command.args : null
  }

  /** Notes the attitude commanded, and the stored commands erased. */
  private ran(command: Command, runS: number): void {
    const { name, args } = command
    if (isAttitudeCommand(command)) this.state.lastAttitude = command
    const erasesAll = name === 'CDH_CLEAR_TAGS' || name === 'CDH_RESET'
    for (const watch of this.state.watches) {
      const { stored, latestS } = watch
      if (!stored || stored.sinceS > runS || latestS < runS) continue
      if (erasesAll || (name === 'CDH_CANCEL_TAG' && stored.tag === args.tag))
        this.end(watch, 'erased', `${name} removed it`)
    }
  }

  private end(watch: Watch, effect: EffectStatus, reason: string | null): void {
    this.state.watches = this.state.watches.filter((other) => other !== watch)
    this.report(watch.id, effect, reason)
  }
}
