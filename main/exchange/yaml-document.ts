/** From a YAML file as people write it to its data, or to the cause in plain words. */
import {
  isCollection,
  isScalar,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type ErrorCode,
} from 'yaml'
import { InputError, messageOf } from '@shared/input/errors'
import { quote } from '@shared/text/names'
import { markReadings } from '@shared/text/typed-numbers'
import { expandTabs, plainKey, tidyLines } from './yaml-lines'

const TAB_WIDTHS = [2, 4, 8]
const MAX_DEPTH = 50
const TOO_DEEP = `lists and settings may nest ${MAX_DEPTH} deep at most`
const MISPLACED = 'a setting needs a line of its own, indented like those beside it'
const CAUSES: Partial<Record<ErrorCode, string>> = {
  BAD_INDENT: 'this line is not indented like those beside it, or a bracket above it is not closed',
  BLOCK_AS_IMPLICIT_KEY: `a second colon follows this value; put text that holds one in quotes, and mind that ${MISPLACED}`,
  MULTILINE_IMPLICIT_KEY: 'this line is not "name: value"; indent it if it goes on from the line above',
  MULTIPLE_DOCS: 'a second document starts here; a file may hold only one',
  RESOURCE_EXHAUSTION: TOO_DEEP,
  TAB_AS_INDENT: 'this line is indented with a tab, and fits no level; indent with spaces',
}

export interface YamlDocument {
  document: Document
  lineAt(offset: number): number
}

function parse(text: string): YamlDocument {
  const lineCounter = new LineCounter()
  const options = { lineCounter, prettyErrors: false, logLevel: 'error', uniqueKeys: false } as const
  const document = parseDocument(tidyLines(text), options)
  return { document, lineAt: (offset) => lineCounter.linePos(offset).line }
}

/** A tab's width is the writer's editor's, so every usual width that makes sense must agree. */
function parseWithTabs(text: string): YamlDocument {
  const asWritten = parse(text)
  const tabAt = text.search(/^ *\t/m)
  if (tabAt < 0 || asWritten.document.errors.length === 0) return asWritten
  const tries = TAB_WIDTHS.map((width) => parse(expandTabs(text, width)))
  const sound = tries.filter(({ document }) => document.errors.length === 0)
  const shapes = new Set(sound.map(({ document }) => String(document).replace(/^ +(?=[^:]*$)/gm, '')))
  if (shapes.size <= 1) return sound[0] ?? tries[0] ?? asWritten
  const line = text.slice(0, tabAt).split('\n').length
  throw new InputError('tabs and spaces are mixed, so the meaning depends on how wide a tab is; use spaces', {
    line,
  })
}

/** Keys are in lower case. A number that could mean two things is left as text, for its setting to judge. */
export function readDocument(text: string): YamlDocument & { data: unknown } {
  const { document, lineAt } = parseWithTabs(text)
  const error = document.errors.find(({ code }) => code === 'RESOURCE_EXHAUSTION') ?? document.errors[0]
  const fenceAt = error ? text.split('\n').findIndex((line) => line.startsWith('```')) : -1
  if (fenceAt >= 0) throw new InputError('``` is not YAML; remove those lines', { line: fenceAt + 1 })
  if (error) throw new InputError(CAUSES[error.code] ?? error.message, { line: lineAt(error.pos[0]) })
  visit(document, (_, __, ancestors) => {
    if (ancestors.filter(isCollection).length > MAX_DEPTH) throw new InputError(TOO_DEEP)
  })
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      for (const { key } of items) {
        if (!isScalar(key)) continue
        const name = plainKey(String(key.value))
        if (seen.has(name))
          throw new InputError(`${quote(name)} is given twice`, { line: lineAt(key.range?.[0] ?? 0) })
        seen.add((key.value = name))
      }
    },
    Scalar(_, node) {
      const { source = '' } = node
      if (
        typeof node.value === 'number' &&
        (markReadings(source) || (/^[\de]{8}$/i.test(source) && /^0|e/i.test(source)))
      )
        node.value = source
    },
  })
  try {
    return { document, lineAt, data: document.toJS() }
  } catch (cause) {
    // An alias that points nowhere, or too many of them.
    throw new InputError(messageOf(cause))
  }
}
