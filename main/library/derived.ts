/** The team's derived parameters, which are `derived.json`. */
import { derivedDefinitions } from '@shared/api/methods/derived'
import { DerivedSet, MAX_DERIVED, type DerivedDefinition } from '@shared/derived/derived'
import { attempt, InputError } from '@shared/input/errors'
import type { Derived } from '@shared/procedure/expression'
import { StoredDocument } from './stored-document'

export class DerivedLibrary {
  private readonly stored: StoredDocument<DerivedDefinition[]>
  private set = new DerivedSet([])

  constructor(root: string) {
    this.stored = new StoredDocument(root, {
      fileName: 'derived.json',
      version: 1,
      schema: derivedDefinitions,
      initial: [],
    })
  }

  get listing(): { definitions: DerivedDefinition[]; problem: string | null } {
    return { definitions: this.stored.content, problem: this.stored.problem }
  }

  readonly named = (name: string): Derived => {
    const { definitions, problem } = this.listing
    if (problem !== null) throw new InputError(`${name} cannot be looked up in ${problem}`)
    if (this.set.definitions !== definitions) this.set = new DerivedSet(definitions)
    return this.set.named(name)
  }

  save(definition: DerivedDefinition, replace: boolean): void {
    const { name } = definition
    this.stored.update((before) => {
      const others = before.filter((one) => one.name !== name)
      if (others.length < before.length && !replace)
        throw new InputError(`there is already a ${name}`, { field: 'name' })
      if (others.length >= MAX_DERIVED)
        throw new InputError(`there are ${MAX_DERIVED} derived parameters already; delete one`)
      const after = [...others, definition].sort((a, b) => a.name.localeCompare(b.name, 'en'))
      new DerivedSet(after).named(name)
      requireNoneSpoilt(before, after)
      return after
    })
  }

  delete(name: string): void {
    this.stored.update((before) => {
      const after = before.filter((one) => one.name !== name)
      requireNoneSpoilt(before, after)
      return after
    })
  }
}

function requireNoneSpoilt(before: DerivedDefinition[], after: DerivedDefinition[]): void {
  const [was, is] = [new DerivedSet(before), new DerivedSet(after)]
  const spoilt = after.find(
    ({ name }) => attempt(() => was.named(name)).value && attempt(() => is.named(name)).error,
  )
  if (spoilt) throw new InputError(`${spoilt.name} uses it, and would have no value; change that first`)
}
