import { computed, type ComputedRef } from 'vue'
import { partsOf } from './features'
import type { Feature, View } from './parts'

export interface Views<Item> {
  available: ComputedRef<Item[]>
  /** The chosen one, or the first if that is not available. */
  shown: ComputedRef<Item | undefined>
}

export function useViews<Item extends View>(
  pick: (feature: Feature) => Item[] | undefined,
  chosenId: () => string,
): Views<Item> {
  const all = partsOf(pick)
  const available = computed(() => all.filter((view) => view.isAvailable?.() ?? true))
  return {
    available,
    shown: computed(() => available.value.find(({ id }) => id === chosenId()) ?? available.value[0]),
  }
}
