import { useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { call, useTopic } from '../api/connection'

/** Where the operator is looking. A feature sets these to bring its own view forward. */
export const useShell = defineStore('shell', () => {
  const settings = useTopic('settings')
  const theme = computed(() => settings.value?.theme ?? 'dark')
  const dockTab = ref('commands')
  const dockOpen = ref(true)

  function showDockTab(id: string): void {
    dockTab.value = id
    dockOpen.value = true
  }

  return {
    // A reload, or a crash of the page, comes back to the same screen.
    screen: useSessionStorage('screen', 'operate'),
    operateView: ref('beam'),
    keyboardHelpOpen: ref(false),
    dockTab,
    dockOpen,
    showDockTab,
    theme,
    switchTheme: () => call('settings.change', { theme: theme.value === 'dark' ? 'light' : 'dark' }),
  }
})
