/** A user's trajectory file, told apart by its content and never by its name. */
import { MAX_TRAJECTORY_BYTES } from '@shared/api/exchange'
import { InputError, locating } from '@shared/input/errors'
import { add, length, type Vec3 } from '@shared/physics/vector'
import { decodeText, type UserFile } from '@shared/text/decode'
import { baseName } from '@shared/text/names'
import { CENTRE_FACTS, centrePositionKm } from './centres'
import { spansOf } from './flown'
import { readHorizons, unwrapHorizonsJson } from './horizons'
import { isTooCoarse } from './interpolate'
import { readOem } from './oem'
import { readOemXml } from './oem-xml'
import { otherFormat } from './other-formats'
import type { OnProgress, ReadTable, Segment } from './state-table'
import { EARLIEST_S, LATEST_S, ttToUtcS } from './time-scales'

const MAX_NAME_LENGTH = 60
const MAX_WARNINGS = 5
/** Enough to hold any comments before the first keyword. */
const OPENING_LENGTH = 100_000
const TOO_COARSE = 'its rows are too far apart to show the path between them; use a shorter step'

function readContent(bytes: Uint8Array, onProgress?: OnProgress): ReadTable {
  const signature = String.fromCharCode(...bytes.subarray(0, 8))
  if (signature.startsWith('PK\x03\x04')) throw new InputError('this is a zip archive; unpack it first')
  const binaryKind = signature.includes('DAF') && otherFormat(signature)
  if (binaryKind) throw new InputError(binaryKind)
  const text = decodeText(bytes)
  const opening = text.slice(0, OPENING_LENGTH).trimStart()
  if (opening.startsWith('{')) return readHorizons(unwrapHorizonsJson(text), onProgress)
  const hasTable = opening.includes('$$SOE')
  const otherKind = hasTable ? undefined : otherFormat(opening)
  if (opening.startsWith('<') && !hasTable && !otherKind) return readOemXml(text, onProgress)
  if (/CCSDS_OEM_VERS/i.test(opening) && !opening.startsWith('<')) return readOem(text, onProgress)
  if (!otherKind && /\$\$SOE|Horizons/i.test(opening)) return readHorizons(text, onProgress)
  throw new InputError(
    otherKind ?? 'this is neither a CCSDS OEM (no CCSDS_OEM_VERS) nor a Horizons vector table (no $$SOE)',
  )
}

/** Horizons swaps target and centre readily, and the Sun has no direction from itself. */
function isTheSun({ centre, rows }: Segment): boolean {
  const timeS = ttToUtcS(rows[0] as number)
  if (timeS < EARLIEST_S - 5e9 || timeS > LATEST_S) return false
  const fromSunKm = add(centrePositionKm(centre, timeS), [...rows.subarray(1, 4)] as Vec3)
  return length(fromSunKm) < CENTRE_FACTS.Sun.nearestKm
}

export function readTrajectoryFile({ name, bytes }: UserFile, onProgress?: OnProgress): ReadTable {
  return locating({ file: name }, () => {
    if (bytes.length > MAX_TRAJECTORY_BYTES) {
      throw new InputError(`a trajectory file may be ${MAX_TRAJECTORY_BYTES / 1e6} MB at most`)
    }
    const table = readContent(bytes, onProgress)
    if (spansOf(table).length === 0) {
      throw new InputError('no whole second of it lies in the years 1999 to 2105, which the clock can hold')
    }
    if (table.segments.some(isTheSun))
      throw new InputError('this path lies inside the Sun; check its target and centre')
    const warnings = [...(table.segments.some(isTooCoarse) ? [TOO_COARSE] : []), ...table.warnings]
    const unlisted = warnings.splice(MAX_WARNINGS).length
    if (unlisted > 0) warnings.push(`there are more warnings: ${unlisted}`)
    // A slice of the text would keep all of it in memory, so the name is rebuilt from its letters.
    const letters = [...(table.name || baseName(name))].slice(0, MAX_NAME_LENGTH)
    return { ...table, name: letters.join('').replace(/\p{Cc}/gu, ' '), warnings }
  })
}
