/** The on-board list as telemetry has it, with the tags on their way and what the forecast expects of each. */
import type { Command } from '@shared/dictionary/commands'
import { isPending, type CommandRecord, type StoredCommand } from '@shared/records/command'
import { lastSendS, type ForecastCommand, type Timeline } from '@shared/records/forecast'
import { formatClock, formatDuration } from '@shared/time/utc'
import { sentence } from '../wording'

export interface StoredRow {
  key: string
  /** Null until the spacecraft has given it. */
  tag: number | null
  timeS: number
  command: Command | null
  /** Whether telemetry lists it. The others are only forecast to be there. */
  isListed: boolean
  when: string
  /** Where it is, or why it can no longer be cancelled. Null while it can. */
  state: string | null
  isCancelLate: boolean
  cancelByS: number
  trouble: string | null
}

interface Sources {
  listed: readonly Omit<StoredCommand, 'listedS'>[]
  records: readonly CommandRecord[]
  timeline: Timeline | null
  nowS: number
}

/** How long a command sent now takes to run. */
export const leadOf = (timeline: Timeline | null): number =>
  timeline ? timeline.horizonS - timeline.nowS : 1

function troubleOf(way: ForecastCommand | undefined): string | null {
  if (!way) return null
  if (way.fate === 'runs') return way.hazards.map(({ consequence }) => consequence).join(' ') || null
  return sentence(way.fate === 'erased' ? `${way.reason}` : `it will be ${way.fate}: ${way.reason}`)
}

function wayState({ source, arrivalS }: ForecastCommand, nowS: number): string {
  if (source === 'queued') return 'queued'
  if (arrivalS === null) return 'accepted, not yet listed'
  return arrivalS > nowS ? `on its way, arrives ${formatClock(arrivalS)}` : 'its answer is on its way'
}

export function storedRows({ listed, records, timeline, nowS }: Sources): StoredRow[] {
  const ways = timeline?.commands.filter(({ isTimeTagged }) => isTimeTagged) ?? []
  const leadS = leadOf(timeline)
  const erasers = records.filter(isPending)

  function rowOf(
    { tag, timeS, command }: Pick<StoredRow, 'tag' | 'timeS' | 'command'>,
    way?: ForecastCommand,
  ): StoredRow {
    const isListed = way === undefined || listed.some((entry) => entry.tag === tag && entry.timeS === timeS)
    const cancel = erasers.find(
      ({ id, command: { name, args } }) =>
        (name === 'CDH_CANCEL_TAG' && args.tag === tag) || (name === 'CDH_CLEAR_TAGS' && id > (way?.id ?? 0)),
    )
    const isCancelLate = cancel !== undefined && (cancel.flight?.arrivalS ?? nowS + leadS) > timeS
    const cancelByS = timeline ? lastSendS(timeline, timeS) : timeS - leadS
    function state(): string | null {
      if (cancel) return isCancelLate ? 'the cancel comes too late' : 'cancelling…'
      if (way && tag === null) return wayState(way, nowS)
      if (timeS <= nowS)
        return way && way.heardS > nowS ? `heard in ${formatDuration(way.heardS - nowS)}` : 'no news yet'
      return cancelByS < nowS ? 'too late to cancel' : null
    }
    return {
      ...{
        key: way?.id ? `id ${way.id}` : `tag ${tag}`,
        tag,
        timeS,
        command,
        isListed,
        isCancelLate,
        cancelByS,
      },
      when: timeS > nowS ? `in ${formatDuration(timeS - nowS)}` : 'was due',
      state: state(),
      trouble: cancel && !isCancelLate ? null : troubleOf(way),
    }
  }

  const unforecast = listed.filter(
    ({ tag, timeS }) => !ways.some((way) => way.tag === tag && way.runS === timeS),
  )
  return [
    ...ways.map((way) => rowOf({ tag: way.tag, timeS: way.runS, command: way.command }, way)),
    ...unforecast.map((entry) => rowOf(entry)),
  ].sort((a, b) => a.timeS - b.timeS)
}

/** A round number of minutes, at least `leastM`, that leaves two to spare for typing. */
export const exampleDelay = (timeline: Timeline | null, leastM = 5): string =>
  `+${Math.max(leastM, 5 * Math.ceil((leadOf(timeline) + 120) / 300))}m`
