import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { otherArray, type ArrayName } from '@shared/dictionary/hardware'
import { attempt } from '@shared/input/errors'
import { withRole, type Choices } from '@shared/sheets/form'
import { readCables, sticksWithout, withCables, type Cable } from '@shared/tables/cables'
import type { ArrayCalibration } from '@shared/tables/calibration'
import { readCalibrationSource } from '@shared/tables/calibration-file'
import { WHOLE } from '@shared/tables/calibration-form'
import { isTouchstoneName } from '@shared/tables/limits'
import { buildTable, type PhaseTable } from '@shared/tables/phase-table'
import {
  arraysOf,
  describeReading,
  openSource,
  valueOf,
  type Reading,
  type Source,
} from '@shared/tables/reading'
import { isImage, kindOf, readTableFile, readTableSource, type FileKind } from '@shared/tables/table-file'
import type { UserFile } from '@shared/text/decode'
import { useShell } from '../shell/store'
import { useWorkbench } from './workbench'

/** What the files come to, or why they cannot be opened as they are read. */
interface Outcome {
  reading?: Reading<unknown> | undefined
  words?: PhaseTable | undefined
  sticks?: ArrayCalibration | undefined
  problem?: string | undefined
}

/** Files on their way to the workbench, which stays as it is until they are accepted. */
export const useImport = defineStore('tables-import', () => {
  const workbench = useWorkbench()
  const source = shallowRef<Source | null>(null)
  const cables = ref<Cable[]>([])
  const kind = ref<FileKind>('table')
  const array = ref<ArrayName>('BACK')
  const choices = shallowRef<Choices>({})

  const isOpen = computed(() => source.value !== null || cables.value.length > 0)
  const name = computed(() => {
    const [first = '', ...others] = new Set(
      [source.value?.name ?? [], cables.value.map(({ file }) => file)].flat(),
    )
    return others.length > 0 ? `${first} and ${others.length} more` : first
  })

  const outcome = computed((): Outcome => {
    if (source.value && kind.value === 'table') {
      const reading = readTableSource(source.value, { ...choices.value, array: array.value })
      return { reading, words: reading.value, problem: reading.error?.message }
    }
    const hasCables = sticksWithout(cables.value).length === 0
    const reading = source.value
      ? readCalibrationSource(source.value, array.value, choices.value, hasCables)
      : undefined
    if (reading?.error) return { reading, problem: reading.error.message }
    if (cables.value.length > 0 && withRole(reading?.layout?.columns ?? [], WHOLE))
      return {
        reading,
        problem: 'With one phase a stick, the radiated part cannot be kept beside new cables',
      }
    const { value, error } = attempt(() =>
      withCables(reading?.value ?? workbench.calibration[array.value], cables.value),
    )
    return { reading, sticks: value, words: value && buildTable(value), problem: error?.message }
  })

  function close(): void {
    source.value = null
    cables.value = []
    choices.value = {}
  }

  /** Touchstone files gather, since a drop brings them one at a time. */
  async function take(file: UserFile): Promise<void> {
    await workbench.restore()
    if (!isOpen.value) array.value = workbench.array
    if (isTouchstoneName(file.name)) {
      cables.value = [...cables.value.filter((cable) => cable.file !== file.name), ...readCables(file)]
      if (kind.value === 'table') source.value = null
      kind.value = 'calibration'
    } else if (isImage(file)) {
      return workbench.open(workbench.array, { name: file.name, words: readTableFile(file) })
    } else {
      const opened = openSource(file)
      const found = kindOf(opened)
      const reading = found === 'table' ? readTableSource(opened) : readCalibrationSource(opened, array.value)
      // A table with nothing to infer has nothing to correct.
      if (found === 'table' && reading.layout?.fits && describeReading(reading).length === 0)
        return workbench.open(workbench.array, {
          name: file.name,
          words: valueOf(reading as Reading<PhaseTable>),
        })
      const isForOther =
        found === 'table'
          ? reading.layout &&
            opened.sheets.length === 1 &&
            arraysOf(reading.layout).join() === otherArray(array.value)
          : reading.error?.reason.includes('no rows for the')
      if (isForOther) array.value = otherArray(array.value)
      if (found === 'table') cables.value = []
      source.value = opened
      kind.value = found
      choices.value = {}
    }
    useShell().screen = 'tables'
  }

  async function accept(): Promise<void> {
    const { words, sticks } = outcome.value
    if (sticks) await workbench.openCalibration(array.value, sticks, name.value)
    else if (words) await workbench.open(array.value, { name: name.value, words })
    close()
  }

  return { source, cables, kind, array, choices, isOpen, name, outcome, take, accept, close }
})
