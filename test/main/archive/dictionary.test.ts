import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import { describe, expect, it } from 'vitest'
import { Archive } from '@main/archive/archive'
import { losesParameters, needsTranslating, translator } from '@main/archive/dictionary'
import { addNewFields, packState, unpackState } from '@main/archive/plain-data'
import { PastGround } from '@main/rehearsal/past-ground'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { choice, flag, number } from '@shared/dictionary/fields'
import { PACKETS } from '@shared/dictionary/telemetry'
import { framingFault, seal, sequenceCountOf, timeOf } from '@shared/packets/ccsds'
import { layOut, readSlots } from '@shared/packets/layout'
import { scratchFolder } from '../../support/files'
import { fly } from '../../support/rehearsal'
import { archived, fingerprint, run, send } from '../../support/flights'

const dictionary = (fields, apid = 7) => ({ P: { apid, description: '', fields } })

describe("another release's dictionary", () => {
  const old = dictionary({
    GONE: number('u8', ''),
    MODE: choice(['A', 'B'], ''),
    T: number('i16', '', { decimals: 1 }),
  })

  it('gives up each value by name, and what it lacked reads as invalid where it can', () => {
    const now = dictionary(
      {
        T: number('i32', '', { decimals: 3 }),
        MODE: choice(['B', 'C', 'A'], ''),
        STATE: choice(['ON', 'OFF'], ''),
        KNOWN: flag(''),
        LEVEL: number('u8', '', { validIf: 'KNOWN' }),
        RATIO: number('f64', ''),
        COUNT: number('u8', ''),
      },
      9,
    )
    const bytes = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 55, 1, 0xff, 0x83, 0, 0)
    const packet = translator(old, now)(seal(bytes, 'telemetry', 7, 41))
    expect([framingFault(packet, 'telemetry'), timeOf(packet), sequenceCountOf(packet)]).toEqual([
      null,
      256,
      41,
    ])
    expect(readSlots(packet, layOut(now.P.fields, 12))).toEqual({
      ...{ T: -12.5, MODE: 'B' },
      ...{ STATE: null, KNOWN: 'NO', LEVEL: null, RATIO: null, COUNT: 0 },
    })
    expect(losesParameters(old, now)).toBe(true)
  })

  it('needs no translating for a new packet, a new last label or new words', () => {
    const { fields } = old.P
    const wider = {
      ...dictionary({ ...fields, MODE: choice(['A', 'B', 'C'], 'Mode') }),
      Q: { ...old.P, apid: 8 },
    }
    expect(needsTranslating(old, wider)).toBe(false)
    expect(needsTranslating(wider, old)).toBe(true)
    expect(needsTranslating(old, dictionary({ ...fields, MODE: choice(['B', 'A'], '') }))).toBe(true)
    expect(needsTranslating(old, dictionary({ ...fields, T: number('i16', '', { decimals: 2 }) }))).toBe(true)
  })
})

describe("an earlier release's archive", () => {
  /** As a release would have written it whose housekeeping ran backwards and had one more parameter. */
  function oldArchive() {
    const { rehearsal } = fly('commissioning', { archivePath: ':memory:', link: 'real' })
    send(rehearsal, 'PAC_BYPASS_INDEX table=BACK index=47')
    run(rehearsal, 250)
    rehearsal.flush()
    const { archive } = rehearsal
    const fields = Object.fromEntries(Object.entries(PACKETS.HOUSEKEEPING.fields).reverse())
    const packets = {
      ...PACKETS,
      HOUSEKEEPING: { ...PACKETS.HOUSEKEEPING, fields: { ...fields, RETIRED: number('u16', '') } },
    }
    const toOld = translator(PACKETS, packets)
    const path = join(scratchFolder(), 'old.boresight')
    const old = Archive.create(path, rehearsal.scenario)
    for (const timeS of [archive.firstS, rehearsal.scenario.startS]) {
      old.snapshot(timeS, unpackState(packState(archive.snapshotBefore(archive.line, timeS).state), toOld))
    }
    for (const { timeS, input } of archive.inputs(archive.line)) old.input(timeS, input)
    for (const [receivedS, hex] of archived(archive).map((row) => row.split(' '))) {
      old.packet(Number(receivedS), toOld(new Uint8Array(Buffer.from(hex, 'hex'))))
    }
    old.flush(rehearsal.timeS)
    old.database
      .prepare("UPDATE meta SET value = ? WHERE key = 'dictionary'")
      .run(JSON.stringify({ packets }))
    expect(archived(old)).not.toEqual(archived(archive))
    old.close()
    return { rehearsal, path, folder: join(path, '..') }
  }

  it('reads and replays in this layout, untouched, and is rewritten only when it is flown on', () => {
    const { rehearsal, path, folder } = oldArchive()
    const before = fingerprint(folder)
    const reader = Archive.read(path)
    expect(archived(reader)).toEqual(archived(rehearsal.archive))
    expect(new PastGround(reader).groundAt(reader.endS).snapshot()).toEqual(rehearsal.ground.snapshot())
    reader.close()
    Rehearsal.resume(path).close()
    expect(fingerprint(folder)).toEqual(before)

    const resumed = Rehearsal.resume(path)
    for (let flushes = 0; flushes < 2; flushes++) {
      expect(run(resumed, 60)).toEqual(run(rehearsal, 60))
      resumed.flush()
    }
    resumed.close()
    rehearsal.flush()
    const rewritten = Archive.read(path)
    expect(archived(rewritten)).toEqual(archived(rehearsal.archive))
    rewritten.close()
    expect(fingerprint(folder)).toEqual([expect.any(String), before[0].replace(' ', '-original ')])
  })

  it('gains the state that was added since, at its starting value', () => {
    const path = join(scratchFolder(), 'a.boresight')
    const { rehearsal } = fly('commissioning', { archivePath: path })
    rehearsal.close()
    const database = new DatabaseSync(path)
    for (const { rowid, state } of database.prepare('SELECT rowid, state FROM snapshots').all()) {
      const snapshot = unpackState(state)
      delete snapshot.ground.tables
      delete snapshot.ground.commanding.lastId
      delete snapshot.simulation.attitudeBias.azimuthDeg
      database.prepare('UPDATE snapshots SET state = ? WHERE rowid = ?').run(packState(snapshot), rowid)
    }
    database.close()
    const resumed = Rehearsal.resume(path)
    expect(resumed.ground.snapshot()).toEqual(rehearsal.ground.snapshot())
    expect(resumed.simulation.snapshot()).toEqual(rehearsal.simulation.snapshot())
    resumed.close()
  })

  it('does not regain a field that its own run removed', () => {
    const state = { slew: { rate: 1 }, sticks: [{ on: false }] }
    const startedAs = { hold: 1, slew: { rate: 0 }, sticks: [{ on: true }] }
    addNewFields(state, startedAs, { hold: 1, slew: { rate: 0, limit: 3 }, sticks: [{ on: true, drift: 0 }] })
    expect(state).toEqual({ slew: { rate: 1, limit: 3 }, sticks: [{ on: false, drift: 0 }] })
  })
})
