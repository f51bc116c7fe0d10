import { until } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Draft, Workbench } from '@shared/api/methods/tables'
import { MAX_NAME_LENGTH } from '@shared/api/tables'
import { editedName, withEdits } from '@shared/api/workbench-edits'
import { perArray, type ArrayName } from '@shared/dictionary/hardware'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { checkTable } from '@shared/tables/check'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES, launchTableName } from '@shared/tables/launch'
import { buildTable, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { call, connected, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import { useTelemetry } from '../telemetry/store'
import { useTablesView } from './view'

const UNDO_DEPTH = 200

interface Step {
  before: Workbench
  after: Workbench
}

const fitName = (name: string): string => name.trim().slice(0, MAX_NAME_LENGTH) || 'Unnamed'

/** A table in the making for each array. The core keeps every change, so a reload or a restart loses none. */
export const useWorkbench = defineStore('tables-workbench', () => {
  const telemetry = useTelemetry()
  const view = useTablesView()
  const clock = useClock()
  const fresh = (): Workbench => ({
    array: telemetry.read('GNC_TABLE') ?? 'BACK',
    drafts: perArray((array) => ({
      name: launchTableName(array),
      words: LAUNCH_TABLES[array],
      calibration: null,
    })),
  })
  const state = shallowRef(fresh())
  /** Steps, and not states, so that an undo leaves another window's edits alone. */
  const past = shallowRef<Step[]>([])
  const future = shallowRef<Step[]>([])
  const kept = useTopic('workbench')
  /** Whether what the core kept has been taken up. Nothing may overwrite it before. */
  const ready = ref(false)
  /** What `state` was before the edits that the core does not have yet. */
  let base = state.value
  let isSending = false

  function takeUp(from: Workbench): void {
    base = kept.value ?? from
    state.value = withEdits(base, from, state.value)
  }

  const hasEdits = (): boolean => JSON.stringify(base.drafts) !== JSON.stringify(state.value.drafts)
  /** Each window shows an array of its own choice. The last choice is kept for the next start. */
  let keptArray = base.array

  async function settle(): Promise<void> {
    if (kept.value === undefined || isSending) return
    if (!ready.value) state.value = base = kept.value ?? base
    ready.value = true
    if (kept.value && kept.value !== base) takeUp(base)
    while (connected.value && (hasEdits() || keptArray !== state.value.array)) {
      const to = state.value
      isSending = true
      await call('library.editWorkbench', { from: base, to }).finally(() => (isSending = false))
      keptArray = to.array
      takeUp(to)
    }
  }
  // A drill begins or ends, and with it a workbench of its own.
  watch([kept, () => clock.instructing], ([now, isOwn], [before, wasOwn]) => {
    const isEmptied = now === null && Boolean(before)
    if (isEmptied) state.value = base = { ...fresh(), array: state.value.array }
    if (isEmptied || isOwn !== wasOwn) past.value = future.value = []
  })
  watch([state, kept, connected], settle, { immediate: true })

  async function restore(): Promise<void> {
    await until(ready).toBe(true)
  }

  const array = computed({
    get: () => state.value.array,
    set: (array) => (state.value = { ...state.value, array }),
  })
  const draft = computed(() => state.value.drafts[array.value])
  const groundCalibration = computed(() => telemetry.calibration ?? LAUNCH_CALIBRATION)
  /** The chosen one for each array: the draft's own, or else the ground's. */
  const calibration = computed(() =>
    perArray((array) => state.value.drafts[array].calibration?.sticks ?? groundCalibration.value[array]),
  )

  /** One step that can be undone. */
  function change(changes: Partial<Draft>, array = state.value.array): void {
    const { drafts } = state.value
    const before = state.value
    const name = fitName(changes.name ?? drafts[array].name)
    state.value = { array, drafts: { ...drafts, [array]: { ...drafts[array], ...changes, name } } }
    past.value = [...past.value, { before, after: state.value }].slice(-UNDO_DEPTH)
    future.value = []
  }

  function edit(words: PhaseTable): void {
    if (words.every((word, index) => word === draft.value.words[index])) return
    change({ words, name: editedName(draft.value.name) })
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1)
    if (!step) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, { before: step.after, after: step.before }]
    state.value = withEdits(state.value, step.after, step.before)
  }

  /** Puts a table on the workbench, and shows its check. */
  async function open(array: ArrayName, table: Partial<Draft>): Promise<void> {
    await restore()
    change(table, array)
    view.show('check')
  }

  function openCalibration(array: ArrayName, sticks: ArrayCalibration, name: string): Promise<void> {
    return open(array, { name, words: buildTable(sticks), calibration: { name: fitName(name), sticks } })
  }

  return {
    ready,
    array,
    draft,
    groundCalibration,
    calibration,
    crc: computed(() => tableCrc(draft.value.words)),
    check: computed(() => checkTable(draft.value.words, array.value, calibration.value)),
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    restore,
    change,
    edit,
    open,
    openCalibration,
  }
})
