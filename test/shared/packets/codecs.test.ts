import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { COMMAND_NAMES, COMMANDS } from '@shared/dictionary/commands'
import { OUTCOME_NAMES, packAnswer, unpackAnswer } from '@shared/dictionary/outcomes'
import { PACKET_NAMES, PACKETS } from '@shared/dictionary/telemetry'
import { apidOf, framingFault, seal, sequenceCountOf, timeOf } from '@shared/packets/ccsds'
import { decodeCommand, decodeStoredCommand, encodeCommand, timeTagged } from '@shared/packets/command-packet'
import {
  decodeTelemetry,
  encodeTelemetry,
  identifyTelemetry,
  packetSizeBytes,
} from '@shared/packets/telemetry-packet'
import { bytesToHex, hexToBytes } from '@shared/text/numbers'

function anyValue(field) {
  if (field.kind === 'enum') return fc.constantFrom(...field.labels)
  if (field.kind === 'bytes')
    return fc.uint8Array({ minLength: field.sizeBytes, maxLength: field.sizeBytes }).map(bytesToHex)
  if (field.encoding === 'f64') return fc.double({ min: field.min, max: field.max, noNaN: true })
  const scale = 10 ** field.decimals
  const [min, max] =
    field.format === 'circular' ? [1 - 180 * scale, 180 * scale] : [field.min * scale, field.max * scale]
  return fc.integer({ min: Math.round(min), max: Math.round(max) }).map((raw) => raw / scale)
}

const anyValues = (fields) =>
  fc
    .record(Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, anyValue(field)])))
    .map((values) => ({ ...values }))
const anyCommand = fc
  .constantFrom(...COMMAND_NAMES)
  .chain((name) => anyValues(COMMANDS[name].args).map((args) => ({ name, args })))
const anyCount = fc.integer({ min: 0, max: 16383 })

describe('CCSDS framing', () => {
  it.each([
    ['telemetry', 100, 16383, '0864FFFF000E', '6955B900800089ABCDEF010258', 'FE26'],
    ['telemetry', 100, 0, '0864C000000E', '6955B901800089ABCDEF010384', 'E743'],
    ['command', 101, 0, '1065C0000008', '01020189ABCDEF', 'C6C7'],
  ])('gives a known %s packet, APID %d, count %d', (type, apid, count, header, body, crc) => {
    const packet = seal(hexToBytes(`000000000000${body}0000`), type, apid, count)
    expect(bytesToHex(packet)).toBe(header + body + crc)
    expect([apidOf(packet), sequenceCountOf(packet), framingFault(packet, type)]).toEqual([apid, count, null])
  })

  it('counts each APID by itself, and wraps at 16383', () => {
    const counts = { EVENT: 16383 }
    const event = () =>
      encodeTelemetry('EVENT', counts, 0x6955b900, { EVT_NAME: 'BOOTED', EVT_A: 1, EVT_B: 0 })
    const first = event()
    const answer = encodeTelemetry('ACKNOWLEDGEMENT', counts, 0, {
      ACK_SEQUENCE: 1,
      ACK_OPCODE: 1,
      ACK_OUTCOME: 'ACCEPTED',
    })
    expect([first, answer, event(), event()].map(sequenceCountOf)).toEqual([16383, 0, 0, 1])
    expect(bytesToHex(first.subarray(6, 12))).toBe('6955B9000000')
  })

  it('notices any one flipped bit, and any cut', () => {
    fc.assert(
      fc.property(anyCommand, fc.nat(), (command, place) => {
        const packet = encodeCommand(command, 7)
        expect(framingFault(packet.subarray(0, place % packet.length), 'command')).not.toBeNull()
        expect(framingFault(packet, 'telemetry')).toBe('it is not a telemetry packet')
        packet[(place >> 3) % packet.length] ^= 1 << (place % 8)
        expect(framingFault(packet, 'command')).not.toBeNull()
      }),
    )
  })
})

describe('commands', () => {
  it('come back as they were sent, directly or stored', () => {
    const property = fc.property(anyCommand, anyCount, (command, count) => {
      const packet = encodeCommand(command, count)
      expect([framingFault(packet, 'command'), sequenceCountOf(packet)]).toEqual([null, count])
      expect(decodeCommand(packet).command).toEqual(command)
      if (command.name !== 'CDH_TIME_TAG')
        expect(decodeStoredCommand(timeTagged(0, command).args.command).command).toEqual(command)
    })
    fc.assert(property, { numRuns: 500 })
  })

  it('carry a word big-endian and unsigned', () => {
    const packet = encodeCommand({ name: 'PAC_BYPASS_WORD', args: { word: 0x89abcdef } }, 1)
    expect(bytesToHex(packet.subarray(0, -2))).toBe('1065C00100061289ABCDEF')
  })

  it.each([
    ['FF', 'UNKNOWN_OPCODE'],
    ['0100', 'WRONG_LENGTH'],
    ['1100', 'WRONG_LENGTH'],
    ['110079', 'OUT_OF_RANGE'],
    ['110200', 'OUT_OF_RANGE'],
    ['327FF8000000000000', 'OUT_OF_RANGE'],
  ])('with the body %s are %s', (body, fault) => {
    expect(decodeCommand(seal(hexToBytes(`000000000000${body}0000`), 'command', 101, 0)).fault).toBe(fault)
  })

  it('have their answers repeated whole in one word', () => {
    const anyAnswer = fc.record({
      sequenceCount: anyCount,
      opcode: fc.nat(255),
      outcome: fc.constantFrom(...OUTCOME_NAMES),
    })
    fc.assert(
      fc.property(anyAnswer, (answer) => void expect(unpackAnswer(packAnswer(answer))).toEqual(answer)),
    )
    expect(unpackAnswer(0)).toBeNull()
  })
})

describe('telemetry', () => {
  it.each(PACKET_NAMES)('%s comes back as it was sent, whatever was sent before and in any order', (name) => {
    const { fields } = PACKETS[name]
    const property = fc.property(anyValues(fields), fc.nat(), fc.boolean(), (drawn, timeS, isReversed) => {
      const entries = Object.entries(drawn).map(([key, value]) => [
        key,
        drawn[fields[key].validIf] === 'NO' ? null : value,
      ])
      const values = Object.fromEntries(isReversed ? entries.reverse() : entries)
      const packet = encodeTelemetry(name, {}, timeS, values)
      expect([identifyTelemetry(packet).name, timeOf(packet)]).toEqual([name, timeS])
      expect(decodeTelemetry(name, packet)).toEqual(values)
    })
    fc.assert(property, { numRuns: 40 })
  })

  it('leaves nothing of an earlier packet in an invalid value', () => {
    const blank = Object.fromEntries(Object.keys(PACKETS.STATION.fields).map((name) => [name, null]))
    const before = encodeTelemetry('STATION', {}, 0, { ...blank, DSN_RX_POWER: -122 })
    const packet = encodeTelemetry('STATION', {}, 0, blank)
    expect(packet.subarray(6, -2).every((byte) => byte === 0)).toBe(true)
    expect(before).not.toEqual(packet)
  })

  it('saturates a reading beyond its encoding, and gives a half turn as +180°', () => {
    const blank = decodeTelemetry('HOUSEKEEPING', new Uint8Array(packetSizeBytes('HOUSEKEEPING')))
    const values = { ...blank, ANT_BACK_TEMP: 1e6, GNC_SUN_AZ: -179.99999999 }
    const decoded = decodeTelemetry('HOUSEKEEPING', encodeTelemetry('HOUSEKEEPING', {}, 0, values))
    expect(decoded).toMatchObject({ ANT_BACK_TEMP: 3276.7, GNC_SUN_AZ: 180 })
  })

  it('fits housekeeping into 2,000 bits with room for an answer', () => {
    expect(8 * (packetSizeBytes('HOUSEKEEPING') + packetSizeBytes('ACKNOWLEDGEMENT'))).toBeLessThanOrEqual(
      2000,
    )
  })
})

it('any bytes in a sound frame give a result or a cause', () => {
  const apid = fc.constantFrom(101, 0x7ff, ...PACKET_NAMES.map((name) => PACKETS[name].apid))
  const property = fc.property(
    fc.uint8Array({ minLength: 9, maxLength: 40, size: 'max' }),
    apid,
    (bytes, id) => {
      const { command, fault } = decodeCommand(seal(bytes.slice(), 'command', 101, 0))
      expect(command ?? fault).toBeDefined()
      const identified = identifyTelemetry(seal(bytes.slice(), 'telemetry', id, 0))
      expect(identified.name ? decodeTelemetry(identified.name, bytes) : identified.fault).toBeTruthy()
      expect(identifyTelemetry(bytes).fault).toBeTruthy()
    },
  )
  fc.assert(property, { numRuns: 2000 })
})
