import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'

const SHOWN_MS = 5000
const MAX_NOTICES = 4

export interface Notice {
  id: number
  level: StatusLevel
  text: string
}

/** Short messages that belong to no field. Good news fades; a problem stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = ref<Notice[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  function show(text: string, level: StatusLevel = 'normal'): void {
    const id = ++lastId
    notices.value = [...notices.value.filter((notice) => notice.text !== text), { id, level, text }].slice(
      -MAX_NOTICES,
    )
    if (level === 'normal' || level === 'standby') setTimeout(() => dismiss(id), SHOWN_MS)
  }

  return { notices, show, dismiss }
})
