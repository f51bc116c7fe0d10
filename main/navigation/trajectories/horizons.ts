/** JPL Horizons vector tables: plain, CSV, or either inside the API's JSON. */
import { z } from 'zod'
import { InputError } from '@shared/input/errors'
import { scale, type Vec3 } from '@shared/physics/vector'
import { quote } from '@shared/text/names'
import { DAY_S, UNIX_EPOCH_JD } from '@shared/time/utc'
import { HeaderReader, type HorizonsHeader } from './horizons-header'
import { forEachLine } from './lines'
import { readComponent, SegmentBuilder, type StateTable } from './state-table'
import { toTtS } from './time-scales'

const STATE_COLUMNS = ['X', 'Y', 'Z', 'VX', 'VY', 'VZ']
const NO_VELOCITY = 'ask Horizons for position and velocity (table 2 or 3)'

const apiReply = z.object({ result: z.string().optional(), error: z.string().optional() })

export function unwrapHorizonsJson(json: string): string {
  let reply: z.output<typeof apiReply>
  try {
    reply = apiReply.parse(JSON.parse(json))
  } catch {
    throw new InputError('this JSON is damaged, or is not a reply from the Horizons API')
  }
  if (reply.error !== undefined) throw new InputError(`Horizons gave an error: ${quote(reply.error)}`)
  if (reply.result === undefined) throw new InputError('this JSON has no "result" from the Horizons API')
  return reply.result
}

class RowReader {
  readonly builder: SegmentBuilder
  private readonly stateAt: number[]
  /** The plain row being gathered: its Julian date, then its components so far. */
  private gathered: string[] = []

  constructor(private readonly header: HorizonsHeader) {
    this.builder = new SegmentBuilder(header.centre, header.plane)
    this.stateAt = STATE_COLUMNS.map((name) => header.columns?.indexOf(name) ?? 0)
    const missing = STATE_COLUMNS[this.stateAt.indexOf(-1)]
    if (missing) throw new InputError(`the table has no ${missing} column; ${NO_VELOCITY}`)
  }

  take(line: string): void {
    if (this.header.columns) this.takeCsv(line.split(','), this.header.columns)
    else this.takePlain(line)
  }

  endRow(): void {
    if (this.gathered.length > 0) throw new InputError(`the row above has no whole velocity; ${NO_VELOCITY}`)
  }

  private takeCsv(cells: string[], columns: string[]): void {
    const count = (row: string[]): number => row.length - (row.at(-1)?.trim() === '' ? 1 : 0)
    if (count(cells) !== count(columns)) {
      throw new InputError(`this row has ${count(cells)} values, and the table ${count(columns)} columns`)
    }
    this.add([0, ...this.stateAt].map((at) => cells[at] ?? ''))
  }

  private takePlain(line: string): void {
    const julianDate = /^(\S+)\s*=\s*(?:A\.D\.|B\.C\.)/i.exec(line)?.[1]
    if (julianDate !== undefined) {
      this.endRow()
      this.gathered = [julianDate]
    } else if (this.gathered.length > 0) {
      const names = this.gathered.length === 1 ? STATE_COLUMNS.slice(0, 3) : STATE_COLUMNS.slice(3)
      this.gathered.push(...readTriple(line, names))
      if (this.gathered.length > STATE_COLUMNS.length) this.add(this.gathered.splice(0))
    } else if (/^V?X\s*=/i.test(line)) throw new InputError('this row has no line for its date')
  }

  private add(texts: string[]): void {
    const { unitKm, unitS, scale: timeScale } = this.header
    const [julianDate = NaN, ...state] = texts.map(readComponent)
    // A Julian date's nine decimals are coarser than the whole milliseconds that tables are asked for.
    const timeS = Math.round((julianDate - UNIX_EPOCH_JD) * DAY_S * 1000) / 1000
    const positionKm = scale(state.slice(0, 3) as Vec3, unitKm)
    this.builder.add(toTtS(timeS, timeScale), positionKm, scale(state.slice(3) as Vec3, unitKm / unitS))
  }
}

/** `X = 1.0 Y =-2.0 Z = 3.0`, or the three numbers alone. */
function readTriple(line: string, names: string[]): string[] {
  const words = line.split(/[\s=]+/)
  if (words.length === 3 && !line.includes('=')) return words
  if (words.length === 6 && names.every((name, at) => words[2 * at]?.toUpperCase() === name)) {
    return words.filter((_, at) => at % 2 === 1)
  }
  throw new InputError(`expected ${names.join(', ')} here; ${NO_VELOCITY}`)
}

export function readHorizons(text: string): StateTable {
  const headerReader = new HeaderReader()
  let name = ''
  let rows: RowReader | undefined
  let hasEnded = false
  forEachLine(text, (line) => {
    if (line.startsWith('$$SOE')) {
      if (rows) throw new InputError('a second table starts here; a file may hold only one')
      const header = headerReader.finish()
      name = header.name
      rows = new RowReader(header)
    } else if (!rows) headerReader.take(line)
    else if (line.startsWith('$$EOE')) {
      rows.endRow()
      hasEnded = true
    } else if (!hasEnded) rows.take(line)
  })
  if (!rows) throw new InputError('this Horizons output holds no table: there is no $$SOE line')
  if (!hasEnded) throw new InputError('the table has no $$EOE line, so the file was cut short')
  return { name, segments: [rows.builder.finish()] }
}
