import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { NamedTable } from '@shared/api/tables'
import { useShell } from '../shell/store'
import { useTelemetry } from '../telemetry/store'
import type { Place } from './grid-edits'

export const TABLE_TOOLS = [
  { id: 'check', title: 'Check' },
  { id: 'calibration', title: 'Calibration' },
  { id: 'compare', title: 'Compare' },
  { id: 'versions', title: 'Versions' },
  { id: 'upload', title: 'Upload' },
  { id: 'hand', title: 'By hand' },
] as const
type TablesTab = (typeof TABLE_TOOLS)[number]['id']

/** Where the operator is looking on the Tables screen, kept while another screen is shown. */
export const useTablesView = defineStore('tables-view', () => {
  const shell = useShell()
  const tab = ref<string>('check' satisfies TablesTab)
  const cursor = ref<Place>({ index: useTelemetry().read('GNC_INDEX') ?? 0, column: 0 })
  /** The corner of the selection opposite the cursor. */
  const anchor = ref<Place>(cursor.value)

  function show(shown: TablesTab): void {
    tab.value = shown
    shell.screen = 'tables'
  }

  function selectEntry(index: number): void {
    anchor.value = cursor.value = { ...cursor.value, index }
  }

  return {
    tab,
    cursor,
    anchor,
    show,
    selectEntry,
    /** The keys of the two tables on the Compare tab. */
    compared: ref<[string, string]>(['RAM', 'workbench']),
    /** Opened only to be compared. */
    comparedFiles: shallowRef<Omit<NamedTable, 'crc'>[]>([]),
  }
})
