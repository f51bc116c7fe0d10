import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { changed, UNTOUCHED_DESK, type DeskChange } from '@shared/workspaces/desk'
import { call, connected, useTopic } from '../api/connection'

/** The desk as the core keeps it. This window's changes show at once, and wait out a lost connection. */
export const useKeptDesk = defineStore('kept-desk', () => {
  const view = useTopic('workspaces')
  const unanswered = shallowRef<DeskChange[]>([])

  async function send(change: DeskChange): Promise<void> {
    try {
      await call('workspaces.change', change)
    } catch (error) {
      if (connected.value) throw error
    } finally {
      if (connected.value) unanswered.value = unanswered.value.filter((other) => other !== change)
    }
  }
  watch(connected, (isUp) => isUp && Promise.all(unanswered.value.map(send)))

  return {
    isReady: computed(() => view.value !== undefined),
    /** The core has every change that was made here. */
    isSettled: computed(() => view.value !== undefined && unanswered.value.length === 0),
    desk: computed(() => unanswered.value.reduce(changed, view.value?.desk ?? UNTOUCHED_DESK)),
    saved: computed(() => view.value?.saved ?? []),
    problems: computed(() => view.value?.problems ?? []),
    change(change: DeskChange): void {
      unanswered.value = [...unanswered.value, change]
      void send(change)
    },
  }
})
