/** The steps that read telemetry. */
import type { StepResult } from '@shared/procedure/results'
import type { Frame } from '../truth/frame'
import { freshForS, isOfStation, isTrue } from './conditions'
import type { Court } from './judge'
import { knownResetS } from './memory-map'

/** On board: when the last step that waited for its answer ran, and when the last such dump was made. */
export interface Basis {
  causeS: number
  dumpS: number
}

/** What a step says, in that second on the ground. */
interface Reading {
  text: string
  timeS: number
  condition: string
  isSo: boolean
}

function judgeReading(
  court: Court,
  { text, timeS, condition, isSo }: Reading,
  { causeS, dumpS }: Basis,
): void {
  const { truth, heard, hold, when } = court
  const says = `"${text}" was found ${isSo} at ${when(timeS)}`
  if (isOfStation(condition))
    return hold('check true', isTrue(condition, truth.at(timeS)) === isSo, () => `${says}, and was not`)
  const newest = heard.by(timeS)
  const isStale = timeS - newest.receivedS >= freshForS(truth.at(newest.madeS), truth.state.link.kind)
  hold('check fresh', !isStale, () => `${says}, on housekeeping that came at ${when(newest.receivedS)}`)
  const resetS = knownResetS(court, timeS)
  hold('check after a known reset', !resetS, () => `${says}, on news older than the reset at ${when(resetS)}`)

  const isOfDump = condition.includes('GND_DUMP')
  const dumps = heard.dumps.filter(({ madeS, receivedS }) => madeS >= dumpS && receivedS <= timeS)
  const agrees = (frame: Frame) =>
    isOfDump
      ? dumps.some(({ crc }) => isTrue(condition, { ...frame, GND_DUMP_WHOLE: 'YES', GND_DUMP_CRC: crc }))
      : isTrue(condition, frame) === isSo
  const fromS = Math.max(causeS, heard.by(timeS - 1).madeS)
  hold(isOfDump ? 'check of a dump' : 'check true', truth.first(fromS, newest.madeS, agrees), () => {
    return `${says}, but was not so on board from ${when(fromS)} to ${when(newest.madeS)}`
  })
}

/** For a step that has passed. Other kinds of step are let be. */
export function judgeCheck(court: Court, { text, message, endS }: StepResult, basis: Basis): void {
  const [, condition, holdS = 0] =
    /^(?:CHECK|WAIT UNTIL|IF) (.*?)(?: FOR (\d+)| TIMEOUT \d+)?$/.exec(text) ?? []
  const isSo = !(text.startsWith('IF') && message.startsWith('false'))
  for (let timeS = endS - Number(holdS); condition && timeS <= endS; timeS++)
    judgeReading(court, { text, timeS, condition, isSo }, basis)

  const [, name, value] = /^RECORD (\w+) (\w+)$/.exec(`${text} ${message}`) ?? []
  if (name && value !== 'invalid')
    judgeReading(court, { text, timeS: endS, condition: `${name} == ${value}`, isSo }, basis)
}
