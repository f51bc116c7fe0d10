import { defineStore } from 'pinia'
import { computed, reactive, ref } from 'vue'
import { paramsOf } from '@shared/procedure/head'
import { useDrafts } from './drafts'

/** How the open procedure is to be run. Each procedure keeps its own until the page is closed. */
export const useSetup = defineStore('procedure-setup', () => {
  const drafts = useDrafts()
  const typed = reactive(new Map<string, string>())
  const marked = reactive(new Map<string, number[]>())
  const cursorLine = ref(1)

  const keyOf = (name: string): string => `${drafts.openKey} ${name}`
  const params = computed(() =>
    paramsOf(drafts.content?.text ?? '').map((param) => ({
      ...param,
      value: typed.get(keyOf(param.name)) ?? '',
    })),
  )

  return {
    params,
    cursorLine,
    /** A field that is left empty takes its default. */
    set: computed(() =>
      Object.fromEntries(params.value.flatMap(({ name, value }) => (value.trim() ? [[name, value]] : []))),
    ),
    breakpoints: computed(() => marked.get(drafts.openKey) ?? []),
    give: (name: string, value: string) => void typed.set(keyOf(name), value),
    breakAt: (lines: number[]) => void marked.set(drafts.openKey, lines),
  }
})
