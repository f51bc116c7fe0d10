/** CCSDS Orbit Ephemeris Messages in XML, alone or inside an `ndm`. */
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { Metadata } from './oem-metadata'
import { OemSegments } from './oem-segments'
import { otherMessage } from './other-formats'
import type { OnProgress, ReadTable } from './state-table'
import { walkXml } from './walk-xml'

const POSITION = ['X', 'Y', 'Z']
const VELOCITY = ['X_DOT', 'Y_DOT', 'Z_DOT']
const IN_DATA = ['COMMENT', 'STATEVECTOR', 'COVARIANCEMATRIX']

export function readOemXml(xml: string, onProgress?: OnProgress): ReadTable {
  const segments = new OemSegments()
  let metadata = new Metadata()
  const state = new Map<string, string>()
  let hasOem = false
  let otherKind: string | undefined

  function required(name: string): string {
    const text = state.get(name)
    if (text === undefined) throw new InputError(`this stateVector has no ${name}`)
    return text
  }

  walkXml(xml, onProgress, {
    open(name, parents, attribute) {
      if (!parents.includes('OEM')) {
        if (name === 'OEM') metadata.set('CCSDS_OEM_VERS', attribute('version') ?? '2.0')
        else otherKind ??= otherMessage(name)
        hasOem ||= name === 'OEM'
      } else if (name === 'METADATA') {
        segments.close()
        metadata = new Metadata()
      } else if (name === 'STATEVECTOR') state.clear()
      else if (parents.at(-1) === 'DATA' && !IN_DATA.includes(name)) {
        throw new InputError(`${quote(name)} does not belong among the state vectors`)
      } else if (parents.at(-1) === 'STATEVECTOR') {
        const unit = POSITION.includes(name) ? 'km' : VELOCITY.includes(name) ? 'km/s' : undefined
        const given = attribute('units')
        if (unit && given && given.toLowerCase() !== unit)
          throw new InputError(`${name} must be in ${unit}, not ${quote(given)}`)
      }
    },
    close(name, parents, text) {
      if (!parents.includes('OEM')) return
      if (parents.at(-1) === 'STATEVECTOR') {
        if (!/^(?:EPOCH|[XYZ](?:_DOT)?)$/.test(name)) return
        if (state.has(name)) throw new InputError(`this stateVector has ${name} twice`)
        state.set(name, text)
      } else if (parents.at(-1) === 'METADATA') metadata.set(name, text)
      else if (name === 'METADATA') segments.open(metadata)
      else if (name === 'STATEVECTOR')
        segments.add(required('EPOCH'), [...POSITION, ...VELOCITY].map(required))
      else if (name === 'SEGMENT') segments.close()
    },
  })
  if (!hasOem) throw new InputError(otherKind ?? 'this XML holds no CCSDS OEM: it has no oem element')
  return segments.finish()
}
