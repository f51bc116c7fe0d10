import { InputError } from '../input/errors'

/** A file as the user gave it: the name is for messages and the extension, never a path to open. */
export interface UserFile {
  name: string
  bytes: Uint8Array
}

/** What people pick by mistake, by its first bytes. */
const NOT_TEXT: [signature: number[], cause: string][] = [
  [[0x50, 0x4b, 3, 4], 'this is a workbook or a zip archive, not text; save it as CSV'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'this is a workbook, not text; save it as CSV'],
  [[0x1f, 0x8b], 'this file is compressed; unpack it first'],
  [[0xff, 0xfe, 0, 0], 'this is UTF-32 text; save it as UTF-8'],
  [[0, 0, 0xfe, 0xff], 'this is UTF-32 text; save it as UTF-8'],
]
const MARKS: [signature: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
]
const SNIFFED_BYTES = 512
const UNREADABLE = '\ufffd'
const DOS_END_OF_FILE = '\x1a'

/** The one place where a user's bytes become text. */
export const decodeText = (bytes: Uint8Array): string => decodeWhole(bytes).text

interface Decoded {
  text: string
  /** It is no kind of Unicode, and was taken as Windows-1252. */
  isGuessed: boolean
}

function decodeWhole(bytes: Uint8Array): Decoded {
  const { text: raw, isGuessed } = decode(bytes)
  const text = cleanText(raw)
  if (text.includes('\0')) throw new InputError('this is not a text file', { line: lineOf(text, '\0') })
  return { text: text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text, isGuessed }
}

/**
 * What Windows-1252 makes of another alphabet: a whole word of accented letters, a run of them among signs, or a
 * sign in the middle of a word.
 */
const GARBLED =
  /(?<![a-z\xc0-\xff])[\xc0-\xff]{3}(?![a-z])|(?=\P{ASCII}{0,3}[\xc0-\xff\x81ƒ])\P{ASCII}{5}|[a-z][¹³¿¾¼]+[a-z]|(?:ƒ.){3}/iu

/** For a file whose sentences are shown. Outside its `#` comments, letters that would be garbled are refused. */
export function decodeProse(bytes: Uint8Array): string {
  const { text, isGuessed } = decodeWhole(bytes)
  if (!isGuessed) return text
  const at = text.split('\n').findIndex((line) => GARBLED.test(line.replace(/#(?!\d).*/, '')))
  if (at < 0) return text
  const cause = 'the file is not UTF-8, and its alphabet cannot be told for sure; save it as UTF-8'
  throw new InputError(cause, { line: at + 1 })
}

/** Ends lines with `\n`, makes every kind of space a plain one, and drops characters that have no width. */
export function cleanText(text: string): string {
  // CR CR LF is what Windows makes of CR LF that is written in text mode.
  return text
    .replace(/\r\r\n|\r\n?|[\x85\u2028\u2029]/g, '\n')
    .replace(/[\xa0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
}

function decode(bytes: Uint8Array): Decoded {
  const begins = ([signature]: [number[], string]): boolean =>
    signature.every((byte, at) => bytes[at] === byte)
  const cause = NOT_TEXT.find(begins)?.[1]
  if (cause) throw new InputError(cause)
  const encoding = MARKS.find(begins)?.[1] ?? unmarkedUtf16(bytes)
  try {
    return { text: new TextDecoder(encoding ?? 'utf-8', { fatal: true }).decode(bytes), isGuessed: false }
  } catch {
    const patched = new TextDecoder(encoding).decode(bytes)
    // Without `stream`, some versions of Node read Latin-1 instead, and lose the dashes.
    if (!encoding && !isDamagedUtf8(patched))
      return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), isGuessed: true }
    const cause = `the file is damaged or cut short: this line is not ${(encoding ?? 'utf-8').toUpperCase()}, as the rest is`
    throw new InputError(cause, { line: lineOf(patched, UNREADABLE) })
  }
}

/**
 * Windows-1252 can be valid UTF-8 here and there by chance, as the `ß“` of `„Maß“` is. It never spells an accent, a
 * Greek letter or a typeset sign that way, nor most of its letters.
 */
function isDamagedUtf8(patched: string): boolean {
  if (/[\x80-\xff\u0380-\u03ff\u2000-\u2bff]/.test(patched)) return true
  const beyondAscii = patched.match(/\P{ASCII}/gu) ?? []
  return beyondAscii.filter((letter) => letter === UNREADABLE).length < beyondAscii.length / 2
}

/** Latin text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, SNIFFED_BYTES)
  const isMostlyZero = (parity: number): boolean =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length > start.length / 4
  if (isMostlyZero(0) === isMostlyZero(1)) return undefined
  return isMostlyZero(1) ? 'utf-16le' : 'utf-16be'
}

const lineOf = (text: string, letter: string): number =>
  text.slice(0, text.indexOf(letter)).split('\n').length
