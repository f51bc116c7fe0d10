import { watchDebounced } from '@vueuse/core'
import { shallowRef, watch, type ShallowRef } from 'vue'
import type { ProcedureCheck } from '@shared/api/procedures'
import { messageOf } from '@shared/input/errors'
import { call } from '../api/connection'
import { useDrafts } from './drafts'
import { useSetup } from './setup'

/** Long enough that a half-typed word is not called wrong. */
const SETTLE_MS = 500

/** The open procedure, checked by the core as it will be before a run. Null while nothing is known of it. */
export function useCheck(): Readonly<ShallowRef<ProcedureCheck | null>> {
  const drafts = useDrafts()
  const setup = useSetup()
  const result = shallowRef<ProcedureCheck | null>(null)

  async function check(): Promise<void> {
    const [{ content }, { set }] = [drafts, setup]
    if (!content) return
    const answer = await call('procedures.check', { ...content, set }).catch((error: unknown) => ({
      problems: [{ line: 0, reason: messageOf(error) }],
      stepCount: 0,
    }))
    if (content === drafts.content && set === setup.set) result.value = answer
  }

  const subject = (): unknown[] => [drafts.content, setup.set]
  // Problems stay in sight while they are mended, but a pass is only of the text that was checked.
  watch(subject, () => {
    if (result.value?.problems.length === 0) result.value = null
  })
  watchDebounced(subject, check, { debounce: SETTLE_MS })
  void check()
  return result
}
