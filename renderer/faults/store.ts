import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useTopic } from '../api/connection'
import { useClock } from '../shell/clock'

export const useFaultPanel = defineStore('faultPanel', () => {
  const clock = useClock()
  const faults = useTopic('faults')
  const isOpen = ref(false)
  watch(
    () => clock.instructing,
    () => (isOpen.value = false),
  )
  return {
    isOpen,
    show: () => (isOpen.value = clock.instructing),
    active: computed(() => faults.value ?? []),
  }
})
