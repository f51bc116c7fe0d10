/** What the palette finds. A feature offers its own from a `findables.ts`, which loads when the palette first opens. */
import type { SeriesName } from '@shared/derived/names'

export interface Findable {
  kind: 'Action' | 'Command' | 'Panel' | 'Parameter' | 'Procedure' | 'Workspace' | 'On screen'
  title: string
  /** What the screens call it, where that is not its title. */
  labels?: string[]
  detail?: string
  keys?: string
  /** Its value is shown beside it. */
  parameter?: SeriesName
  /** Never sends a command: it leads to where that is done. */
  run: () => unknown
}

/** Called as the palette opens, so it may follow topics. */
export type UseFindables = () => () => Findable[]

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}&]+/gu) ?? []

/** Lower is better: the very name, a name that begins so, words of a name, words anywhere, parts of words. */
function rankOf({ kind, title, labels = [], detail = '' }: Findable, wanted: string[]): number {
  const phrase = wanted.join(' ')
  const names = [title, ...labels].map(wordsOf)
  const all = [...names.flat(), ...wordsOf(`${detail} ${kind}`)]
  const begins = (words: string[]): boolean =>
    wanted.every((one) => words.some((word) => word.startsWith(one)))
  return [
    names.some((words) => words.join(' ') === phrase),
    names.some((words) => words.join(' ').startsWith(phrase)),
    names.some(begins),
    begins(all),
    wanted.every((one) => all.some((word) => word.includes(one))),
  ].indexOf(true)
}

export function search(findables: Findable[], query: string): Findable[] {
  const wanted = wordsOf(query)
  return findables
    .map((findable) => ({ findable, rank: rankOf(findable, wanted) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ findable }) => findable)
}
