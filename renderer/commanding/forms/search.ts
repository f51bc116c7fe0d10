import { splitWords } from '@shared/dictionary/command-text'
import { COMMAND_NAMES, definitionOf, type CommandName } from '@shared/dictionary/commands'
import { COMMAND_LABELS } from './labels'

/** Those with every word in their name or label come first, then those with it in a description or an argument. */
export function searchCommands(query: string): CommandName[] {
  const words = splitWords(query.toLowerCase())
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word))
  const byName = COMMAND_NAMES.filter((name) => [name, ...(COMMAND_LABELS[name] ?? [])].some(holdsAll))
  const byText = COMMAND_NAMES.filter((name) => {
    const { description, args } = definitionOf(name)
    const argumentTexts = Object.entries(args).map(([key, field]) => `${key} ${field.description}`)
    return holdsAll([name, description, ...argumentTexts].join(' '))
  })
  return [...new Set([...byName, ...byText])]
}
