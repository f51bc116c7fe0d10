/** A user's trajectory file, told apart by its content and never by its name. */
import { MAX_TRAJECTORY_BYTES } from '@shared/api/exchange'
import { InputError, locating } from '@shared/input/errors'
import { decodeText, type UserFile } from '@shared/text/decode'
import { baseName } from '@shared/text/names'
import { spansOf } from './flown'
import { readHorizons, unwrapHorizonsJson } from './horizons'
import { readOem } from './oem'
import type { StateTable } from './state-table'

const MAX_NAME_LENGTH = 60
/** Enough to hold any comments before the first keyword. */
const OPENING_LENGTH = 100_000

function readText(text: string): StateTable {
  const opening = text.slice(0, OPENING_LENGTH).trimStart()
  if (opening.startsWith('{')) return readHorizons(unwrapHorizonsJson(text))
  if (/^<(\?xml|oem|ndm)/i.test(opening)) {
    throw new InputError('this is XML; convert the OEM to its keyword = value form (KVN)')
  }
  if (/CCSDS_OEM_VERS/i.test(opening)) return readOem(text)
  if (/\$\$SOE|Horizons/i.test(opening)) return readHorizons(text)
  throw new InputError(
    'this is neither a CCSDS OEM (no CCSDS_OEM_VERS) nor a Horizons vector table (no $$SOE)',
  )
}

export function readTrajectoryFile({ name, bytes }: UserFile): StateTable {
  return locating({ file: name }, () => {
    if (bytes.length > MAX_TRAJECTORY_BYTES) {
      throw new InputError(`a trajectory file may be ${MAX_TRAJECTORY_BYTES / 1e6} MB at most`)
    }
    const { name: object, segments } = readText(decodeText(bytes))
    // A slice of the text would keep all of it in memory, so the name is rebuilt from its letters.
    const letters = [...(object || baseName(name))].slice(0, MAX_NAME_LENGTH)
    const table = { name: letters.join('').replace(/\p{Cc}/gu, ' '), segments }
    if (spansOf(table).length === 0) {
      throw new InputError('no whole second of it lies in the years 1999 to 2105, which the clock can hold')
    }
    return table
  })
}
