/** What a panel's content may know of the panel that it is in. */
import { computed, inject, type InjectionKey, type Ref, type WritableComputedRef } from 'vue'

export interface PanelContext {
  /** Null if it has no frame. */
  framedTitle: Readonly<Ref<string | null>>
  /** The place in its header for its own controls. */
  actions: Readonly<Ref<HTMLElement | undefined>>
  settings: Ref<unknown>
}

export const PANEL: InjectionKey<PanelContext> = Symbol('panel')

/**
 * This panel's own settings, as plain data that is saved with the workspace. Assign the whole to change them.
 * `read` is given whatever a file holds, or undefined, and makes sound settings of it.
 */
export function usePanelSettings<Settings>(read: (kept: unknown) => Settings): WritableComputedRef<Settings> {
  const panel = inject(PANEL)
  if (!panel) throw new Error('only a panel has settings')
  // As text, so that they change only when this panel's do.
  const text = computed(() => JSON.stringify(panel.settings.value))
  return computed({
    get: () => read(text.value && JSON.parse(text.value)),
    set: (settings) => (panel.settings.value = settings),
  })
}
