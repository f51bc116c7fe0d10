/** The `$names` that a line can use, as far as they are known before the run. */
import { InputError } from '../input/errors'
import { listChoices, quote } from '../text/names'
import type { ValueType } from './expression'
import { requireShort } from './outline'
import { VARIABLE, variableName } from './syntax/tokens'

/** A line with its texts put in, and the computed names that are left in it. */
export interface Filled {
  text: string
  pasted: string[]
  computed: string[]
}

export class Scope {
  constructor(
    /** Those of FOR and PARAM. Null where that line has a problem of its own. */
    readonly texts: ReadonlyMap<string, string | null> = new Map(),
    /** Those of LET, which outlast the block that gave them. */
    readonly types = new Map<string, ValueType>(),
  ) {}

  requireFree(name: string): void {
    if (this.texts.has(name) || this.types.has(name))
      throw new InputError(`an outer loop, a PARAM or a LET is already named ${name}; choose another name`)
  }

  with(name: string, text: string | null): Scope {
    return new Scope(new Map(this.texts).set(name, text), this.types)
  }

  /** LET may give a name a new value, but only of the same kind. */
  compute(name: string, type: ValueType): void {
    const earlier = this.types.get(name)
    if (earlier === undefined) this.requireFree(name)
    else if (!earlier !== !type)
      throw new InputError(`$${name} is ${earlier ? 'a label' : 'a number'}, and must stay one`)
    this.types.set(name, type && [...new Set([...(earlier ?? []), ...type])])
  }

  /** Null if one of the line's texts is not known. */
  paste(template: string): Filled | null {
    const [pasted, computed]: [string[], string[]] = [[], []]
    let { length } = template
    let isKnown = true
    const text = template.replace(VARIABLE, (written) => {
      const name = variableName(written)
      const value = this.texts.get(name)
      if (value === undefined && !this.types.has(name)) throw this.unknown(written)
      if (value === undefined) computed.push(name)
      else if (value === null) isKnown = false
      else pasted.push(value)
      length += (value ?? written).length - written.length
      requireShort(length)
      return value ?? written
    })
    return isKnown ? { text, pasted, computed } : null
  }

  private unknown(written: string): InputError {
    const names = [...this.texts.keys(), ...this.types.keys()].map((name) => `$${name}`)
    const hint = names.length > 0 ? `use ${listChoices(names)}` : 'no FOR, PARAM or LET gives it a value here'
    return new InputError(`unknown name ${quote(written)}; ${hint}`)
  }
}
