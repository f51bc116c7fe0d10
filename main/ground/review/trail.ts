/** Where one way through a procedure has come to, and what was found on it. */
import { topLine, type PlacedStep } from '@shared/procedure/program'
import type { Finding, FindingKind } from '@shared/records/review'
import type { Prospect } from './prospect'

export interface Visit {
  placed: PlacedStep
  /** With any computed values put in. */
  text: string
  startS: number
  endS: number
  /** Its place among the forecast's rows, if it sends something. */
  row: number | null
  /** The open choices that led here, as the start of a sentence. */
  proviso: string
}

type Found = Pick<Finding, 'kind' | 'name' | 'text' | 'timeS' | 'timeBase'>

export function findingAt({ placed, text: step, proviso }: Visit, found: Found): Finding {
  const { frame, line } = placed
  const called = frame.caller ? `${frame.name} line ${line}: ` : ''
  const isGeneral = found.kind === 'unforeseen'
  return {
    ...found,
    line: topLine(placed),
    step: called + step,
    text: (isGeneral ? '' : proviso) + found.text,
  }
}

export class Trail {
  readonly visits: Visit[] = []
  readonly findings: Finding[] = []
  /** How much later than `nowS` it may really be, after waits whose length is not known. */
  slackS = 0
  /** Why no reading can be foreseen from here on. */
  blindness: string | null = null
  proviso = ''

  constructor(
    readonly prospect: Prospect,
    /** The ground's clock. */
    public nowS: number,
  ) {}

  /** For the step in hand. */
  note(kind: FindingKind, name: string, text: string): void {
    const visit = this.visits.at(-1)
    if (visit) this.findings.push(findingAt(visit, { kind, name, text, timeS: this.nowS, timeBase: 'earth' }))
  }

  fail(text: string): void {
    this.note('failure', 'STEP_FAILS', text)
  }

  unforeseen(text: string): void {
    this.note('unforeseen', 'UNFORESEEN', text)
  }

  /** For a step that changes the spacecraft in a way that the forecast cannot follow. */
  loseSight(text: string): void {
    this.unforeseen(`${text} Later commands are judged without it, and later readings not at all.`)
    this.blindness ??= text
  }
}
