/** The team's own parameters, each a formula over the dictionary's and over one another. */
import { number, type NumberField } from '../dictionary/fields'
import { attempt, InputError, type Attempt } from '../input/errors'
import {
  nameOf,
  parametersIn,
  parseExpression,
  typeOf,
  type Derived,
  type Expression,
} from '../procedure/expression'
import { quote, requireName } from '../text/names'
import type { DerivedName } from './names'

export const MAX_DERIVED = 200
export const MAX_DERIVED_DECIMALS = 9
/** With every other derived parameter in it written out. */
const MAX_TERMS = 200

export interface DerivedDefinition {
  name: DerivedName
  expression: string
  /** A label. It converts nothing. */
  unit: string
  /** For the screen. */
  decimals: number
  description: string
}

function termsIn(expression: Expression): number {
  if ('operator' in expression) return termsIn(expression.left) + termsIn(expression.right)
  return 'derived' in expression && expression.derived ? termsIn(expression.derived.formula) : 1
}

function fieldFor({ expression, unit, decimals, description }: DerivedDefinition): NumberField {
  return number('f64', description || expression, { shownDecimals: decimals, ...(unit && { unit }) })
}

export class DerivedSet {
  private readonly read = new Map<string, Attempt<Derived>>()
  /** Those being read, outermost first. */
  private readonly open: string[] = []

  constructor(readonly definitions: readonly DerivedDefinition[]) {}

  /** Throws if there is none of this name, or if its formula is not sound. */
  readonly named = (name: string): Derived => {
    const at = this.open.indexOf(name)
    if (at >= 0) throw new InputError(`it goes in a circle: ${[...this.open.slice(at), name].join(' uses ')}`)
    const found = this.read.get(name) ?? this.readAnew(name)
    if (found.error)
      throw new InputError(this.open.length > 0 ? found.error.reason : `${name}: ${found.error.reason}`)
    return found.value
  }

  private readAnew(name: string): Attempt<Derived> {
    const definition = this.definitions.find((one) => one.name === name)
    if (!definition) {
      const names = this.definitions.map((one) => one.name).filter((one) => !this.open.includes(one))
      if (names.length > 0) requireName(name, names, 'derived parameter')
      throw new InputError(`unknown derived parameter ${quote(name)}; define it first`)
    }
    this.open.push(name)
    const found = attempt(() => this.derive(definition))
    this.open.pop()
    this.read.set(name, found)
    return found
  }

  private derive(definition: DerivedDefinition): Derived {
    const formula = parseExpression(definition.expression, new Map(), this.named)
    if (typeOf(formula, new Map())) throw new InputError(`${nameOf(formula)} is not a number`)
    if (termsIn(formula) > MAX_TERMS) throw new InputError(`written out, it has over ${MAX_TERMS} terms`)
    const inputs = [...new Set(parametersIn(formula))]
    if (inputs.length === 0) throw new InputError('it uses no parameter, so it would have no samples')
    return { name: definition.name, field: fieldFor(definition), formula, inputs }
  }
}
