import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { Archive } from '@main/archive/archive'
import { removeArchive } from '@main/archive/archive-file'
import { isLocked } from '@main/archive/lock'
import { shippedScenario } from '@main/simulation/scenarios'
import { attempt } from '@shared/input/errors'
import { scratchFolder } from '../../support/files'
import { fingerprint } from '../../support/flights'

const create = (path: string) => Archive.create(path, shippedScenario())
const MAKERS = {
  text: (path: string) => writeFileSync(path, 'my notes'),
  'an empty file': (path: string) => writeFileSync(path, ''),
  'a folder': (path: string) => mkdirSync(path),
}

describe.each(Object.entries(MAKERS))("%s of the user's is never touched", (kind, make) => {
  it.each(['-draft', '-draft-journal', '-original', '-journal', '-wal', '-shm', '-lock'])(
    'at NAME%s',
    (suffix) => {
      const folder = scratchFolder()
      const path = join(folder, 'pass')
      make(path + suffix)
      const before = fingerprint(folder)
      const { value: archive, error } = attempt(() => create(path))
      const isNeeded = /^-(journal|wal|shm)$/.test(suffix) || (suffix === '-lock' && kind !== 'an empty file')
      expect(error?.reason).toEqual(
        isNeeded ? expect.stringContaining(`pass${suffix} has a name`) : undefined,
      )
      archive?.flush(10)
      archive?.close()
      if (archive && suffix !== '-lock') removeArchive(path)
      else rmSync(path, { force: true })
      expect(fingerprint(folder)).toEqual(before)
    },
  )
})

it.each([['-journal'], ['-wal'], ['-shm'], ['-lock'], ['-wal', '-shm']])(
  'nor is one that came later, at NAME%s',
  (...suffixes) => {
    const folder = scratchFolder()
    const path = join(folder, 'pass')
    create(path).close()
    for (const suffix of suffixes) MAKERS.text(path + suffix)
    const before = fingerprint(folder)
    expect(isLocked(path)).toBe(false)
    for (const use of [Archive.open, removeArchive]) expect(() => use(path)).toThrow('has a name')
    expect(fingerprint(folder)).toEqual(before)
  },
)

it('what a killed console left is cleared when its name is used again', () => {
  const [old, folder] = [join(scratchFolder(), 'pass'), scratchFolder()]
  const archive = create(old)
  archive.flush(10)
  for (const suffix of ['-wal', '-shm', '-lock']) copyFileSync(old + suffix, join(folder, `pass${suffix}`))
  archive.close()
  create(join(folder, 'pass')).close()
  expect(readdirSync(folder)).toEqual(['pass'])
})
