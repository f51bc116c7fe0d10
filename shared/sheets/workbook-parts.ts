/**
 * Writes a workbook again with its cells and nothing else, within limits. The library that reads it has none: one
 * hyperlink over a whole sheet would make it create seventeen billion cells.
 */
import { Parser } from 'saxen'
import { InputError } from '../input/errors'
import { fflate } from './libraries'
import { damaged, unzip } from './zip'

const PARTS =
  /^(?:\[Content_Types\]\.xml|_rels\/\.rels|xl\/(?:(?:workbook\d*|sharedStrings\d*|styles\d*|worksheets\/[^/]+)\.xml|_rels\/workbook\d*\.xml\.rels))$/i
/** Each element that is kept, with its parent. */
const KEPT = new Set(
  [
    '>Types Types>Default Types>Override >Relationships Relationships>Relationship',
    '>workbook workbook>workbookPr workbook>sheets sheets>sheet workbook>calcPr',
    '>worksheet worksheet>sheetData sheetData>row row>c c>v c>f c>is worksheet>mergeCells mergeCells>mergeCell',
    '>sst sst>si si>t si>r is>t is>r r>t',
    '>styleSheet styleSheet>numFmts numFmts>numFmt styleSheet>cellXfs cellXfs>xf',
  ].flatMap((pairs) => pairs.split(' ')),
)
const ATTRIBUTES =
  /^(?:xmlns(?::r)?|Extension|ContentType|PartName|Id|Type|Target|name|sheetId|state|\w+:id|date1904|fullCalcOnLoad|[rst]|ref|numFmtId|formatCode|xml:space)$/
const MAX_DEPTH = 32
const MAX_TEXT = 1000
const LIMITS: Record<string, [most: number, of: string]> = {
  sheet: [50, 'sheets'],
  c: [100_000, 'cells'],
  si: [100_000, 'texts'],
  mergeCell: [1000, 'merged ranges'],
  numFmt: [1000, 'number formats'],
}

const escaped = (text: string): string =>
  text.replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')

export function bareWorkbook(bytes: Uint8Array): Uint8Array {
  const parts = unzip(bytes, (name) => PARTS.test(name))
  if (![...parts.keys()].some((name) => /^xl\/workbook/i.test(name)))
    throw new InputError('this is a zip archive, but not an .xlsx workbook; save it as .xlsx or CSV')
  const counts = new Map<string, number>()
  const count = (name: string): number => counts.set(name, (counts.get(name) ?? 0) + 1).get(name) ?? 0

  /** Whether to keep an element, which may point at a part. Two sheets that shared a part would evade the limits. */
  function admits(element: string, { PartName, Target, ...others }: Record<string, string>): boolean {
    const [most, of] = LIMITS[element] ?? [Infinity]
    if (count(element) > most) throw new InputError(`the workbook has more than ${most} ${of}`)
    const file = Target?.toLowerCase().replace(/^.*\//, '')
    const id = element === 'sheet' && Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1]
    if (Target?.includes('worksheets/') && count(`part ${file}`) > 1) throw damaged()
    if (id && count(`id ${id}`) > 1) throw damaged()
    return PartName === undefined || parts.has(PartName.slice(1))
  }

  function rewrite(part: Uint8Array): Uint8Array {
    const written: string[] = []
    /** Null for an element that is dropped. */
    const open: (string | null)[] = []
    const write = (text: string): void => {
      if (open.at(-1) === 'v' || open.at(-1) === 't') written.push(text.slice(0, MAX_TEXT))
    }
    new Parser()
      .on('openTag', (tag, attributesOf) => {
        if (open.length >= MAX_DEPTH)
          throw new InputError(`the workbook's XML is nested more than ${MAX_DEPTH} deep`)
        const name = tag.slice(tag.indexOf(':') + 1)
        const attributes = KEPT.has(`${open.length > 0 ? open.at(-1) : ''}>${name}`) && (attributesOf() || {})
        if (!attributes || !admits(name, attributes)) return void open.push(null)
        open.push(name)
        // Of a formula it matters only that there is one.
        if (name === 'f') return void written.push('<f>0')
        const kept = Object.entries(attributes).filter(([key]) => ATTRIBUTES.test(key))
        const pairs = kept.map(
          ([key, text]) => ` ${key.replace(/^\w+:id$/, 'r:id')}="${escaped(text.slice(0, 255))}"`,
        )
        const space = attributes[`xmlns:${tag.split(':')[0]}`]
        written.push(
          `<${name}${space && !attributes.xmlns ? ` xmlns="${escaped(space)}"` : ''}${pairs.join('')}>`,
        )
      })
      .on('closeTag', () => {
        const name = open.pop()
        if (name) written.push(`</${name}>`)
      })
      .on('text', write)
      .on('cdata', (text) => write(escaped(text.replaceAll('&', '&amp;'))))
      .on('attention', () => {
        throw new InputError(
          "the workbook's XML declares a document type or entities, which no spreadsheet writes",
        )
      })
      .on('error', () => {
        throw damaged()
      })
      .parse(new TextDecoder(part[0] === 0xff ? 'utf-16le' : 'utf-8').decode(part))
    if (open.length > 0) throw damaged()
    return new TextEncoder().encode(written.join('').replace(/<(\w+)([^<>]*)><\/\1>/g, '<$1$2/>'))
  }

  const bare = [...parts].map(([name, part]) => [name, rewrite(part)] as const)
  return fflate().zipSync(Object.fromEntries(bare), { level: 0 })
}
