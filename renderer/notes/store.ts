import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { call } from '../api/connection'
import { useClock } from '../shell/clock'
import { useShell } from '../shell/store'

/** The note being written, which outlives a change of tab. */
export const useNoteDraft = defineStore('noteDraft', () => {
  const clock = useClock()
  const text = ref('')
  /** When its first letter was typed: by the last, a fast clock is hours on. */
  const timeS = ref<number>()
  /** Until the field has taken the focus. */
  const wantsFocus = ref(false)

  watch(text, (typed) => (timeS.value = typed === '' ? undefined : (timeS.value ?? clock.timeS)), {
    flush: 'sync',
  })
  watch(
    () => clock.historyId,
    () => (timeS.value = undefined),
  )

  function begin(): void {
    useShell().showDockTab('notes')
    wantsFocus.value = true
  }

  async function save(): Promise<void> {
    const saved = text.value
    if (saved.trim() === '') return
    await call('notes.add', { text: saved, timeS: timeS.value })
    if (text.value === saved) text.value = ''
  }

  return { text, timeS, wantsFocus, begin, save }
})
