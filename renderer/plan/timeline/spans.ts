/** The stretches of time that the plain lanes show. */
import type { Outage, OutageCause, Span, Timeline } from '@shared/records/forecast'
import { formatDuration } from '@shared/time/utc'
import { formatNear } from '../times'

export interface LaneSpan extends Span {
  label: string
  /** In full, for the pointer and the screen reader. */
  text: string
  /** A colour of the theme. None is green, since none of this has been measured. */
  colour: string
}

const CAUSES: Record<OutageCause, string> = {
  retune: 'the station retunes',
  weak: 'the signal is too weak',
  dark: 'no signal reaches Earth',
  conjunction: 'the Sun is in the way',
  occultation: 'the spacecraft is behind a planet',
  noTrack: 'no dish is listening',
}

export function describeOutage({ lost, back, cause }: Outage, nowS: number): string {
  const from = lost ? `loses lock at ${formatNear(lost.receivedS, nowS)}` : 'has no lock'
  const length = lost && back ? `, after ${formatDuration(back.receivedS - lost.receivedS)}` : ''
  const to = back
    ? `It is back at ${formatNear(back.receivedS, nowS)}${length}`
    : 'It is not back within the forecast'
  return `The station ${from}, as ${CAUSES[cause] ?? cause}. ${to}.`
}

export function lockSpans({ samples, outages, basisS, untilS, nowS }: Timeline): LaneSpan[] {
  // A timeline with no signal forecast has no outages either, which is not to say that lock holds.
  if (samples.length === 0)
    return [
      { startS: basisS, endS: untilS, label: 'Lock not forecast', text: 'Lock not forecast', colour: 'off' },
    ]
  const locked = (startS: number, endS: number): LaneSpan[] =>
    startS < endS ? [{ startS, endS, label: 'Lock expected', text: 'Lock expected', colour: 'accent' }] : []
  let lastS = basisS
  const spans = outages.flatMap((outage) => {
    const [startS, endS] = [outage.lost?.onBoardS ?? basisS, outage.back?.onBoardS ?? untilS]
    const before = locked(lastS, startS)
    const isScheduled = outage.cause === 'occultation' || outage.cause === 'noTrack'
    lastS = endS
    return [
      ...before,
      {
        startS,
        endS,
        label: 'No lock',
        text: describeOutage(outage, nowS),
        colour: isScheduled ? 'off' : 'serious',
      },
    ]
  })
  return [...spans, ...locked(lastS, untilS)]
}

export function skySpans({ rolls, conjunctions, nowS }: Timeline): LaneSpan[] {
  const named = ({ startS, endS }: Span, label: string, colour: string): LaneSpan => {
    const text = `${label}, from ${formatNear(startS, nowS)} to ${formatNear(endS, nowS)} on board`
    return { startS, endS, label, text, colour }
  }
  return [
    ...conjunctions.map((span) => named(span, 'Conjunction', 'sun')),
    ...rolls.map((roll) => named(roll, `Roll to ${roll.to}`, 'trace-5')),
  ]
}
