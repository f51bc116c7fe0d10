import { existsSync, readdirSync, readlinkSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { Archive } from '@main/archive/archive'
import { attempt } from '@shared/input/errors'
import { openDesk } from '../../support/api'
import { scratchFolder } from '../../support/files'
import { archived, send } from '../../support/flights'
import { fly } from '../../support/rehearsal'

const HANDLES = '/proc/self/fd'

function openFilesIn(folder: string) {
  const paths = readdirSync(HANDLES).flatMap((name) =>
    existsSync(join(HANDLES, name)) ? readlinkSync(join(HANDLES, name)) : [],
  )
  return paths.filter((path) => path.startsWith(realpathSync(folder)))
}

// Windows deletes no file that is open. Linux does, but lists them.
describe.skipIf(!existsSync(HANDLES))('a closed archive holds no file open', () => {
  it('once the console has moved on to another rehearsal', () => {
    const { desk, folder, run } = openDesk()
    send(desk.rehearsal, 'NOOP')
    run(5)
    const { archive: first } = desk.history
    expect(archived(first)).not.toEqual([])
    expect(openFilesIn(folder)).toContain(first.path)
    desk.start(desk.rehearsal.scenario)
    expect(openFilesIn(folder).filter((path) => !path.startsWith(desk.archive.path))).toEqual([])
  })

  it('after it was read, listed, reopened or refused', () => {
    const folder = scratchFolder()
    const path = join(folder, 'a')
    fly('commissioning', { archivePath: path }).rehearsal.close()
    for (const open of [Archive.read, Archive.open]) {
      const archive = open(path)
      expect(archived(archive)).not.toEqual([])
      archive.close()
      expect(openFilesIn(folder)).toEqual([])
    }
    writeFileSync(
      path,
      Buffer.alloc(8000, 0xff)
        .fill('SQLite format 3\0', 0, 16)
        .fill('BORE', 68, 72)
        .fill('\0\0\0\x01', 60, 64),
    )
    expect(attempt(() => Archive.open(path)).error?.reason).toContain('damaged')
    expect(openFilesIn(folder)).toEqual([])
  })
})

it('a table cannot be made beside the file by mistake, where it would be lost', () => {
  const { database } = openDesk().desk.archive
  expect(() => database.exec('CREATE TABLE stray (a)')).toThrow('full')
  expect(() => database.exec('CREATE TABLE file.meant (a)')).not.toThrow()
})
