import { useLocalStorage } from '@vueuse/core'
import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { ProcedureDraft } from '@shared/api/methods/library'
import { messageOf } from '@shared/input/errors'
import { call, connected, useTopic } from '../api/connection'
import { useNotices } from '../common/notices'

/** Each keeping waits for the disk, so typing is gathered for this long. */
const GATHER_MS = 200

export interface KeptDrafts {
  all: ComputedRef<Partial<Record<string, ProcedureDraft>>>
  put(key: string, draft: ProcedureDraft | null): void
  /** Settles once the core's drafts have been fetched. */
  loaded: Promise<void>
}

/** The core keeps drafts in the data folder. The page's storage holds each change only until the core has it. */
export function useKeptDrafts(): KeptDrafts {
  const stamps = useTopic('procedureDrafts')
  const kept = shallowRef<Record<string, ProcedureDraft & { stamp: string }>>({})
  const unsent = useLocalStorage<Record<string, ProcedureDraft | null>>(
    'procedures.v1.unsaved',
    {},
    { flush: 'sync', shallow: true, listenToStorageChanges: false },
  )
  const without = <T>(record: Record<string, T>, key: string): Record<string, T> =>
    Object.fromEntries(Object.entries(record).filter(([other]) => other !== key))
  let isBusy = false
  let markLoaded = (): void => undefined
  const loaded = new Promise<void>((resolve) => (markLoaded = resolve))

  async function send(key: string, draft: ProcedureDraft | null): Promise<void> {
    const stamp = await call('library.keepDraft', { key, draft, stamp: kept.value[key]?.stamp ?? null })
    kept.value = draft && stamp ? { ...kept.value, [key]: { ...draft, stamp } } : without(kept.value, key)
    if (unsent.value[key] === draft) unsent.value = without(unsent.value, key)
  }

  const hasUnsent = (): boolean => Object.keys(unsent.value).length > 0
  const isBehind = (): boolean =>
    Object.keys({ ...stamps.value, ...kept.value }).some(
      (key) => stamps.value?.[key] !== kept.value[key]?.stamp,
    )

  async function settle(): Promise<void> {
    if (isBusy || !connected.value || !stamps.value) return
    isBusy = true
    try {
      while (hasUnsent() || isBehind()) {
        for (const [key, draft] of Object.entries(unsent.value)) await send(key, draft)
        await new Promise((resolve) => setTimeout(resolve, GATHER_MS))
        const fetched = isBehind() ? await call('library.drafts') : kept.value
        // A change made meanwhile must go with the stamp that it began from.
        if (!hasUnsent()) kept.value = fetched
      }
    } catch (error) {
      if (connected.value)
        useNotices().show(`Unsaved procedures are kept in this page alone: ${messageOf(error)}`, 'caution')
    } finally {
      isBusy = false
      markLoaded()
    }
  }
  watch([stamps, unsent, connected], settle, { immediate: true })

  return {
    all: computed(() =>
      Object.fromEntries(
        Object.entries({ ...kept.value, ...unsent.value }).flatMap(([key, draft]) =>
          draft ? [[key, draft]] : [],
        ),
      ),
    ),
    put: (key, draft) => void (unsent.value = { ...unsent.value, [key]: draft }),
    loaded,
  }
}
