import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import type { Limits } from '@shared/dictionary/limits'
import type { ParameterName } from '@shared/dictionary/telemetry'
import { changedParameters, limitsInForce, type LimitChanges } from '@shared/records/limit'
import { useTopic } from '../api/connection'

/** The limits at the moment on view. */
export const useLimits = defineStore('limits', () => {
  const topic = useTopic('changedLimits')
  const changes = computed((): LimitChanges => topic.value ?? {})
  return {
    changes,
    changed: computed(() => changedParameters(changes.value)),
    of: (name: SeriesName): Limits | undefined => limitsInForce(changes.value, name),
    /** The one whose dialog is open. */
    editing: shallowRef<ParameterName | null>(null),
  }
})
