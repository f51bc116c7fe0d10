/** What is known of any name that has a value: the dictionary's parameters, and the derived ones of the data folder. */
import { computed, shallowRef } from 'vue'
import { DerivedSet, type DerivedDefinition } from '@shared/derived/derived'
import { isDerivedName, type DerivedName, type SeriesName } from '@shared/derived/names'
import { number, type EnumField, type NumberField } from '@shared/dictionary/fields'
import { PARAMETER_NAMES, PARAMETERS } from '@shared/dictionary/telemetry'
import { attempt, InputError, type Attempt } from '@shared/input/errors'
import type { Derived } from '@shared/procedure/expression'

/** The telemetry store keeps this up to date. */
export const derivedDefinitions = shallowRef<readonly DerivedDefinition[]>([])

const byName = computed(() => {
  const { named, definitions } = new DerivedSet(derivedDefinitions.value)
  return new Map(definitions.map(({ name }) => [name, attempt(() => named(name))]))
})

export const seriesNames = computed((): SeriesName[] => [...PARAMETER_NAMES, ...byName.value.keys()])

export const derivedOf = (name: DerivedName): Attempt<Derived> =>
  byName.value.get(name) ?? { error: new InputError(`${name} is not defined in this data folder`) }

/** That of a derived parameter which is not sound has the reason for its description. */
export function fieldOf(name: SeriesName): NumberField | EnumField {
  if (!isDerivedName(name)) return PARAMETERS[name]
  const { value, error } = derivedOf(name)
  return value ? value.field : number('f64', error.reason)
}
