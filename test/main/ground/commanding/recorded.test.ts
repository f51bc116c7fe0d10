/** What the recorder's packets can settle. Each command runs at 1 s, and has 2 s to show. */
import { expect, test } from 'vitest'
import { asRecorded } from '@shared/packets/recorded'
import { scripted } from '../../../support/scripted'

function withRecorder() {
  const flight = scripted()
  const playBack = (shown: object, madeS: number) =>
    flight.hear(() => asRecorded(flight.housekeeping(shown, madeS)(), {}))
  return { ...flight, playBack }
}

/** The first live housekeeping comes too late to contradict it. */
function leftUnknown(text: string, before: string[] = []) {
  const flight = withRecorder()
  const { send, hear, ack, housekeeping, silenceUntil } = flight
  const records = [...before, text].map(send)
  hear(records.map((record) => ack(record)))
  silenceUntil(200)
  hear(housekeeping())
  const record = records.at(-1)
  expect(record.effect).toBe('unknown')
  return { ...flight, record }
}

test.each([
  ['B', 3, 'seen'],
  ['B', 62, 'seen'],
  ['A', 3, 'missing'],
  // Before it had to show, and after an earlier recorded packet must have been made.
  ['B', 2, 'unknown'],
  ['B', 63, 'unknown'],
  // Much else may have changed it in half a minute.
  ['A', 30, 'unknown'],
])('a change to bus B, with bus %s recorded at %i s, is %s', (bus, madeS, effect) => {
  const { ground, record, playBack } = leftUnknown('BUS_SELECT bus=B')
  const { effectS } = record
  playBack({ BUS_ACTIVE: bus }, madeS)
  expect([record.effect, record.effectS]).toEqual([effect, effect === 'unknown' ? effectS : ground.timeS])
})

test('a recorded packet proves what a reset would undo only if it counts the command', () => {
  const outcomes = [0, 1].map((accepted) => {
    const { record, playBack } = leftUnknown('PAC_BYPASS_WORD word=0')
    playBack({ PAC_MODE: 'BYPASS_WORD', CDH_ACCEPTED: accepted }, 10)
    return record.effect
  })
  expect(outcomes[0]).not.toBe('seen')
  expect(outcomes[1]).toBe('seen')
})

test.each([
  [['TBL_BEGIN table=BACK memory=EEPROM crc=7'], 'seen'],
  [[], 'unknown'],
])('a commit after %j, whose table was recorded in EEPROM, is %s', (before, effect) => {
  const { record, playBack } = leftUnknown('TBL_COMMIT', before)
  playBack({ TBL_BACK_EEPROM_CRC: 7 }, 10)
  expect(record.effect).toBe(effect)
})

test('a recorded packet says nothing of a dump, nor of a command that is still awaited', () => {
  const { playBack, listenUntil, send, hear, ack, housekeeping } = withRecorder()
  const record = send('TBL_DUMP table=BACK memory=RAM')
  hear(ack(record))
  listenUntil(30)
  playBack({ CDH_ACCEPTED: 1 }, 5)
  expect(record.effect).toBe('unknown')

  const awaited = send('BUS_SELECT bus=B')
  hear(ack(awaited))
  playBack({ BUS_ACTIVE: 'B' }, 35)
  expect(awaited.effect).toBe('awaited')
  hear(housekeeping())
  expect(awaited.effect).toBe('seen')
})

test("a playback is judged only by a recorder's packet from the cycle of the housekeeping", () => {
  const { send, hear, ack, housekeeping, packet } = scripted()
  const playing = packet('RECORDER', { SSR_USED: 0, SSR_PLAYING: 'YES', SSR_UNSENT: 0 })
  hear(playing, housekeeping())
  const record = send('SSR_PLAYBACK state=ENABLED')
  hear(ack(record), housekeeping())
  expect(record.effect).toBe('awaited')
  hear(playing, housekeeping())
  expect(record.effect).toBe('seen')
})
