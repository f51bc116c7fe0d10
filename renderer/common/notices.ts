import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'

const SHOWN_MS = 5000
const MAX_NOTICES = 4

export interface Notice {
  id: number
  level: StatusLevel
  text: string
  /** It tells why the operator's last act failed. */
  isError?: boolean
}

/** Short messages that belong to no field. Good news fades; bad news stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = ref<Notice[]>([])
  /** They stand above the dock, in a window that has one. */
  const dockPx = ref<number | null>(null)
  let lastId = 0

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  function show(text: string, level: StatusLevel = 'normal', isError = false): number {
    const id = ++lastId
    notices.value = [
      ...notices.value.filter((notice) => notice.text !== text),
      { id, level, text, isError },
    ].slice(-MAX_NOTICES)
    if (level === 'normal' || level === 'standby') setTimeout(() => dismiss(id), SHOWN_MS)
    return id
  }

  /** For when the operator has moved on, or what refused the act has changed. */
  function dropErrors(): void {
    if (notices.value.some(({ isError }) => isError))
      notices.value = notices.value.filter(({ isError }) => !isError)
  }

  return {
    notices,
    dockPx,
    show,
    showError: (text: string) => show(text, 'serious', true),
    dropErrors,
    dismiss,
  }
})
