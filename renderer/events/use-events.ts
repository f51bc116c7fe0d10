/** The events that match a filter, from the archive: one search at a time, and again whenever another comes. */
import { computed, ref, shallowRef, watch, type Ref } from 'vue'
import type { TimedEvent } from '@shared/api/events'
import type { EventFilter } from '@shared/api/methods/events'
import { messageOf } from '@shared/input/errors'
import { call, connected, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'

const PAGE = 200

export interface Events {
  /** Null until the first search has answered. */
  events: Readonly<Ref<TimedEvent[] | null>>
  problem: Readonly<Ref<string | null>>
  hasOlder: Readonly<Ref<boolean>>
  showOlder: () => void
}

export function useEvents(filter: Readonly<Ref<EventFilter>>): Events {
  const clock = useClock()
  const recent = useTopic('events')
  const limit = ref(PAGE)
  const events = shallowRef<TimedEvent[] | null>(null)
  const problem = ref<string | null>(null)
  let [isAsking, isDue] = [false, false]

  async function search(): Promise<void> {
    isDue = true
    if (isAsking) return
    isAsking = true
    while (isDue && connected.value) {
      isDue = false
      try {
        events.value = await call('events.search', { ...filter.value, limit: limit.value })
        problem.value = null
      } catch (error) {
        if (connected.value) problem.value = messageOf(error)
      }
    }
    isAsking = false
  }

  watch(filter, () => (limit.value = PAGE))
  watch([filter, limit, recent, connected, () => clock.historyId], search, { immediate: true })
  return {
    events,
    problem,
    hasOlder: computed(() => events.value?.length === limit.value),
    showOlder: () => (limit.value += PAGE),
  }
}
