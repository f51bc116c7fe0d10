import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Methods } from '@shared/api'
import { InputError } from '@shared/input/errors'
import { call } from '../api/connection'

/** While it is on, whatever this page would send goes into the plan. A new page always sends. */
export const usePlanning = defineStore('planning', () => {
  const isOn = ref(false)
  return {
    isOn,
    toggle: () => void (isOn.value = !isOn.value),
    /** For work that commands by itself, and cannot be a row. */
    requireOff(work: string): void {
      if (isOn.value) throw new InputError(`${work} would send its commands; stop planning first`)
    },
    /** Gives true, as a sending does that went ahead. */
    add: (request: Parameters<Methods['plan.add']>[0]) => call('plan.add', request).then(() => true),
  }
})
