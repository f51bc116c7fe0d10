import { defineStore } from 'pinia'
import { computed } from 'vue'
import { connected, useTopic } from '../api/connection'

/** The one time authority, and what the operator may do at the moment on view. */
export const useClock = defineStore('clock', () => {
  const clock = useTopic('clock')
  const rehearsal = useTopic('rehearsal')
  const replaying = computed(() => clock.value?.replaying ?? false)
  return {
    ready: computed(() => clock.value !== undefined && rehearsal.value !== undefined),
    timeS: computed(() => clock.value?.timeS ?? 0),
    paused: computed(() => clock.value?.paused ?? true),
    speed: computed(() => clock.value?.speed ?? 1),
    problem: computed(() => clock.value?.problem ?? null),
    replaying,
    canCommand: computed(() => connected.value && !replaying.value),
    scenario: computed(() => rehearsal.value?.scenario),
    historyId: computed(() => rehearsal.value?.historyId),
    simulated: computed(() => rehearsal.value?.simulated ?? false),
    instructing: computed(() => rehearsal.value?.instructing ?? false),
  }
})
