import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useTopic } from '../api/connection'

/** Why the clock runs or stands as it does. */
export const useClockRun = defineStore('clockRun', () => {
  const view = useTopic('clockRun')
  return {
    running: computed(() => view.value?.running ?? null),
    stop: computed(() => view.value?.stop ?? null),
    pauseOnAlarm: computed(() => view.value?.pauseOnAlarm ?? false),
    isCommandWaiting: computed(() => view.value?.isCommandWaiting ?? false),
    isChoosing: ref(false),
  }
})
