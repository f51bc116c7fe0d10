import byteAtATime from 'crc/calculators/crc16ccitt'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { crc16 } from '@shared/packets/crc16'

test('the CRC has its published check value', () => {
  expect(crc16(new TextEncoder().encode('123456789'))).toBe(0x29b1)
})

test('it agrees with another implementation on any first part of any bytes', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.nat(), (bytes, some) => {
      const end = some % (bytes.length + 1)
      expect(crc16(bytes, end)).toBe(byteAtATime(bytes.subarray(0, end)))
    }),
  )
})
