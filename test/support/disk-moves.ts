import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { onTestFinished } from 'vitest'

/** Until the test ends, `before` runs ahead of each of these calls of `node:fs`. Nothing waits for the disk. */
export function beforeEachMove(names: string[]) {
  const hook = { before: (): unknown => undefined }
  const real = { ...fs }
  Object.assign(fs, { fsyncSync: () => undefined })
  for (const name of names) {
    fs[name] = (...args) => {
      hook.before()
      return real[name](...args)
    }
  }
  syncBuiltinESMExports()
  onTestFinished(() => {
    for (const name of [...names, 'fsyncSync']) fs[name] = real[name]
    syncBuiltinESMExports()
  })
  return hook
}
