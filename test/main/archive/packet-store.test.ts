import fc from 'fast-check'
import { expect, test } from 'vitest'
import { packBlock, PackedBlock } from '@main/archive/block'
import { PACKETS } from '@shared/dictionary/telemetry'
import { InputError } from '@shared/input/errors'
import { recorder, START_S, WHOLE_LINE } from './queries/recorder'

const blocks = fc
  .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 20 }))
  .chain(([rowBytes, count]) => {
    const byte = fc.oneof({ weight: 9, arbitrary: fc.constant(200) }, { weight: 1, arbitrary: fc.nat(255) })
    const size = rowBytes * count
    return fc
      .array(byte, { minLength: size, maxLength: size })
      .map((bytes) => ({ rowBytes, count, rows: Uint8Array.from(bytes) }))
  })

test('any block reads back as it was written', () => {
  fc.assert(
    fc.property(blocks, (block) => {
      expect(new PackedBlock(packBlock(block), block.count).slice(0, block.rowBytes)).toEqual(block.rows)
    }),
  )
})

test('a damaged block is refused, or else reads back unchanged', () => {
  fc.assert(
    fc.property(blocks, fc.nat(), fc.integer({ min: 1, max: 255 }), (block, at, flip) => {
      const packed = packBlock(block)
      packed[at % packed.length] ^= flip
      let read: PackedBlock
      try {
        read = new PackedBlock(packed, block.count)
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError)
      }
      expect(read.slice(0, block.rowBytes)).toEqual(block.rows)
    }),
  )
})

test('a write that is rolled back loses neither packets nor summaries', () => {
  const [steady, troubled] = [recorder(), recorder()]
  for (let second = 0; second < 10_000; second++) {
    for (const tape of [steady, troubled]) tape.power(START_S + second, -(second % 97))
    if (second % 700 > 0) continue
    steady.flush()
    troubled.database.exec('BEGIN')
    troubled.store().write()
    troubled.database.exec('ROLLBACK')
  }
  const [written, retried] = [steady, troubled].map((tape) => {
    tape.flush()
    return tape.database.prepare('SELECT level, first_stamp, hex(data) FROM blocks ORDER BY 1, 2').all()
  })
  expect(retried).toEqual(written)
  expect(new Set(retried.map(({ level }) => level))).toEqual(new Set([0, 1, 2]))
})

test('packets of one second keep their order across the edge of a block', () => {
  const tape = recorder()
  for (let packet = 0; packet < 1200; packet++) tape.housekeeping(START_S + packet, {}, START_S + 2000)
  tape.flush()
  const read = (afterS: number) => [...tape.store().read(WHOLE_LINE, PACKETS.HOUSEKEEPING.apid, afterS)]
  expect(read(START_S + 1999).map(({ order }) => order)).toEqual([...Array(1200).keys()])
  expect(read(START_S + 2000)).toEqual([])
})
