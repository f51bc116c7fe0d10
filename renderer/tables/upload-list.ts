import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { UploadView } from '@shared/records/upload'
import { call, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'

/** The rehearsal's uploads, the newest first. The earlier ones are read again whenever `cue` changes. */
export function useUploadList(cue: () => string = () => ''): ComputedRef<UploadView[]> {
  const clock = useClock()
  const last = useTopic('tableUpload')
  const listed = shallowRef<UploadView[]>([])

  watch(
    () => `${clock.historyId} ${last.value?.id} ${cue()}`,
    async (_now, _before, onCleanup) => {
      let isOutdated = false
      onCleanup(() => (isOutdated = true))
      const found = (last.value?.id ?? 0) > 1 ? await call('tables.uploads') : []
      if (!isOutdated) listed.value = found
    },
    { immediate: true },
  )
  return computed(() => {
    const newest = last.value
    return newest ? [newest, ...listed.value.filter(({ id }) => id < newest.id)] : []
  })
}
