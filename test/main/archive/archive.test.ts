import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Archive } from '@main/archive/archive'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { attempt, InputError } from '@shared/input/errors'
import { scratchFolder } from '../../support/files'
import { fly } from '../../support/rehearsal'
import { archived, fingerprint } from '../../support/flights'

function closedArchive() {
  const folder = scratchFolder()
  const path = join(folder, 'a?b #1.boresight')
  const { rehearsal, send } = fly('commissioning', { archivePath: path })
  send('PAC_BYPASS_INDEX table=BACK index=52')
  rehearsal.close()
  return { folder, path }
}

function execute(path: string, sql: string) {
  const database = new DatabaseSync(path)
  database.exec(sql)
  database.close()
}

const rewrite = (path: string, change: (bytes: Buffer) => Uint8Array | string) =>
  writeFileSync(path, change(readFileSync(path)))

describe('an archive', () => {
  it('is one file at rest, and looking at it or reopening it changes nothing', () => {
    const { folder, path } = closedArchive()
    const before = fingerprint(folder)
    expect(before).toHaveLength(1)
    const archive = Archive.read(path)
    expect(archive.records('command', archive.line)).toHaveLength(1)
    archive.close()
    Rehearsal.resume(path).close()
    expect(fingerprint(folder)).toEqual(before)
  })

  it('can be read while it is written, but has one writer under any name', () => {
    const folder = scratchFolder()
    const [path, link] = [join(folder, 'a.boresight'), join(folder, 'link')]
    const { rehearsal, run } = fly('commissioning', { archivePath: path })
    run(5)
    rehearsal.flush()
    symlinkSync(path, link)
    for (const name of [path, link]) {
      const reader = Archive.read(name)
      expect(archived(reader)).toEqual(archived(rehearsal.archive))
      reader.close()
      expect(() => Archive.open(name)).toThrow('open in another Boresight')
    }
    run(5)
    rehearsal.close()
    const again = Rehearsal.resume(link)
    expect(again.timeS).toBe(rehearsal.timeS)
    again.close()
  })

  it('opens when it was copied without its log, and makes no files beside the copy', () => {
    const [path, folder] = [join(scratchFolder(), 'a.boresight'), scratchFolder()]
    const { rehearsal } = fly('commissioning', { archivePath: path })
    copyFileSync(path, join(folder, 'copy'))
    rehearsal.close()
    const archive = Archive.read(join(folder, 'copy'))
    expect(archive.scenario.name).toBe('commissioning')
    archive.close()
    expect(readdirSync(folder)).toEqual(['copy'])
  })

  it('takes nothing from the log of a deleted archive of the same name', () => {
    const [old, path] = [join(scratchFolder(), 'a'), join(scratchFolder(), 'a')]
    const first = fly('ground-test', { archivePath: old })
    first.send('NOOP')
    first.rehearsal.flush()
    copyFileSync(`${old}-wal`, `${path}-wal`)
    first.rehearsal.close()
    fly('commissioning', { archivePath: path }).rehearsal.close()
    const archive = Archive.read(path)
    expect(archive.contents).toMatchObject({ scenario: { name: 'commissioning' }, commands: 0 })
    archive.close()
  })
})

describe('a file that is refused is left untouched', () => {
  const foreign = (path: string) => {
    writeFileSync(path, '')
    execute(path, 'PRAGMA journal_mode = WAL; CREATE TABLE t (a)')
  }
  it.each([
    ['newer', (path) => execute(path, 'PRAGMA user_version = 2'), 'a newer Boresight wrote this archive'],
    ['foreign', foreign, "another program's database"],
    ['text', (path) => writeFileSync(path, 'index,angle,word\n'), 'not a Boresight archive'],
    ['empty', (path) => writeFileSync(path, ''), 'the file is empty'],
    ['cut in its header', (path) => rewrite(path, (bytes) => bytes.subarray(0, 50)), 'damaged'],
    ['cut in half', (path) => rewrite(path, (bytes) => bytes.subarray(0, bytes.length / 2)), 'damaged'],
    ['overwritten', (path) => rewrite(path, (bytes) => bytes.fill(0xff, 5 * 4096, 6 * 4096)), 'damaged'],
    ['without a table', (path) => execute(path, 'DROP TABLE attempts'), 'damaged'],
    ['without its scenario', (path) => execute(path, "DELETE FROM meta WHERE key = 'scenario'"), 'damaged'],
    ['its own parent', (path) => execute(path, 'UPDATE attempts SET parent = 1'), 'damaged'],
  ])('%s', (_, spoil, cause) => {
    const { folder, path } = closedArchive()
    spoil(path)
    const before = fingerprint(folder)
    for (const open of [Archive.read, Rehearsal.resume]) {
      const { error } = attempt(() => open(path))
      expect(error).toMatchObject({ reason: expect.stringContaining(cause), place: { file: path } })
    }
    expect(fingerprint(folder)).toEqual(before)
  })

  it.each([
    'DELETE FROM snapshots',
    "UPDATE snapshots SET state = x'789c00'",
    "UPDATE inputs SET json = 'null'",
    'UPDATE attempts SET end_s = 4000000000',
  ])('after %s', (sql) => {
    const { folder, path } = closedArchive()
    execute(path, sql)
    const before = fingerprint(folder)
    expect(() => Rehearsal.resume(path)).toThrow('the archive is damaged')
    expect(fingerprint(folder)).toEqual(before)
  })

  it('whichever bytes are spoilt', () => {
    const { folder, path } = closedArchive()
    const whole = readFileSync(path)
    const used = [...whole.keys()].filter((at) => whole[at] !== 0)
    const changes = fc.array(fc.tuple(fc.nat(used.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 })
    const property = fc.property(changes, (changes) => {
      const bytes = Buffer.from(whole)
      for (const [at, byte] of changes) bytes[used[at]] = byte
      writeFileSync(path, bytes)
      const before = fingerprint(folder)
      attempt(() => Rehearsal.resume(path).close())
      expect(fingerprint(folder)).toEqual(before)
    })
    fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 25) })
  })

  it('a folder, or nothing at all', () => {
    const folder = scratchFolder()
    expect(() => Archive.read(folder)).toThrow('this is not a file')
    expect(() => Archive.open(join(folder, 'none'))).toThrow('no such file')
    expect(readdirSync(folder)).toEqual([])
  })
})

describe('a new archive overwrites nothing', () => {
  it.each([
    ['notes.txt', 'already exists'],
    ['folder', 'already exists'],
    ['dangling', 'already exists'],
    ['missing/a.boresight', 'no such folder'],
    ['notes.txt/a.boresight', 'no such folder'],
    ['new/', 'needs a file name'],
    ['n'.repeat(300), 'the name is too long'],
  ])('at %s', (name, cause) => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'notes.txt'), 'mine')
    mkdirSync(join(folder, 'folder'))
    symlinkSync(join(folder, 'nowhere'), join(folder, 'dangling'))
    const before = fingerprint(folder)
    const start = () => fly('commissioning', { archivePath: join(folder, name) })
    expect(start).toThrow(InputError)
    expect(start).toThrow(cause)
    expect(fingerprint(folder)).toEqual(before)
  })
})
