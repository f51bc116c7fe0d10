import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Intake } from '@main/exchange/packets/intake'
import { Ground, newGround } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { sequenceCountOf } from '@shared/packets/ccsds'
import { asRecorded } from '@shared/packets/recorded'
import { encodeTelemetry } from '@shared/packets/telemetry-packet'

const event = (count: number, timeS: number, name = 'TAG_RAN') =>
  encodeTelemetry('EVENT', { EVENT: count }, timeS, { EVT_NAME: name, EVT_A: 0, EVT_B: 0 })

it.each([
  ['a wrap', [event(16_383, 1), event(0, 1)], 0],
  ['a gap across a wrap', [event(16_382, 1), event(1, 2)], 2],
  ['a restart', [event(5000, 1), event(0, 20)], 0],
  ['a restart whose first two are lost', [event(5000, 1), event(2, 20)], 2],
  ['a reset just short of a wrap', [event(16_380, 1), event(0, 20, 'BOOTED')], 0],
  ['a reset that keeps the count', [event(70, 1), event(73, 20, 'BOOTED')], 2],
  ['a sender that never counts', [event(0, 1), event(0, 2), event(0, 3)], 0],
  ['a packet from before a restart, late', [event(900, 1), event(0, 20), event(901, 2), event(1, 21)], 0],
])('counts the packets lost in %s', (_, packets, lost) => {
  const intake = new Intake()
  for (const packet of packets) {
    expect(intake.add('EVENT', packet)).toBeNull()
    intake.take()
  }
  expect(intake.tallies[0].lost).toBe(lost)
})

it('follows a recorder by its count alone, since it may go back to any time', () => {
  const [intake, counts] = [new Intake(), {}]
  const played = [5000, 6000, 5000, 6000, 7000].map((timeS) => asRecorded(event(1, timeS), counts))
  for (const at of [0, 2, 1, 4]) expect(intake.add('RECORDED_EVENT', played[at])).toBeNull()
  expect(intake.take().packets).toEqual([0, 1, 2, 4].map((at) => played[at]))
  expect(intake.tallies).toEqual([{ apid: 113, lost: 1, late: 0, twice: 0 }])
})

it('gives each packet once, and counts just those that never come, in any order and any batches', () => {
  const arrivals = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.boolean()), { maxLength: 60 })
  fc.assert(
    fc.property(arrivals, (numbered) => {
      const intake = new Intake()
      const taken = [[0, true], ...numbered, [31, true]].flatMap(([n, endsBatch]) => {
        intake.add('EVENT', event((16_370 + n) % 16_384, 100 + (n >> 2)))
        const batch = endsBatch
          ? intake.take().packets.map((one) => (sequenceCountOf(one) + 14) % 16_384)
          : []
        expect(batch).toEqual([...batch].sort((a, b) => a - b))
        return batch
      })
      const sent = new Set([0, ...numbered.map(([n]) => n), 31])
      expect(taken.sort()).toEqual([...sent].sort())
      expect(intake.tallies[0]).toMatchObject({
        lost: 32 - sent.size,
        twice: numbered.length + 2 - sent.size,
      })
    }),
  )
})

it('lets no overtaken dump or list of stored commands pass for the newest', () => {
  const ground = new Ground(newGround(200, 'instant'), NO_JOURNAL)
  const block = (timeS: number) =>
    encodeTelemetry('TABLE_DUMP', {}, timeS, {
      DUMP_TABLE: 'BACK',
      DUMP_MEMORY: 'RAM',
      DUMP_CRC: timeS,
      DUMP_FIRST: 0,
      DUMP_COUNT: 1,
      DUMP_WORDS: '00',
    })
  const listing = (timeS: number) =>
    encodeTelemetry('TIME_TAG', {}, timeS, {
      TAG_POSITION: 1,
      TAG_TOTAL: 1,
      TAG_NUMBER: timeS,
      TAG_SEQUENCE: 0,
      TAG_TIME: 999,
      TAG_COMMAND: '01',
    })
  ground.endCycle([block(190), listing(190), block(100), listing(100)])
  expect([ground.dumps.last('BACK', 'RAM').crc, ground.timeTags.stored.map(({ tag }) => tag)]).toEqual([
    190,
    [190],
  ])
})
