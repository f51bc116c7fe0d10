/** Keys are written as on Windows and Linux, and shown and heard by the platform's habits. */

export const IS_MAC = /^(?:Mac|iP)/.test(globalThis.navigator?.platform ?? '')

/** In order. A Mac keeps Command+Space for itself, and redoes with Shift. */
const MAC_NAMES = [
  [/\bCtrl\+Space\b/g, '⌃Space'],
  [/\bCtrl\+Y\b/g, '⇧⌘Z'],
  [/\bCtrl-click\b/g, '⌘-click'],
  [/\bCtrl\+/g, '⌘'],
  [/\bAlt\+/g, '⌥'],
] as const

/** The text, with any keys that it names in the platform's terms. */
export function withKeys(text: string, isMac = IS_MAC): string {
  return isMac ? MAC_NAMES.reduce((shown, [keys, name]) => shown.replace(keys, name), text) : text
}

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'altKey' | 'ctrlKey' | 'metaKey'>

/**
 * The shortcut that a press could be, such as `Alt+P`, or null. On a Mac, Option types characters, so in a text field
 * it is a shortcut only with Control. Elsewhere Ctrl with Alt is AltGr, which types them.
 */
export function shortcutOf(
  { key, code, altKey, ctrlKey, metaKey }: Press,
  isTyping: boolean,
  isMac = IS_MAC,
): string | null {
  if ((isMac ? metaKey : ctrlKey) && !altKey && key === 'k') return 'Ctrl+K'
  if (metaKey || (ctrlKey && !(isMac && altKey))) return null
  if (!altKey) return isTyping && !/^F\d/.test(key) ? null : key
  if (isMac && isTyping && !ctrlKey) return null
  // By the key's place, since Option changes the letter.
  return `Alt+${code.replace(/^(Key|Digit)/, '')}`
}
