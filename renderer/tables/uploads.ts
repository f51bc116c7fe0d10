import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { UploadRequest } from '@shared/api/methods/uploads'
import { MEMORIES } from '@shared/dictionary/hardware'
import { checkTable } from '@shared/tables/check'
import { call } from '../api/connection'
import { useTablesView } from './view'
import { useWorkbench } from './workbench'

export const TARGETS = [...MEMORIES, 'Both'] as const

/** Starts uploads, asking first where one could do harm. */
export const useUploads = defineStore('tables-uploads', () => {
  const workbench = useWorkbench()
  const view = useTablesView()
  const target = ref<(typeof TARGETS)[number]>('RAM')
  const holds = ref(false)
  /** Waits for the operator's confirmation. */
  const asked = shallowRef<UploadRequest | null>(null)

  async function start(request: UploadRequest): Promise<void> {
    asked.value = null
    await call('tables.upload', request)
    view.show('upload')
  }

  async function request(upload: Omit<UploadRequest, 'calibration' | 'holds'>): Promise<void> {
    const { array, words, memories, trouble } = upload
    const whole = { ...upload, calibration: workbench.calibration[array], holds: holds.value }
    const isFlagged = checkTable(words, array, workbench.calibration).flagged.length > 0
    if (isFlagged || (memories.includes('EEPROM') && !trouble)) asked.value = whole
    else await start(whole)
  }

  function requestWorkbench(trouble?: UploadRequest['trouble']): Promise<void> {
    const { name, words } = workbench.draft
    const memories = MEMORIES.filter(
      (memory) =>
        [memory, 'Both'].includes(target.value) || (memory === 'EEPROM' && trouble === 'RESET_IN_WRITE'),
    )
    return request({ array: workbench.array, name, words, memories, trouble })
  }

  return { target, holds, asked, start, request, requestWorkbench }
})
