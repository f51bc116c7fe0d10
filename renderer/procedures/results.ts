import { defineStore } from 'pinia'
import { shallowRef, triggerRef, watch } from 'vue'
import type { StepResult } from '@shared/procedure/results'
import { call } from '../api/connection'
import { useProcedures } from './store'

export interface LineResult {
  /** The latest step from this line. */
  step: StepResult
  /** How many times the line has run. */
  count: number
}

/** The latest run's steps. Only new ones are fetched, so a long run costs little to follow. */
export const useResults = defineStore('procedure-results', () => {
  const procedures = useProcedures()
  const source = shallowRef<{ id: string; text: string } | null>(null)
  const steps = shallowRef<StepResult[]>([])
  const byLine = shallowRef(new Map<number, LineResult>())
  /** The steps before this one are up to date. */
  let from = 0
  let lateWarningCount = 0
  let isFetching = false
  let isBehind = false

  function take(step: StepResult, at: number): void {
    const count = (byLine.value.get(step.line)?.count ?? 0) + Number(at === steps.value.length)
    byLine.value.set(step.line, { step, count })
    steps.value[at] = step
  }

  async function fetchPage(): Promise<void> {
    if (source.value?.id !== procedures.run?.id) {
      source.value = await call('procedures.source', {})
      steps.value = []
      byLine.value = new Map()
    }
    const late = procedures.run?.lateWarningCount ?? 0
    if (steps.value.length === 0 || late !== lateWarningCount) [from, lateWarningCount] = [0, late]
    const page = await call('procedures.steps', { from })
    if (page.id !== source.value?.id) return
    page.steps.forEach((step, at) => take(step, from + at))
    triggerRef(steps)
    triggerRef(byLine)
    const endAt = from + page.steps.length
    if (endAt < (procedures.run?.stepsBegun ?? 0)) isBehind = true
    // The last one may not have ended yet.
    from = Math.max(0, endAt - 1)
  }

  async function catchUp(): Promise<void> {
    isBehind = true
    if (isFetching) return
    isFetching = true
    try {
      while (isBehind && procedures.run) {
        isBehind = false
        await fetchPage()
      }
    } finally {
      isFetching = false
    }
  }

  /** For as long as the calling component lives. */
  function follow(): void {
    watch(() => procedures.run, catchUp, { immediate: true })
  }

  return { source, steps, byLine, follow }
})
