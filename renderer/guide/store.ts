import { useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { InputError } from '@shared/input/errors'
import { useClock } from '../shell/clock'

/** Kept for the tab, so that a reload does not end the pass. */
interface Place {
  /** Null unless the guided pass is under way. */
  step: number | null
  /** Only an act begun from then on, in that history, ends the step. Null until the live clock is known. */
  sinceS: number | null
  historyId: string
}

export const useGuide = defineStore('guide', () => {
  const clock = useClock()
  const place = useSessionStorage<Place>(
    'guide.v1.place',
    { step: null, sinceS: null, historyId: '' },
    { listenToStorageChanges: false },
  )
  const stepNumber = computed(() => place.value.step)
  const isGlossaryOpen = ref(false)

  function goTo(step: number | null, sinceS: number | null = null): void {
    place.value = { step, sinceS, historyId: clock.historyId ?? '' }
  }

  function begin(): void {
    if (!clock.simulated) throw new InputError('the guided pass needs the simulator')
    if (!clock.instructing) throw new InputError('end the drill before you take the guided pass')
    goTo(0)
  }

  function openGlossary(): void {
    isGlossaryOpen.value = true
  }

  return { place, stepNumber, goTo, isGlossaryOpen, begin, openGlossary }
})
