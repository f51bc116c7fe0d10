/** A version on the disk: `NAME.csv`, with `NAME.calibration.csv` if it has its own, and its notes in `NAME.json`. */
import { z } from 'zod'
import { savedVersionSchema } from '@shared/api/methods/tables'
import { ARRAYS, type ArrayName } from '@shared/dictionary/hardware'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { isCalibrationFile, readCalibration, readCalibrations } from '@shared/tables/calibration-file'
import { checkTable } from '@shared/tables/check'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import type { PhaseTable } from '@shared/tables/phase-table'
import { arraysOf, describeReading, valueOf } from '@shared/tables/reading'
import { readCanonicalTable, readTable } from '@shared/tables/table-file'
import type { UserFile } from '@shared/text/decode'
import { parseDocument } from './stored-document'

export const TABLE_EXTENSION = /\.(?:csv|tsv|txt|bin|xlsx|json)$/i
export const aboutPath = (path: string): string => path.replace(/\.\w+$/, '.json')
export const calibrationPath = (path: string): string => path.replace(/\.\w+$/, '.calibration.csv')

export const ABOUT = {
  version: 1,
  schema: savedVersionSchema
    .pick({ id: true, name: true, array: true, notes: true, savedS: true })
    .extend({ crc: z.uint32(), calibrationName: z.string().nullable() }),
}
export type About = z.output<typeof ABOUT.schema>

export interface TableFile {
  about?: About
  /** `array` costs a check against both arrays, so it is asked for only where no notes give it. */
  table?: { words: PhaseTable; array: () => ArrayName | null; account: string[] }
  calibrations?: { array: ArrayName | null; sticks: ArrayCalibration; account: string[] }[]
}

/** For a table whose file does not say which array it is for: the one in its name, or else the one that it steers. */
function arrayOf(name: string, words: PhaseTable): ArrayName | null {
  const only = (arrays: ArrayName[]): ArrayName | undefined => (arrays.length === 1 ? arrays[0] : undefined)
  const steered = ARRAYS.filter((array) => checkTable(words, array, LAUNCH_CALIBRATION).flagged.length === 0)
  const named = ARRAYS.filter((array) =>
    name
      .toUpperCase()
      .split(/[^A-Z]/)
      .includes(array),
  )
  return only(named) ?? only(steered) ?? null
}

function lazyArrayOf(name: string, words: PhaseTable): () => ArrayName | null {
  let found: { array: ArrayName | null } | undefined
  return () => (found ??= { array: arrayOf(name, words) }).array
}

export function parseTableFile(file: UserFile): TableFile {
  if (/\.json$/i.test(file.name)) return { about: parseDocument(Buffer.from(file.bytes), ABOUT) }
  const own = readCanonicalTable(file)
  if (own) return { table: { words: own, array: lazyArrayOf(file.name, own), account: [] } }
  if (!isCalibrationFile(file)) {
    const reading = readTable(file)
    const words = valueOf(reading)
    const [stated] = reading.layout ? arraysOf(reading.layout) : []
    return {
      table: {
        words,
        array: stated ? () => stated : lazyArrayOf(file.name, words),
        account: describeReading(reading),
      },
    }
  }
  const [asFront, asBack] = [readCalibrations(file, 'FRONT'), readCalibrations(file, 'BACK')]
  const accountFor = (array: ArrayName): string[] => describeReading(readCalibration(file, array))
  if (asFront.FRONT && !asBack.FRONT)
    return { calibrations: [{ array: null, sticks: asFront.FRONT, account: accountFor('FRONT') }] }
  return {
    calibrations: ARRAYS.flatMap((array) =>
      asBack[array] ? { array, sticks: asBack[array], account: accountFor(array) } : [],
    ),
  }
}
