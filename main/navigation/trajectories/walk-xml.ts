/** Goes through XML an element at a time, and builds no tree. Names come in capitals, without their prefixes. */
import * as saxen from 'saxen'
import { InputError, messageOf } from '@shared/input/errors'
import { PROGRESS_CHARACTERS } from './lines'
import type { OnProgress } from './state-table'

/** An OEM's deepest element is seven down. */
const MAX_DEPTH = 32
/** A longer line goes to the parser in steps of this many. */
const STEP_CHARACTERS = 4000
/** No tag, comment or text of a real message comes near this. */
const MAX_PIECE_CHARACTERS = 1_000_000

export interface XmlVisitor {
  open(name: string, parents: readonly string[], attribute: (name: string) => string | undefined): void
  /** `text` is what follows the element's last child, trimmed. */
  close(name: string, parents: readonly string[], text: string): void
}

function lineAt(xml: string, offset: number): number {
  let line = 1
  for (let at = xml.indexOf('\n'); at >= 0 && at < offset; at = xml.indexOf('\n', at + 1)) line++
  return line
}

export function walkXml(xml: string, onProgress: OnProgress | undefined, visitor: XmlVisitor): void {
  const parents: string[] = []
  let text = ''
  /** How much has been written since the last tag. */
  let pending = 0
  const append = (more: string): void => void (text = (text + more).trimStart())
  const parser = new (saxen as unknown as { Parser: new () => saxen.StreamingParser }).Parser()
  parser.on('openTag', (written, attributes) => {
    pending = 0
    const name = written.slice(written.indexOf(':') + 1).toUpperCase()
    visitor.open(name, parents, (key) => attributes()[key])
    if (parents.push(name) > MAX_DEPTH) throw new InputError(`XML may nest ${MAX_DEPTH} deep at most`)
    text = ''
  })
  parser.on('closeTag', () => {
    pending = 0
    visitor.close(parents.pop() ?? '', parents, text.trim())
    text = ''
  })
  parser.on('text', (more: string, decode: (text: string) => string) => append(decode(more)))
  parser.on('cdata', append)
  parser.on('attention', () => {
    throw new InputError('this XML has a DOCTYPE or declares entities, which an OEM never does; remove them')
  })
  parser.on('error', (error) => {
    throw new InputError(`the XML is damaged or cut short (${messageOf(error)})`)
  })

  // A line at a time, so that a refusal can name its line.
  let from = 0
  try {
    for (let reportAt = 0; from < xml.length;) {
      // The parser goes over an unfinished piece again each time, so the steps through a long one must grow.
      const least = pending > STEP_CHARACTERS ? pending : 0
      const piece = xml.slice(from, from + least + STEP_CHARACTERS)
      const length = piece.indexOf('\n', least) + 1 || piece.length
      pending += length
      parser.write(piece.slice(0, length))
      if (pending > MAX_PIECE_CHARACTERS) throw new InputError('a tag, comment or text may be 1 MB at most')
      from += length
      if (from < reportAt) continue
      onProgress?.(from / xml.length)
      reportAt = from + PROGRESS_CHARACTERS
    }
    parser.end()
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.reason, { line: lineAt(xml, Math.min(from, xml.length - 1)) })
      : error
  }
}
