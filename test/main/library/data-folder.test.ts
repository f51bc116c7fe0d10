import * as fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { DataFolder } from '@main/library/data-folder'
import { beforeEachMove } from '../../support/disk-moves'
import { scratchFolder } from '../../support/files'

const PATH = 'procedures/a.proc'
const OLD = Buffer.from('old')

function begin() {
  const folder = new DataFolder(scratchFolder())
  onTestFinished(() => folder.close())
  folder.create(PATH, OLD)
  const texts = (at = 'procedures') => folder.list(at).map((path) => String(folder.read(path)))
  return { folder, texts, path: folder.whole(PATH) }
}

const CALLS = ['renameSync', 'linkSync', 'rmSync', 'fsyncSync']
const MOVES = [0, 1, 2, 3, 4, 5]

describe('a save', () => {
  const editors = {
    'in place': (path) => fs.writeFileSync(path, 'theirs'),
    'by renaming': (path) => {
      fs.writeFileSync(`${path}~`, 'theirs')
      fs.renameSync(`${path}~`, path)
    },
  }
  it.each(Object.keys(editors))('never hides what an editor saves %s, at whichever move', (way) => {
    const hook = beforeEachMove(CALLS)
    for (let move of MOVES) {
      const { folder, texts, path } = begin()
      hook.before = () => move-- === 0 && editors[way](path)
      const isSaved = folder.replace(PATH, 'mine', OLD)
      expect(texts()).toEqual(['theirs'])
      if (isSaved) expect(texts('history')).toContain('mine')
    }
  })

  it('that is killed leaves the old file or the new', () => {
    const hook = beforeEachMove(CALLS)
    for (let move of MOVES) {
      const { folder, texts } = begin()
      hook.before = () => expect(move--, 'killed').toBeGreaterThan(0)
      expect(() => folder.replace(PATH, 'mine', OLD)).toThrow('killed')
      hook.before = () => undefined
      expect(texts().join()).toMatch(/^(old|mine)$/)
      expect(fs.readdirSync(folder.whole('procedures'))).toEqual(['a.proc'])
    }
  })

  it('brings out what an editor writes late, to the file that it had open', () => {
    const { folder, texts, path } = begin()
    const open = fs.openSync(path, 'r+')
    folder.replace(PATH, 'mine', OLD)
    fs.writeSync(open, 'theirs')
    fs.closeSync(open)
    folder.close()
    expect(texts()).toEqual(['theirs', 'mine'])
  })

  it('goes through a link', () => {
    const { folder, path } = begin()
    const target = join(scratchFolder(), 'kept.proc')
    fs.renameSync(path, target)
    fs.symlinkSync(target, path)
    folder.replace(PATH, 'mine', OLD)
    expect([fs.readFileSync(target, 'utf8'), fs.lstatSync(path).isSymbolicLink()]).toEqual(['mine', true])
  })
})

it('tells of an outside change within a second, and keeps earlier versions for 30 days', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { folder, texts, path } = begin()
  vi.advanceTimersByTime(2 * 86_400_000)
  folder.create('tables/b.csv', 'newer')
  vi.advanceTimersByTime(29 * 86_400_000)
  const changed = vi.fn()
  folder.watch(changed)
  expect(texts('history')).toEqual(['newer'])
  vi.advanceTimersByTime(5000)
  expect(changed).toHaveBeenCalledTimes(1)
  fs.writeFileSync(path, 'theirs')
  vi.advanceTimersByTime(1000)
  expect(changed).toHaveBeenCalledTimes(2)
})
