import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Draft, Workbench } from '@shared/api/methods/tables'
import { MAX_NAME_LENGTH } from '@shared/api/tables'
import { perArray, type ArrayName } from '@shared/dictionary/hardware'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { checkTable } from '@shared/tables/check'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES, launchTableName } from '@shared/tables/launch'
import { buildTable, tableCrc, type PhaseTable } from '@shared/tables/phase-table'
import { call, connected } from '../api/connection'
import { useTelemetry } from '../telemetry/store'
import { useTablesView } from './view'

const UNDO_DEPTH = 200
const EDITED = 'Edit of '

const fitName = (name: string): string => name.trim().slice(0, MAX_NAME_LENGTH) || 'Unnamed'

/** A table in the making for each array. The core keeps every change, so a reload or a restart loses none. */
export const useWorkbench = defineStore('tables-workbench', () => {
  const telemetry = useTelemetry()
  const view = useTablesView()
  const state = shallowRef<Workbench>({
    array: telemetry.read('GNC_TABLE') ?? 'BACK',
    drafts: perArray((array) => ({
      name: launchTableName(array),
      words: LAUNCH_TABLES[array],
      calibration: null,
    })),
  })
  const past = shallowRef<Workbench[]>([])
  const future = shallowRef<Workbench[]>([])
  /** Whether what the core kept has been taken up. Nothing may overwrite it before. */
  const ready = ref(false)

  async function restore(): Promise<void> {
    const stored = ready.value ? null : await call('tables.workbench')
    // Another call may have been answered meanwhile.
    if (stored && !ready.value) state.value = stored
    ready.value = true
  }

  watch(
    [state, connected],
    async ([workbench, isConnected]) => {
      if (!isConnected) return
      if (!ready.value) return restore()
      await call('tables.keepWorkbench', workbench)
    },
    { immediate: true },
  )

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
    past.value = [...past.value, state.value].slice(-UNDO_DEPTH)
    future.value = []
    const name = fitName(changes.name ?? drafts[array].name)
    state.value = { array, drafts: { ...drafts, [array]: { ...drafts[array], ...changes, name } } }
  }

  /** A name must not go on standing for words that it no longer has. */
  function edit(words: PhaseTable): void {
    if (words.every((word, index) => word === draft.value.words[index])) return
    const { name } = draft.value
    change({ words, name: name.startsWith(EDITED) ? name : EDITED + name })
  }

  function travel(from: typeof past, to: typeof past): void {
    const next = from.value.at(-1)
    if (!next) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, state.value]
    state.value = next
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
