import { defineStore } from 'pinia'
import { shallowRef, triggerRef, watch } from 'vue'
import type { RunView } from '@shared/api/procedures'
import { isFailure, type StepResult } from '@shared/procedure/results'
import { call } from '../api/connection'
import { useProcedures } from './store'

export interface LineResult {
  /** The latest step from this line, or from a procedure that it calls. */
  step: StepResult
  /** The gravest of them, so that a later pass cannot hide a failure or a warning. */
  worst: StepResult
  /** How many there have been. */
  count: number
}

export const gravityOf = (step: StepResult): number =>
  isFailure(step) ? 2 : Number(step.warnings.length > 0 || step.status === 'aborted')

/** The steps of the run on view. Only new ones are fetched, so a long run costs little to follow. */
export const useResults = defineStore('procedure-results', () => {
  const procedures = useProcedures()
  const source = shallowRef<{ id: string; text: string } | null>(null)
  const steps = shallowRef<StepResult[]>([])
  const byLine = shallowRef(new Map<number, LineResult>())
  let lateWarningCount = 0
  let begunBefore = 0
  let isFetching = false
  let isBehind = false

  function take(step: StepResult, at: number): void {
    const line = step.called?.fromLine ?? step.line
    const { worst = step, count = 0 } = byLine.value.get(line) ?? {}
    const isGraver = worst === steps.value[at] || gravityOf(step) >= gravityOf(worst)
    byLine.value.set(line, { step, worst: isGraver ? step : worst, count: count + Number(!steps.value[at]) })
    steps.value[at] = step
  }

  function clear(): void {
    steps.value = []
    byLine.value = new Map()
  }

  async function fetchPage({ id, stepsBegun, lateWarningCount: late }: RunView): Promise<void> {
    const isOther = source.value?.id !== id
    // A replay can go back, and a step that had ended can change.
    const isAnew = isOther || late !== lateWarningCount || stepsBegun < begunBefore
    // The last one may not have ended yet.
    const from = isAnew ? 0 : Math.max(0, steps.value.length - 1)
    const text = isOther ? await call('procedures.source', { id }) : source.value
    const page = await call('procedures.steps', { id, from })
    if (isAnew) clear()
    source.value = text
    lateWarningCount = late
    begunBefore = stepsBegun
    page.steps.forEach((step, at) => take(step, from + at))
    triggerRef(steps)
    triggerRef(byLine)
    if (page.steps.length > 0 && steps.value.length < stepsBegun) isBehind = true
  }

  async function catchUp(): Promise<void> {
    isBehind = true
    if (isFetching) return
    isFetching = true
    while (isBehind && procedures.shown) {
      isBehind = false
      // The run may have left the moment on view meanwhile, and the topic will say so.
      await fetchPage(procedures.shown).catch(() => (source.value = null))
    }
    isFetching = false
    if (procedures.shown) return
    source.value = null
    clear()
  }

  /** For as long as the calling component lives. */
  function follow(): void {
    watch(() => procedures.shown, catchUp, { immediate: true })
  }

  return { source, steps, byLine, follow }
})
