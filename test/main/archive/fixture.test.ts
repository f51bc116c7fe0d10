/** Archives that earlier releases wrote. `NEW_FIXTURE=1` writes the one for the present format. */
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, it } from 'vitest'
import { FORMAT_VERSION } from '@main/archive/schema'
import { PastGround } from '@main/rehearsal/past-ground'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { tableCrc } from '@shared/tables/phase-table'
import { scratchFolder } from '../../support/files'
import { fly } from '../../support/rehearsal'
import { inject, OTHER_TABLE, run, send, upload } from '../../support/flights'

const FOLDER = resolve('test/fixtures')
const PRESENT = `format-${FORMAT_VERSION}.boresight`
const NOON_S = Date.parse('2004-10-24T12:00:00Z') / 1000

function writeFixture() {
  const archivePath = join(FOLDER, PRESENT)
  mkdirSync(FOLDER, { recursive: true })
  rmSync(archivePath, { force: true })
  const first = fly('commissioning', { archivePath, startS: NOON_S - 60 }).rehearsal
  first.archive.rename('Fixture')
  upload(first)
  run(first, 70)
  send(first, 'PAC_BYPASS_INDEX table=BACK index=52')
  run(first, 20)
  const second = first.rewound(NOON_S + 5)
  send(second, 'PAC_BYPASS_INDEX table=BACK index=47')
  inject(second, 'BUS_DEAD bus=A')
  second.archive.annotate('note', { id: 1, timeS: NOON_S, value: { id: 1, timeS: NOON_S, text: 'Uploaded' } })
  run(second, 15)
  second.close()
}

if (process.env.NEW_FIXTURE) writeFixture()
const fixtures = readdirSync(FOLDER).filter((name) => name.endsWith('.boresight'))

it('has a fixture in the present format', () => expect(fixtures).toContain(PRESENT))

it.each(fixtures)('opens, replays, flies on and rewinds %s', (name) => {
  const path = join(scratchFolder(), name)
  copyFileSync(join(FOLDER, name), path)
  const resumed = Rehearsal.resume(path)
  const { archive, ground } = resumed
  expect(archive.contents).toMatchObject({ name: 'Fixture', attempt: 2 })
  expect(archive.records('note', archive.line)).toMatchObject([{ text: 'Uploaded' }])
  expect(archive.records('alarm', archive.line)).not.toEqual([])
  expect(new PastGround(archive).groundAt(NOON_S - 60).telemetry.read('PAC_INDEX')).toBe(45)
  expect([resumed.timeS, ground.telemetry.read('PAC_INDEX')]).toEqual([NOON_S + 20, 47])
  expect(ground.telemetry.read('TBL_FRONT_EEPROM_CRC')).toBe(tableCrc(OTHER_TABLE))
  expect(resumed.simulation.faults).toMatchObject([{ name: 'BUS_DEAD' }])

  send(resumed, 'PAC_GNC')
  run(resumed, 5)
  expect(ground.telemetry.read('PAC_INDEX')).toBe(45)
  const first = resumed.returnedTo(1)
  expect(first.ground.telemetry.read('PAC_INDEX')).toBe(52)
  const early = first.rewound(NOON_S - 61)
  expect(early.ground.telemetry.read('TBL_FRONT_RAM_CRC')).not.toBe(tableCrc(OTHER_TABLE))
  early.close()
})
