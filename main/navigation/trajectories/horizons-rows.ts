/** The rows of a Horizons vector table, plain or CSV. Ranges, light times and uncertainties are passed over. */
import { attempt, InputError } from '@shared/input/errors'
import { scale, type Vec3 } from '@shared/physics/vector'
import { quote } from '@shared/text/names'
import { DAY_S, parseTime, UNIX_EPOCH_JD } from '@shared/time/utc'
import type { HorizonsHeader } from './horizons-header'
import type { SegmentBuilder } from './segment-builder'
import { readComponent } from './state-table'
import { toTtS } from './time-scales'

const POSITION = ['X', 'Y', 'Z']
const VELOCITY = ['VX', 'VY', 'VZ']
/** Eight decimals of a day are under a millisecond. */
const FULL_DECIMALS = 8

interface Row {
  julianDate: string
  calendarDate: string
  components: string[]
}

/** A spreadsheet rounds the Julian date, and then the calendar date beside it is the better of the two. */
function timeOfRowS({ julianDate, calendarDate }: Row): number {
  // Nine decimals of a day are coarser than the whole milliseconds that tables are asked for.
  const timeS = Math.round((readComponent(julianDate) - UNIX_EPOCH_JD) * DAY_S * 1000) / 1000
  const decimals = julianDate.trim().split('.')[1]?.length ?? 0
  if (decimals >= FULL_DECIMALS) return timeS
  const calendarS = attempt(() => parseTime(/\d{4}-\w+-\d\d [\d:.]+/.exec(calendarDate)?.[0] ?? '')).value
  return calendarS !== undefined && Math.abs(calendarS - timeS) <= DAY_S / 10 ** decimals ? calendarS : timeS
}

export class RowReader {
  private readonly componentAt: number[] = []
  /** The plain row that is being gathered. */
  private row: Row | undefined
  private firstCount: number | undefined

  constructor(
    private readonly header: HorizonsHeader,
    private readonly builder: SegmentBuilder,
  ) {
    const { columns } = header
    if (!columns) return
    const names = VELOCITY.some((name) => columns.includes(name)) ? [...POSITION, ...VELOCITY] : POSITION
    this.componentAt = names.map((name) => columns.indexOf(name))
    const missing = names[this.componentAt.indexOf(-1)]
    if (missing)
      throw new InputError(`the table has no ${missing} column; ask Horizons for table 1, 2, 3 or 4`)
  }

  take(line: string): void {
    if (this.header.columns) this.takeCsv(line.split(','), this.header.columns)
    else this.takePlain(line)
  }

  endRow(): void {
    if (!this.row) return
    const { length } = this.row.components
    if (length === 0) throw new InputError('the row above has no position')
    if (length !== (this.firstCount ??= length))
      throw new InputError('some rows give a velocity, and others do not')
    this.add(this.row)
    this.row = undefined
  }

  private takeCsv(cells: string[], columns: string[]): void {
    const count = (row: string[]): number => row.findLastIndex((cell) => cell.trim() !== '') + 1
    if (count(cells) !== count(columns)) {
      throw new InputError(`this row has ${count(cells)} values, and the table ${count(columns)} columns`)
    }
    const [julianDate = '', calendarDate = ''] = cells
    this.add({ julianDate, calendarDate, components: this.componentAt.map((at) => cells[at] ?? '') })
  }

  private takePlain(line: string): void {
    const julianDate = /^(\S+)\s*=\s*(?:A\.D\.|B\.C\.)/i.exec(line)?.[1]
    if (julianDate !== undefined) {
      this.endRow()
      this.row = { julianDate, calendarDate: line, components: [] }
      return
    }
    const components = this.row?.components
    const isLabelled = /^(?:V?X\s*=|XYZ\s*:)/i.test(line)
    if (!components || components.length === 6) {
      if (isLabelled) throw new InputError('this row has no line for its date')
      return
    }
    // Without labels, only the header tells a velocity from a light time, a range and its rate.
    const isBare = !/[=:]/.test(line) && (components.length === 0 || this.header.hasVelocity)
    if (isLabelled || isBare)
      components.push(...readComponents(line, components.length === 0 ? POSITION : VELOCITY))
    else if (components.length === 0) throw new InputError(`expected X, Y, Z here, not ${quote(line)}`)
    // So that a number is refused on its own line.
    components.forEach(readComponent)
  }

  private add(row: Row): void {
    const { unitKm, unitS, scale: timeScale } = this.header
    const state = row.components.map(readComponent)
    const positionKm = scale(state.slice(0, 3) as Vec3, unitKm)
    const velocityKmS = state.length > 3 ? scale(state.slice(3) as Vec3, unitKm / unitS) : undefined
    this.builder.add(toTtS(timeOfRowS(row), timeScale), positionKm, velocityKmS)
  }
}

/** `X = 1.0 Y =-2.0 Z = 3.0`, or the numbers alone: three, or a whole state's six. */
function readComponents(line: string, names: string[]): string[] {
  const words = line.replace(/^XYZ\s*:\s*/i, '').split(/[\s=]+/)
  if (!line.includes('=') && (words.length === 3 || (words.length === 6 && names === POSITION))) return words
  if (words.length === 6 && names.every((name, at) => words[2 * at]?.toUpperCase() === name)) {
    return words.filter((_, at) => at % 2 === 1)
  }
  throw new InputError(`expected ${names.join(', ')} here, not ${quote(line)}`)
}
