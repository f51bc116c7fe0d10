/** Rewrites lines that people write, and YAML would refuse or cut short, as YAML. Each line keeps its number. */
import { isAlias, isMap, isScalar, isSeq, parseDocument } from 'yaml'
import { plainTyped, unquoted } from '@shared/text/typed'

/** These settings hold sentences, in which a colon or `#3` is text. */
const PROSE = new Set(['name', 'title', 'description', 'briefing', 'lesson', 'text'])
const PROSE_LISTS = new Set(['hints'])
const LINE = /^([ \t]*)([-–—−‐‑•*\uf0b7][ \t]+)?(?:([a-z][\w‐‑\xad-]*(?: [a-z]+)?) *([:：=])[ \t]*)?(.*)$/i

/** `Rate bps` and `rate-bps` are `rate_bps`. */
export const plainKey = (key: string): string =>
  plainTyped(key)
    .toLowerCase()
    .replace(/(?<=[a-z])[ -](?=[a-z])/g, '_')

/** A sentence as YAML that keeps all of it. What is sound YAML already is left alone. */
function sentence(written: string): string {
  if (/^(?:#(?!\d)|$)/.test(written)) return written
  const { errors, contents } = parseDocument(`- ${written}`, { logLevel: 'error' })
  const node = errors.length === 0 && isSeq(contents) ? contents.items[0] : undefined
  const isSound = isScalar(node)
    ? node.type !== 'PLAIN' || (typeof node.value === 'string' && !/^![^!]|\s#\d/.test(written))
    : isAlias(node)
      ? /^[\w-]+$/.test(node.source)
      : (isMap(node) || isSeq(node)) && node.flow
  if (isSound || /^(?:~|null)(?:\s+#|\s*$)/i.test(written)) return written
  return JSON.stringify(unquoted(written.replace(/\s#(?!\d).*/, '').trim()))
}

const indentOf = (line: string): number => line.search(/[^ ]/)
const isEmpty = (line: string): boolean => /^\s*(?:#|$)/.test(line)

export function tidyLines(text: string): string {
  const lines = text.split('\n')
  /** Lines that are indented further than this go on with a value, and are not touched. */
  let valueIndent = Infinity
  let parentKey = ''
  return lines
    .map((line, at) => {
      if (isEmpty(line) || indentOf(line) > valueIndent) return line
      const [, indent = '', bullet = '', key, sign, rest = ''] = LINE.exec(line) ?? [
        '',
        '',
        '',
        undefined,
        '',
        line,
      ]
      const lead = indent + (bullet && `-${bullet.slice(1)}`)
      const isSentence = bullet !== '' && PROSE_LISTS.has(parentKey)
      const isSetting = key !== undefined && !isSentence && (sign !== '=' || !/ |^[A-Z_\d]+$/.test(key))
      const value = isSetting ? rest : line.slice(lead.length)
      if (isSetting) parentKey = plainKey(key)
      const isProse = isSetting ? PROSE.has(parentKey) : isSentence
      const ownIndent = isSetting ? lead.length : indent.length
      const hasValue = !/^(?:&\S+\s*)?(?:#|$)/.test(value) && !/:\s*$/.test(value)
      valueIndent = hasValue || isProse ? ownIndent : Infinity
      // A line below that is indented too far may be a setting, and must not be taken into the sentence.
      let next = at + 1
      while (next < lines.length && isEmpty(lines[next] ?? '')) next++
      const goesOn = indentOf(lines[next] ?? '') > ownIndent
      return `${lead}${isSetting ? `${key}: ` : ''}${isProse && !goesOn ? sentence(value) : value}`
    })
    .join('\n')
}

/** The tabs that indent a line become spaces, up to stops that are `width` apart. */
export function expandTabs(text: string, width: number): string {
  return text.replace(/^[ \t]*(?:[-–—•]\t)?/gm, (lead) =>
    [...lead].reduce(
      (so, letter) => so + (letter === '\t' ? ' '.repeat(width - (so.length % width)) : letter),
      '',
    ),
  )
}
