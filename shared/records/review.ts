/** What is found when a plan or a procedure is gone through on the forecast. */
import type { StatusLevel } from '../dictionary/events'
import { counted } from '../text/numbers'

/** `late` is a WAIT UNTIL whose time has gone by; `unforeseen` is what the forecast cannot judge. */
export type FindingKind = 'failure' | 'hazard' | 'late' | 'unforeseen'

export const FINDING_LEVELS: Record<FindingKind, StatusLevel> = {
  failure: 'critical',
  hazard: 'serious',
  late: 'caution',
  unforeseen: 'caution',
}

export interface Finding {
  kind: FindingKind
  /** In the procedure itself, which for a called step is the line of its CALL. */
  line: number
  /** The step, with its values put in. */
  step: string
  /** A command's time is when it runs on board. Any other step's is by the ground's clock. */
  timeS: number
  timeBase: 'spacecraft' | 'earth'
  name: string
  /** In whole sentences. */
  text: string
}

/** When a step is expected. One that sends nothing has only its start and its end, by the ground's clock. */
export interface StepTimes {
  startS: number
  runS: number | null
  endS: number
}

export const isObjection = ({ kind }: Pick<Finding, 'kind'>): boolean =>
  kind === 'failure' || kind === 'hazard'

/** The same words for Review and for the command line. It is clear only if nothing was left unjudged. */
export function verdictOn(
  findings: readonly Pick<Finding, 'kind'>[],
  doubts: readonly string[],
): { level: StatusLevel; text: string } {
  const count = (wanted: FindingKind): number => findings.filter(({ kind }) => kind === wanted).length
  const [failures, hazards, late, unforeseen] = [
    count('failure'),
    count('hazard'),
    count('late'),
    count('unforeseen'),
  ]
  const parts = [
    failures > 0 && `${counted(failures, 'step')} should fail`,
    hazards > 0 ? counted(hazards, 'hazard') : failures === 0 && 'No hazard foreseen',
    late > 0 && `${counted(late, 'time')} already past`,
    unforeseen > 0 && `${counted(unforeseen, 'step')} not judged`,
    doubts.length > 0 && 'the forecast is in doubt',
  ].filter(Boolean)
  const level = failures > 0 ? 'critical' : hazards > 0 ? 'serious' : parts.length > 1 ? 'caution' : 'standby'
  return { level, text: parts.join('; ') }
}
