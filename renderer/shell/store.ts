import { createEventHook, useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowReactive } from 'vue'
import { call, useTopic } from '../api/connection'

export interface Wanted {
  /** A panel, a kind of panel or a workspace. */
  id: string
  /** For one more panel of that kind. */
  settings?: unknown
}

/** Where the operator is looking. A feature brings its own view forward through this, wherever that lies. */
export const useShell = defineStore('shell', () => {
  const settings = useTopic('settings')
  const theme = computed(() => settings.value?.theme ?? 'dark')
  // A reload, or a crash of the page, comes back to the same one. No other window shares it, and listening
  // for them would hold the first page up while the browser opened its storage.
  const workspace = useSessionStorage('screen', '', { listenToStorageChanges: false })
  const wanted = createEventHook<Wanted>()
  const show = (id: string): void => void wanted.trigger({ id })
  /** The panels that are being drawn in this window, by where they are. */
  const onView = shallowReactive<Record<string, string[]>>({})

  return {
    workspace,
    screen: computed({ get: () => workspace.value, set: show }),
    show,
    showDockTab: show,
    addPanel: (kind: string, settings: unknown = {}) => void wanted.trigger({ id: kind, settings }),
    onWanted: wanted.on,
    onView,
    isOnView: (id: string) => Object.values(onView).some((panels) => panels.includes(id)),
    keyboardHelpOpen: ref(false),
    dockOpen: ref(true),
    theme,
    switchTheme: () => call('settings.change', { theme: theme.value === 'dark' ? 'light' : 'dark' }),
  }
})
