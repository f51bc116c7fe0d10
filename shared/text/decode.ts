import { InputError } from '../errors'

/** A file as the user gave it: the name is for messages and the extension, never a path to open. */
export interface UserFile {
  name: string
  bytes: Uint8Array
}

/** The one place where a user's bytes become text. Lines end in `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes).replace(/\r\n?/g, '\n')
  if (text.includes('\0')) throw new InputError('this is not a text file')
  return text
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes)
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}
