import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { TrajectorySummary } from '@shared/api/exchange'
import type { Scenario } from '@shared/records/scenario'
import { call } from '../api/connection'
import { readFile, toFileContent } from '../common/files'

/** What the picker opens with. Whatever is left out comes from the rehearsal in hand. */
export interface PickerRequest {
  scenario?: Scenario
  shippedName?: string
  trajectory?: TrajectorySummary
}

export async function readScenario(file: File): Promise<Scenario> {
  return call('scenarios.read', { file: toFileContent(await readFile(file)) })
}

export const useScenarioPicker = defineStore('scenarioPicker', () => {
  /** Null while the picker is closed. */
  const request = shallowRef<PickerRequest | null>(null)

  function show(wanted: PickerRequest = {}): void {
    request.value = wanted
  }

  const openFile = async (file: File): Promise<void> => show({ scenario: await readScenario(file) })
  return { request, show, openFile }
})
