import { expect, test } from 'vitest'
import { shortcutOf, withKeys } from '@renderer/common/keys'

const press = (key: string, code: string, held = {}) => ({
  key,
  code,
  altKey: true,
  ctrlKey: false,
  metaKey: false,
  ...held,
})

test.each([
  ['#', 'Digit3', 'Alt+3'],
  ['@', 'KeyL', 'Alt+L'],
  ['ą', 'KeyA', 'Alt+A'],
  ['Dead', 'KeyN', 'Alt+N'],
])(
  'on a Mac, Option types %s in a text field, and is a shortcut elsewhere or with Control',
  (key, code, keys) => {
    expect(shortcutOf(press(key, code), true, true)).toBeNull()
    expect(shortcutOf(press(key, code), false, true)).toBe(keys)
    expect(shortcutOf(press(key, code, { ctrlKey: true }), true, true)).toBe(keys)
  },
)

test('elsewhere Alt is a shortcut even while typing, on any layout, and AltGr never is', () => {
  expect(shortcutOf(press('&', 'Digit1'), true, false)).toBe('Alt+1')
  expect(shortcutOf(press('ą', 'KeyA', { ctrlKey: true }), true, false)).toBeNull()
})

test('a plain key is typed, unless it is a function key', () => {
  const plain = (key: string, isTyping: boolean) => shortcutOf(press(key, '', { altKey: false }), isTyping)
  expect([plain('?', true), plain('?', false), plain('F1', true)]).toEqual([null, '?', 'F1'])
})

test("hints name a Mac's keys on a Mac", () => {
  const hint = 'Ctrl+S, Ctrl+Y, Ctrl+Space, Ctrl-click and Alt+P'
  expect([withKeys(hint, true), withKeys(hint, false)]).toEqual(['⌘S, ⇧⌘Z, ⌃Space, ⌘-click and ⌥P', hint])
})
