import { expect, test } from 'vitest'
import { followRam } from '@main/ground/alarms/sound-ram'
import { timeTagged } from '@shared/packets/command-packet'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { bench } from './bench'

const flipped = (words: readonly number[]) => words.map((word, at) => (at === 7 ? (word ^ 4) >>> 0 : word))
const reversed = [...LAUNCH_TABLES.BACK].reverse()
const [OLD, OLD_HIT, NEW, NEW_HIT] = [
  LAUNCH_TABLES.BACK,
  flipped(LAUNCH_TABLES.BACK),
  reversed,
  flipped(reversed),
].map(tableCrc)
const FRONT = tableCrc(LAUNCH_TABLES.FRONT)
const begin = { name: 'TBL_BEGIN', args: { table: 'BACK', memory: 'RAM', crc: NEW } } as const

/** What the back RAM should hold after one more packet. It last should have held OLD, unless the ground is new. */
function soundAfter(
  was: object,
  is: object,
  { known = [] as object[], commands = [] as object[], isNew = false } = {},
) {
  const quiet = { TBL_FRONT_RAM_CRC: FRONT, TBL_BACK_RAM_CRC: OLD, TBL_RAM_LOADS: 3, CDH_RESETS: 0 }
  const reader = (values: object) => (name: string) => ({ ...quiet, ...values })[name] ?? null
  const sound = isNew ? {} : { FRONT, BACK: OLD }
  const sources = {
    tables: { known: [{ crc: OLD, isStray: false }, ...known] },
    commanding: {
      records: [{ name: 'NOOP', args: { crc: NEW } }, ...commands].map((command) => ({ command })),
    },
  }
  followRam(sound, { before: reader(was), read: reader(is) } as never, sources as never)
  return sound.BACK
}

const ram = (crc: number, more: object = {}) => ({ TBL_BACK_RAM_CRC: crc, ...more })
const LOADED = { TBL_RAM_LOADS: 4 }
const BOOTED = { CDH_RESETS: 1, TBL_RAM_LOADS: 0 }
const HIT = ram(OLD_HIT)
const sent = { known: [{ crc: NEW, isStray: false }] }
const tag = timeTagged(9, begin)

test.each([
  ['a change without a load, even to a known table', {}, ram(NEW), sent, OLD],
  ['an upload', HIT, ram(NEW, LOADED), sent, NEW],
  ['a load by hand', HIT, ram(NEW, LOADED), { commands: [begin] }, NEW],
  ['a stored load', HIT, ram(NEW, LOADED), { commands: [tag] }, NEW],
  ['a load that was seen staged', { ...HIT, TBL_LOAD_CRC: NEW }, ram(NEW, LOADED), {}, NEW],
  ['a load as the count wraps', { TBL_RAM_LOADS: 65535 }, ram(NEW, { TBL_RAM_LOADS: 0 }), {}, NEW],
  ['a load and then an upset, in one outage', {}, ram(NEW_HIT, LOADED), sent, NEW],
  ['an upset beside a load that changed nothing', {}, ram(OLD_HIT, LOADED), {}, OLD],
  [
    'a load of the other array, once the upset is staged',
    { ...HIT, TBL_LOAD_CRC: OLD_HIT },
    ram(OLD_HIT, LOADED),
    {},
    OLD,
  ],
  ["another ground's load", {}, ram(NEW, LOADED), {}, NEW],
  ["another ground's load after a boot", {}, ram(NEW, { ...BOOTED, TBL_RAM_LOADS: 1 }), {}, NEW],
  ['two changes with one load', {}, ram(NEW, { ...LOADED, TBL_FRONT_RAM_CRC: 1 }), {}, OLD],
  ['an unknown table after an upset', HIT, ram(NEW, LOADED), {}, OLD],
  ['a table known only from a dump', HIT, ram(NEW, LOADED), { known: [{ crc: NEW, isStray: true }] }, OLD],
  ['a boot', HIT, ram(NEW, { ...BOOTED, TBL_BACK_EEPROM_CRC: NEW }), {}, NEW],
  ['a boot, and then a write to EEPROM', { TBL_BACK_EEPROM_CRC: NEW }, ram(NEW, BOOTED), {}, NEW],
  ['a boot and then an upset', {}, ram(NEW_HIT, { ...BOOTED, TBL_BACK_EEPROM_CRC: NEW }), {}, NEW],
  ['a boot that brings no known table', {}, ram(NEW, BOOTED), {}, OLD],
  ['a first packet with an unknown table', ram(NEW), ram(NEW), { isNew: true }, NEW],
  ['a first packet with an upset', HIT, HIT, { isNew: true }, OLD],
])('the sound table after %s', (_, was, is, sources, crc) => {
  expect(soundAfter(was, is, sources)).toBe(crc)
})

test('a further upset must be acknowledged again, and comes off the shelf', () => {
  const { feed, find, acknowledge, shelve } = bench()
  feed(1, { TBL_FRONT_RAM_CRC: 1 })
  acknowledge('RAM_UPSET')
  shelve('RAM_UPSET', 600)
  feed(12, { TBL_FRONT_RAM_CRC: 1 })
  expect(find('RAM_UPSET')).toMatchObject({ acknowledgedS: 2, shelvedUntilS: 602, count: 1 })
  feed(1, { TBL_FRONT_RAM_CRC: 1, TBL_BACK_RAM_CRC: 1 })
  expect(find('RAM_UPSET')).toMatchObject({ acknowledgedS: null, shelvedUntilS: null, count: 2 })
  feed(1, { TBL_FRONT_RAM_CRC: 1 })
  expect(find('RAM_UPSET')).toMatchObject({ clearedS: null, count: 2 })
})
