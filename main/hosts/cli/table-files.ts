/** Reads the `table` calls' files, and says on standard error whatever had to be inferred. */
import type { ArrayName } from '@shared/dictionary/hardware'
import { InputError } from '@shared/input/errors'
import { withRole } from '@shared/sheets/form'
import {
  describeCable,
  otherArrayCaution,
  readCables,
  SIGN_CONVENTION,
  sticksWithout,
  withCables,
} from '@shared/tables/cables'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { readCalibration } from '@shared/tables/calibration-file'
import { COAX, WHOLE } from '@shared/tables/calibration-form'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { isTouchstoneName, maxBytesOf } from '@shared/tables/limits'
import type { PhaseTable } from '@shared/tables/phase-table'
import { describeReading, valueOf, type Reading } from '@shared/tables/reading'
import { readTable, type TableChoices } from '@shared/tables/table-file'
import type { UserFile } from '@shared/text/decode'
import { readUserFile } from './files'

export const open = (path: string): UserFile => readUserFile(path, maxBytesOf(path))

function told<T>(path: string, reading: Reading<T>): T {
  const value = valueOf(reading)
  for (const line of describeReading(reading)) console.error(`${path}: ${line}`)
  return value
}

export const openTable = (path: string, choices: TableChoices): PhaseTable =>
  told(path, readTable(open(path), choices))

/** A calibration file, Touchstone files for the cables, or both. */
export function openCalibration(
  paths: readonly string[],
  array: ArrayName,
  sheet?: string,
): ArrayCalibration {
  const [path, second] = paths.filter((name) => !isTouchstoneName(name))
  if (second)
    throw new InputError('give one calibration file; any others must be Touchstone files', { file: second })
  const cables = paths.filter(isTouchstoneName).flatMap((name) => readCables(open(name)))
  const missing = sticksWithout(cables)
  const reading =
    path === undefined ? null : readCalibration(open(path), array, { sheet }, missing.length === 0)
  const base = path && reading ? told(path, reading) : LAUNCH_CALIBRATION[array]
  if (cables.length === 0) return base

  const calibration = withCables(base, cables)
  for (const cable of cables) console.error(`${cable.file}: ${describeCable(cable)}`)
  console.error(`Sign: ${SIGN_CONVENTION}.`)
  const caution = otherArrayCaution(cables, array)
  if (caution) console.error(caution)
  const columns = reading?.layout?.columns ?? []
  if (path && withRole(columns, WHOLE))
    throw new InputError('it has one phase a stick, so the radiated part cannot be kept beside new cables', {
      file: path,
    })
  if (missing.length > 0 && !withRole(columns, COAX))
    throw new InputError(
      `no file gives stick ${missing.join(', ')}; add their files, or a calibration that has them`,
    )
  if (missing.length > 0)
    console.error(
      `${path}: kept the coax phase of stick ${missing.join(', ')}, which must share the analyser's reference`,
    )
  if (!path)
    console.error(
      `The radiated phases are the ${array} array's at launch; add a calibration file to give others.`,
    )
  return calibration
}
