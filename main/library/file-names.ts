/** From any name that a user gives to one that Windows, macOS and Linux all take, and back. */

/** Leaves room for an extension within the 255 bytes that file systems allow. */
const MAX_STEM_BYTES = 240
/** What some system refuses or reads as a path, a dot that would hide the file, and a `%` that looks like an escape. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x1f\x7f<>:"/\\|?*]|^[. ]|[. ]$|%(?=[\dA-F]{2})/g
const DEVICE = /^(?:CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[\d¹²³]) *(?:\.|$)/i

const escaped = (letter: string): string =>
  `%${letter.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`

/** `a/b` becomes `a%2Fb`. Only a name of over 80 characters can be cut short. */
export function safeName(name: string, maxBytes = MAX_STEM_BYTES): string {
  const safe = name.replace(UNSAFE, escaped)
  const whole = DEVICE.test(safe) ? safe.replace(/^./, escaped) : safe
  if (Buffer.byteLength(whole) <= maxBytes) return whole || '_'
  return safeName([...name].slice(0, -1).join(''), maxBytes)
}

/** The inverse of `safeName`. A stem that another program chose stands for itself. */
export function nameOf(stem: string): string {
  const name = stem.replace(/%([0-7][\dA-F])/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return safeName(name) === stem ? name : stem
}

/** Windows and macOS take names that differ only in case, or in how an accent is composed, for one file. */
export const folded = (name: string): string => name.normalize().trim().toUpperCase()

/** The first of `name`, `name (2)`, `name (3)`… that is free. */
export function freeName(name: string, isFree: (name: string) => boolean, maxLength = Infinity): string {
  if (isFree(name)) return name
  const stem = name.replace(/ \(\d+\)$/, '')
  for (let count = 2; ; count++) {
    const suffix = ` (${count})`
    const candidate = stem.slice(0, maxLength - suffix.length) + suffix
    if (isFree(candidate)) return candidate
  }
}
