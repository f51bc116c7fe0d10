import fs, { readdirSync, writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { canWriteIn } from '@main/library/folders'
import { openDesk } from '../../support/api'
import { scratchFolder } from '../../support/files'

/** The codes that Node 20 gives on a read-only mount. */
function mountReadOnly(root: string) {
  const spy = vi.spyOn(fs, 'mkdirSync').mockImplementation((path, options) => {
    const code = !options && dirname(String(path)) === root ? 'EROFS' : 'ENOENT'
    throw Object.assign(new Error(code), { code })
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    spy.mockRestore()
    syncBuiltinESMExports()
  })
}

test('a console whose data folder cannot be made on a read-only disk opens, and says so', () => {
  const root = scratchFolder()
  mountReadOnly(root)
  const { topic } = openDesk('commissioning', {}, join(root, 'new', 'data'))
  expect(topic('clock').problem).toContain('read-only')
})

test('trying a folder makes it, and leaves nothing in it', () => {
  const folder = join(scratchFolder(), 'a', 'b')
  expect([canWriteIn(folder), readdirSync(folder)]).toEqual([true, []])
  writeFileSync(join(folder, 'file'), '')
  expect(canWriteIn(join(folder, 'file'))).toBe(false)
})
