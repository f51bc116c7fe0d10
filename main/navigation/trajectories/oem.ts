/** CCSDS Orbit Ephemeris Messages, in keyword = value form. */
import { InputError } from '@shared/input/errors'
import type { Vec3 } from '@shared/physics/vector'
import { findName, listChoices, quote } from '@shared/text/names'
import { forEachLine } from './lines'
import { CENTRES, readComponent, ROW_LENGTH, SegmentBuilder } from './state-table'
import type { Segment, StateTable } from './state-table'
import { epochReader, TIME_SCALES } from './time-scales'

const VERSIONS = ['1.0', '2.0', '3.0']
const FRAMES = ['EME2000', 'J2000', 'ICRF', 'ICRF2', 'ICRF3', 'GCRF', 'ECLIPJ2000']
/** A value for one of these is refused on its own line. */
const SUPPORTED: Record<string, readonly string[]> = {
  CCSDS_OEM_VERS: VERSIONS,
  CENTER_NAME: CENTRES,
  REF_FRAME: FRAMES,
  TIME_SYSTEM: TIME_SCALES,
}
/** Epochs that were rounded apart may overlap by this much. */
const OVERLAP_S = 0.001
const MAX_SEGMENTS = 10_000

type Metadata = Map<string, string>

interface OpenSegment {
  builder: SegmentBuilder
  readEpoch: (text: string) => number
  fromTtS: number | undefined
  toTtS: number | undefined
}

function readKeyword(line: string, into: Metadata): void {
  const equals = line.indexOf('=')
  if (equals < 0) throw new InputError(`expected KEYWORD = value, not ${quote(line)}`)
  const key = line.slice(0, equals).trim().toUpperCase()
  const value = line.slice(equals + 1).trim()
  const choices = SUPPORTED[key]
  const known = choices ? findName(value, choices) : value
  if (known === undefined) {
    throw new InputError(`${key} ${quote(value)} is not supported; use ${listChoices(choices ?? [])}`)
  }
  into.set(key, known)
}

function openSegment(metadata: Metadata, rowsBefore: number): OpenSegment {
  function required<Name extends string>(key: string, choices: readonly Name[]): Name {
    const name = findName(metadata.get(key) ?? '', choices)
    if (name === undefined) throw new InputError(`the metadata has no ${key}`)
    return name
  }
  const plane = required('REF_FRAME', FRAMES) === 'ECLIPJ2000' ? 'ecliptic' : 'equator'
  const readEpoch = epochReader(required('TIME_SYSTEM', TIME_SCALES))
  const bound = (key: string): number | undefined => {
    const text = metadata.get(`USEABLE_${key}`) ?? metadata.get(key)
    return text === undefined ? undefined : readEpoch(text)
  }
  const builder = new SegmentBuilder(required('CENTER_NAME', CENTRES), plane, rowsBefore)
  return { builder, readEpoch, fromTtS: bound('START_TIME'), toTtS: bound('STOP_TIME') }
}

function readRow(line: string, { builder, readEpoch }: OpenSegment): void {
  const [epoch = '', ...fields] = line.split(/\s+/)
  if (fields.length !== 6 && fields.length !== 9) {
    throw new InputError(`a row has an epoch and 6 or 9 numbers, parted by spaces; this has ${fields.length}`)
  }
  const values = fields.map(readComponent)
  builder.add(readEpoch(epoch), values.slice(0, 3) as Vec3, values.slice(3, 6) as Vec3)
}

export function readOem(text: string): StateTable {
  const segments: Segment[] = []
  let rowCount = 0
  let name = ''
  let metadata: Metadata = new Map()
  let section = 'header' as 'header' | 'metadata' | 'data' | 'covariance'
  let open: OpenSegment | undefined

  function closeSegment(): void {
    if (!open) return
    const segment = open.builder.finish(open.fromTtS, open.toTtS)
    const place = segments.length + 1
    if (segment.fromTtS < (segments.at(-1)?.toTtS ?? -Infinity) - OVERLAP_S) {
      throw new InputError(`segment ${place} starts before segment ${place - 1} ends`)
    }
    if (place > MAX_SEGMENTS) throw new InputError(`a trajectory may have ${MAX_SEGMENTS} segments at most`)
    segments.push(segment)
    rowCount += segment.rows.length / ROW_LENGTH
    open = undefined
  }

  forEachLine(text, (line) => {
    if (/^COMMENT\b/i.test(line)) return
    const marker = /^\d/.test(line) ? '' : line.toUpperCase()
    if (section === 'covariance') {
      if (marker === 'COVARIANCE_STOP') section = 'data'
    } else if (marker === 'META_START') {
      closeSegment()
      metadata = new Map()
      section = 'metadata'
    } else if (marker === 'META_STOP' && section === 'metadata') {
      open = openSegment(metadata, rowCount)
      name ||= metadata.get('OBJECT_NAME') ?? ''
      section = 'data'
    } else if (!open) readKeyword(line, metadata)
    else if (marker === 'COVARIANCE_START') section = 'covariance'
    else readRow(line, open)
  })
  const missing = { header: 'META_START', metadata: 'META_STOP', covariance: 'COVARIANCE_STOP' }
  if (section !== 'data') throw new InputError(`the file ends without ${missing[section]}`)
  closeSegment()
  return { name, segments }
}
