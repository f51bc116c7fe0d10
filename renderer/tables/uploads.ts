import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { UploadRequest } from '@shared/api/methods/uploads'
import { MEMORIES } from '@shared/dictionary/hardware'
import { isUnderWay } from '@shared/records/upload'
import { checkTable } from '@shared/tables/check'
import { call, useTopic } from '../api/connection'
import { isRepeatedPress } from '../common/presses'
import { usePlanning } from '../plan/mode'
import { useClock } from '../shell/clock'
import { useTablesView } from './view'
import { useWorkbench } from './workbench'

export const TARGETS = [...MEMORIES, 'Both'] as const

/** Starts uploads, asking first where one could do harm. */
export const useUploads = defineStore('tables-uploads', () => {
  const workbench = useWorkbench()
  const view = useTablesView()
  const target = ref<(typeof TARGETS)[number]>('RAM')
  const clock = useClock()
  const planning = usePlanning()
  const last = useTopic('tableUpload')
  const underWay = computed(() => (last.value && isUnderWay(last.value) ? last.value : null))
  const canUpload = computed(() => clock.canCommand && (planning.isOn || !underWay.value))
  const nextHolds = ref(false)
  /** An upload under way answers for itself, so the box is never ticked over one that would not hold. */
  const holds = computed(() => (underWay.value ? underWay.value.holds === true : nextHolds.value))
  /** Set when the button that was pressed is about to go, so that the upload's heading takes the focus. */
  const wantsFocus = ref(false)
  let keepsFocus = false
  /** Waits for the operator's confirmation. */
  const asked = shallowRef<UploadRequest | null>(null)

  async function start(request: UploadRequest): Promise<void> {
    asked.value = null
    await call('tables.upload', { ...request, holds: nextHolds.value })
    view.show('upload')
    wantsFocus.value = !keepsFocus
  }

  async function hold(isWanted: boolean): Promise<void> {
    nextHolds.value = isWanted
    // Even with none in sight, since one may have begun that this page has not heard of yet.
    if (clock.canCommand) await call('tables.hold', { holds: isWanted })
  }

  async function request(
    upload: Omit<UploadRequest, 'calibration' | 'holds'>,
    isButtonKept = false,
  ): Promise<void> {
    if (!canUpload.value || isRepeatedPress()) return
    keepsFocus = isButtonKept
    const { array, words, memories, name } = upload
    if (planning.isOn) {
      if (upload.trouble || upload.resumes !== undefined) planning.requireOff('this upload')
      return call('plan.addUpload', { array, words, memories, name })
    }
    const whole = { ...upload, calibration: workbench.calibration[array] }
    const isFlagged = checkTable(words, array, workbench.calibration).flagged.length > 0
    if (isFlagged || memories.includes('EEPROM')) asked.value = whole
    else await start(whole)
  }

  function requestWorkbench(trouble?: UploadRequest['trouble']): Promise<void> {
    const { name, words } = workbench.draft
    const memories = MEMORIES.filter(
      (memory) =>
        [memory, 'Both'].includes(target.value) || (memory === 'EEPROM' && trouble === 'RESET_IN_WRITE'),
    )
    return request({ array: workbench.array, name, words, memories, trouble }, true)
  }

  return {
    last,
    underWay,
    canUpload,
    target,
    holds,
    hold,
    wantsFocus,
    asked,
    start,
    request,
    requestWorkbench,
  }
})
