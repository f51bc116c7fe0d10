import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { DerivedName } from '@shared/derived/names'

export const useDerivedDialog = defineStore('derivedDialog', () => {
  /** Null while it is closed. */
  const wanted = shallowRef<{ name: DerivedName | undefined } | null>(null)
  return { wanted, open: (name?: DerivedName) => void (wanted.value = { name }) }
})
