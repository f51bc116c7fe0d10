import { defineStore } from 'pinia'
import { ref } from 'vue'
import { InputError } from '@shared/input/errors'
import { useClock } from '../shell/clock'

export const useGuide = defineStore('guide', () => {
  const clock = useClock()
  /** Null unless the guided pass is under way. */
  const stepNumber = ref<number | null>(null)
  const isGlossaryOpen = ref(false)

  function begin(): void {
    if (!clock.simulated) throw new InputError('the guided pass needs the simulator')
    if (!clock.instructing) throw new InputError('end the drill before you take the guided pass')
    stepNumber.value = 0
  }

  function openGlossary(): void {
    isGlossaryOpen.value = true
  }

  return { stepNumber, isGlossaryOpen, begin, openGlossary }
})
