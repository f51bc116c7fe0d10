import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { describeTarget, isUnderWay } from '@shared/records/upload'
import { useTopic } from '../api/connection'

export interface LeavingQuestion {
  /** What would be cut off, such as `the procedure handover`. */
  work: string[]
  answer(goAhead: boolean): void
}

/** Whatever puts another rehearsal or attempt in this one's place asks here first. */
export const useLeaving = defineStore('leaving', () => {
  const runs = useTopic('procedureRuns')
  const upload = useTopic('tableUpload')
  const question = shallowRef<LeavingQuestion | null>(null)

  /** Gives false if the operator would rather stay. */
  async function confirm(): Promise<boolean> {
    const procedure = runs.value?.underWay
    const work = [
      ...(procedure ? [`the procedure ${procedure.name}`] : []),
      ...(upload.value && isUnderWay(upload.value) ? [`the upload to ${describeTarget(upload.value)}`] : []),
    ]
    if (work.length === 0) return true
    const goAhead = await new Promise<boolean>((answer) => (question.value = { work, answer }))
    question.value = null
    return goAhead
  }

  return { question, confirm }
})
