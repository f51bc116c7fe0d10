import fc from 'fast-check'
import { expect, it } from 'vitest'
import { nameOf, safeName } from '@main/library/file-names'

it.each([
  ['Morning checks', 'Morning checks'],
  ['50% Größe', '50% Größe'],
  ['../x', '%2E.%2Fx'],
  ['C:\\x', 'C%3A%5Cx'],
  ['nul.old', '%6Eul.old'],
  ['COM1', '%43OM1'],
  ['end.', 'end%2E'],
  ['%41', '%2541'],
])('keeps %s as %s', (name, stem) => expect([safeName(name), nameOf(stem)]).toEqual([stem, name]))

it('makes of any name one that every system takes, and that gives the name back', () => {
  const unit = fc.constantFrom(...'aC2F%./\\: *?"<|\0\n語', 'CON', 'lpt1')
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 20 }), (name) => {
      const stem = safeName(name)
      expect(stem).not.toMatch(/[<>:"/\\|?*\p{Cc}]|^\.|[. ]$|^(con|lpt1)(\.|$)/iu)
      expect(nameOf(stem)).toBe(name)
    }),
    { numRuns: 500 },
  )
  expect(Buffer.byteLength(`${safeName('語'.repeat(200))}.proc`)).toBeLessThanOrEqual(255)
})
