/** CCSDS Orbit Ephemeris Messages, in keyword = value form. */
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { forEachLine } from './lines'
import { Metadata } from './oem-metadata'
import { OemSegments } from './oem-segments'
import type { OnProgress, ReadTable } from './state-table'

function readKeyword(line: string, into: Metadata): void {
  const equals = line.indexOf('=')
  if (equals < 0) throw new InputError(`expected KEYWORD = value, not ${quote(line)}`)
  into.set(line.slice(0, equals).trim(), line.slice(equals + 1).trim())
}

function readRow(line: string, segments: OemSegments): void {
  if (/^[a-z]/i.test(line)) throw new InputError(`expected a row or META_START, not ${quote(line)}`)
  const [epoch = '', ...fields] = line.replace(/^(\d{4}-[\d-]{3,5}) (?=\d\d:)/, '$1T').split(/\s+/)
  if (fields.length !== 6 && fields.length !== 9) {
    throw new InputError(`a row has an epoch and 6 or 9 numbers, parted by spaces; this has ${fields.length}`)
  }
  segments.add(epoch, fields)
}

export function readOem(text: string, onProgress?: OnProgress): ReadTable {
  const segments = new OemSegments()
  let metadata = new Metadata()
  let section = 'header' as 'header' | 'metadata' | 'data' | 'covariance'

  forEachLine(text, onProgress, (line) => {
    if (/^COMMENT\b/i.test(line)) return
    const marker = /^\d/.test(line) ? '' : line.toUpperCase()
    if (section === 'covariance') {
      if (marker === 'META_START') throw new InputError('the covariance above has no COVARIANCE_STOP')
      if (marker === 'COVARIANCE_STOP') section = 'data'
    } else if (marker === 'META_START' || (section === 'data' && marker.startsWith('CCSDS_OEM_VERS'))) {
      // Several messages may have been joined into one file.
      segments.close()
      metadata = new Metadata()
      section = marker === 'META_START' ? 'metadata' : 'header'
    } else if (marker === 'META_STOP' && section === 'metadata') {
      segments.open(metadata)
      section = 'data'
    } else if (!segments.isOpen) readKeyword(line, metadata)
    else if (marker === 'COVARIANCE_START') section = 'covariance'
    else readRow(line, segments)
  })
  const missing = { header: 'META_START', metadata: 'META_STOP', covariance: 'COVARIANCE_STOP' }
  if (section !== 'data') throw new InputError(`the file ends without ${missing[section]}`)
  return segments.finish()
}
