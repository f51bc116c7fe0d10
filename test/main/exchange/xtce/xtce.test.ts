/** Reads the XTCE as another ground system would, knowing nothing of the dictionary behind it. */
import { create } from 'xmlbuilder2'
import { expect, it } from 'vitest'
import { writeXtce } from '@main/exchange/xtce/xtce'
import { ALARMS } from '@shared/dictionary/alarms'
import { COMMAND_NAMES } from '@shared/dictionary/commands'
import { STATE_ALARMS } from '@shared/dictionary/state-alarms'
import { PACKET_NAMES } from '@shared/dictionary/telemetry'
import { encodeCommand } from '@shared/packets/command-packet'
import { readSlotNumber } from '@shared/packets/layout'
import { packetSizeBytes, TELEMETRY_LAYOUTS } from '@shared/packets/telemetry-packet'
import { boresight } from '../../../support/cli'

const text = await writeXtce()
const root = create(text).root().node as Element
const all = (tag: string, within = root) => Array.from(within.getElementsByTagName(tag))
const one = (tag: string, within: Element) => all(tag, within)[0]
const named = (name: string, tag = '*') => all(tag).find((element) => element.getAttribute('name') === name)
const number = (element: Element, attribute: string) => Number(element.getAttribute(attribute))
const bounds = (element: Element) => [number(element, 'minInclusive'), number(element, 'maxInclusive')]
const types = new Map(all('*').map((element) => [element.getAttribute('name'), element]))
const typeOf = (parameter: string) =>
  types.get(named(parameter, 'Parameter').getAttribute('parameterTypeRef'))
const argumentType = (command: string, name: string) => {
  const argument = all('Argument', named(command, 'MetaCommand')).find(
    (one) => one.getAttribute('name') === name,
  )
  return types.get(argument.getAttribute('argumentTypeRef'))
}

function bitsOf(type: Element) {
  const encoding = one('IntegerDataEncoding', type) ?? one('FloatDataEncoding', type)
  return encoding ? number(encoding, 'sizeInBits') : Number(one('FixedValue', type).textContent)
}

it.each(PACKET_NAMES)('decodes every field of %s as the console does', (packet) => {
  // The high bits show a wrong sign, and no byte is zero, so that every value is valid.
  const bytes = Uint8Array.from({ length: packetSizeBytes(packet) }, (_, at) => 0x80 + ((at * 37) % 0x7f))
  let bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('')
  const values = {}
  for (const container of ['CCSDSPacket', packet]) {
    for (const entry of all('ParameterRefEntry', named(container, 'SequenceContainer'))) {
      const name = entry.getAttribute('parameterRef')
      const type = typeOf(name)
      const size = bitsOf(type)
      const isSigned = one('IntegerDataEncoding', type)?.getAttribute('encoding') === 'twosComplement'
      const raw = Number(
        (isSigned ? BigInt.asIntN : BigInt.asUintN)(size, BigInt(`0b${bits.slice(0, size)}`)),
      )
      const terms = all('Term', type).map(
        (term) => number(term, 'coefficient') * raw ** number(term, 'exponent'),
      )
      values[name] = terms.length > 0 ? terms.reduce((sum, term) => sum + term) : raw
      bits = bits.slice(size)
    }
  }
  expect(bits).toBe('')
  for (const slot of TELEMETRY_LAYOUTS[packet].slots.filter(({ kind }) => kind !== 'bytes'))
    expect(values[slot.name], slot.name).toBeCloseTo(readSlotNumber(bytes, slot), 6)
})

/** An argument at the top of what the XTCE allows: as the console takes it, and as hex. */
function highest(type: Element): [number | string, string] {
  const digits = bitsOf(type) / 4
  const last = all('Enumeration', type).at(-1)
  if (last) return [last.getAttribute('label'), number(last, 'value').toString(16).padStart(digits, '0')]
  if (type.localName === 'BinaryArgumentType') return ['A5'.repeat(digits / 2), 'a5'.repeat(digits / 2)]
  const [, max] = bounds(one('ValidRange', one('ValidRangeSet', type)))
  if (one('IntegerDataEncoding', type)) return [max, max.toString(16).padStart(digits, '0')]
  return [max, Buffer.from(Float64Array.of(max).buffer).reverse().toString('hex')]
}

it.each(COMMAND_NAMES)('builds the bytes of %s, up to the CRC', (name) => {
  const command = named(name, 'MetaCommand')
  const header = all('ArgumentRefEntry', named('TC', 'MetaCommand')).map((entry) => {
    const argument = entry.getAttribute('argumentRef')
    const assigned = all('ArgumentAssignment', command).find(
      (one) => one.getAttribute('argumentName') === argument,
    )
    return number(assigned, 'argumentValue')
      .toString(16)
      .padStart(bitsOf(argumentType('TC', argument)) / 4, '0')
  })
  const names = all('ArgumentRefEntry', command).map((entry) => entry.getAttribute('argumentRef'))
  const values = names.map((argument) => highest(argumentType(name, argument)))
  const args = Object.fromEntries(names.map((argument, at) => [argument, values[at][0]]))
  const wanted = Buffer.from(encodeCommand({ name, args }, 0).subarray(0, -2)).toString('hex')
  expect([...header, ...values.map(([, hex]) => hex)].join('')).toBe(wanted)
})

it('gives units, enumerations, alarm ranges, valid ranges, defaults and significance', () => {
  const units = ['DSN_RX_POWER', 'GNC_SPE', 'ANT_BACK_TEMP', 'GNC_MOMENTUM_X']
  expect(units.map((name) => one('Unit', typeOf(name)).textContent)).toEqual(['dBm', 'deg', 'degC', 'N*m*s'])
  const labels = all('Enumeration', typeOf('PAC_MODE')).map((choice) => choice.getAttribute('label'))
  expect(labels).toEqual(['GNC', 'BYPASS_INDEX', 'BYPASS_WORD'])
  expect(bounds(one('WarningRange', typeOf('DSN_MARGIN')))).toEqual([3, 327.67])
  expect(bounds(one('ValidRange', argumentType('PAC_BYPASS_INDEX', 'index')))).toEqual([0, 120])
  expect(bounds(one('ValidRange', argumentType('GNC_ROTATE_Z', 'rate')))).toEqual([-0.3, 0.3])
  expect(argumentType('GNC_DOWNLINK', 'az').getAttribute('initialValue')).toBe('0')
  const level = (name: string) =>
    one('DefaultSignificance', named(name, 'MetaCommand')).getAttribute('consequenceLevel')
  expect([level('NOOP'), level('CDH_RESET')]).toEqual(['normal', 'critical'])
})

const conditions = (within: Element) =>
  all('Condition', within).map((condition) =>
    Array.from(condition.children, (part) => part.getAttribute('parameterRef') ?? part.textContent).join(' '),
  )

it('alarms on a state, never on an invalid value, and lets periodic values go stale', () => {
  const lock = one('EnumerationAlarm', typeOf('DSN_TELEMETRY_LOCK'))
  expect([lock.getAttribute('enumerationLabel'), lock.getAttribute('alarmLevel')]).toEqual(['NO', 'critical'])
  expect(all('DefaultAlarm', typeOf('DSN_RX_POWER'))).toEqual([])
  expect(conditions(one('ContextAlarm', typeOf('DSN_RX_POWER')))).toEqual(['DSN_SIGNAL == YES'])
  expect(conditions(one('ValidityCondition', named('PAC_INDEX')))).toEqual(['PAC_ENTRY_VALID == YES'])
  const rate = (packet: string) => one('DefaultRateInStream', named(packet))?.getAttribute('minimumValue')
  expect(['HOUSEKEEPING', 'STATION', 'EVENT'].map(rate)).toEqual(['1', '1', undefined])
})

it.each(Object.entries(STATE_ALARMS))(
  "alarms on the state of %s that the console's own check does",
  (name, entry) => {
    const raises = (state) => ALARMS[entry.alarm].when({ read: (other) => (other === name ? state : 'YES') })
    expect([raises(entry.state), raises(entry.state === 'YES' ? 'NO' : 'YES')]).toEqual([true, false])
  },
)

it('verifies a command by the answer with its own count and opcode', () => {
  const own = [
    '/yamcs/cmdHist/ccsds-seqcount == ACK_SEQUENCE',
    '/yamcs/cmd/arg/OPCODE == ACK_OPCODE',
    'PKT_APID == 102',
  ]
  expect(conditions(one('AcceptedVerifier', named('TC')))).toEqual([...own, 'ACK_OUTCOME == ACCEPTED'])
  expect(conditions(one('FailedVerifier', named('TC')))).toEqual([...own, 'ACK_OUTCOME != ACCEPTED'])
})

it('avoids all that a real tool misreads', () => {
  expect(text).not.toMatch(
    /FixedValueEntry|LocationInContainer|Spline|(Array|Aggregate|Boolean)\w+Type|Exclusive/,
  )
  expect(text).not.toMatch(/comparisonOperator|undefined|NaN/)
  expect(all('SequenceContainer')[0]).toBe(named('CCSDSPacket'))
  expect(named('CCSDSPacket').getAttribute('abstract')).toBe('true')
  for (const name of types.keys()) expect(name ?? 'none').toMatch(/^(yamcs\.)?\w+$/)
  // COSMOS reads each one as a packet's identity.
  expect(all('Comparison')).toHaveLength(PACKET_NAMES.length)
  for (const comparison of all('Comparison')) expect(comparison.getAttribute('value')).toMatch(/^\d+$/)
  for (const type of [...all('IntegerParameterType'), ...all('IntegerArgumentType')]) {
    const isUnsigned = one('IntegerDataEncoding', type).getAttribute('encoding') === 'unsigned'
    expect([type.getAttribute('signed'), all('Term', type)]).toEqual([String(!isUnsigned), []])
  }
  for (const alarm of all('StaticAlarmRanges')) {
    const [warning, critical] = [one('WarningRange', alarm), one('CriticalRange', alarm)]
    for (const range of [warning, critical])
      expect(range.getAttributeNames()).toEqual(['minInclusive', 'maxInclusive'])
    const rising = [bounds(critical)[0], ...bounds(warning), bounds(critical)[1]]
    expect(rising).toEqual([...rising].sort((a, b) => a - b))
  }
})

it('is what `boresight xtce` prints', async () => {
  expect(await boresight('xtce')).toEqual({ stdout: text, stderr: '', status: 0 })
})
