import { COMMANDS } from '@shared/dictionary/commands'
import { number } from '@shared/dictionary/fields'
import { parseValue } from '@shared/dictionary/values'
import { attempt } from '@shared/input/errors'
import { PHASE_STATES, statesToWord, wordToStates } from '@shared/tables/phase-word'
import { formatWord } from '@shared/text/numbers'

const STATE = number('u8', "A stick's phase state", { max: PHASE_STATES - 1 })

/** The texts of the word editor. Each side follows the other, but only while the other is valid. */
export class WordEntry {
  hex = ''
  states: string[] = []

  constructor(word: number) {
    this.setHex(formatWord(word))
  }

  setHex(text: string): void {
    this.hex = text
    const { value } = attempt(() => this.fromHex())
    if (value !== undefined) this.states = wordToStates(value).map(String)
  }

  setState(stick: number, text: string): void {
    this.states[stick - 1] = text
    const { value } = attempt(() => this.fromStates())
    if (value !== undefined) this.hex = formatWord(value)
  }

  /** Throws while any of the nine fields is bad, so that what is sent is always what is shown. */
  read(): number {
    this.fromStates()
    return this.fromHex()
  }

  private fromHex(): number {
    return Number(parseValue('word', COMMANDS.PAC_BYPASS_WORD.args.word, this.hex))
  }

  private fromStates(): number {
    return statesToWord(this.states.map((text, at) => Number(parseValue(`stick ${at + 1}`, STATE, text))))
  }
}
