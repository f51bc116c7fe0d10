import { computed, type ComputedRef, type WritableComputedRef } from 'vue'
import { MAX_DISPLAY_NAME, readDisplay, type Display } from '@shared/displays/display'
import { attempt } from '@shared/input/errors'
import { usePanelSettings } from '../common/panel'

/** The kind of panel that shows each kind of display. */
export const PANEL_OF: Record<Display['kind'], string> = {
  plots: 'live-plots',
  xy: 'xy-plot',
  page: 'values',
}

/** With the name that it was opened or saved under. */
export type Named<Shown extends Display = Display> = Shown & { name?: string | undefined }

export function titleFor(settings: unknown): string | undefined {
  const name = (settings as Named | null | undefined)?.name
  return typeof name === 'string' ? name.slice(0, MAX_DISPLAY_NAME) : undefined
}

/** A panel's display, which is kept with its workspace. If what was kept is damaged, it is `initial`, and `problem` says why. */
export function useDisplay<Shown extends Display>(
  initial: Shown,
): { display: WritableComputedRef<Named<Shown>>; problem: ComputedRef<string | null> } {
  const kept = usePanelSettings((settings) => settings)
  const read = computed(() =>
    attempt(() => readDisplay({ ...initial, ...(kept.value as object), kind: initial.kind })),
  )
  return {
    display: computed({
      get: () => ({ ...((read.value.value as Shown | undefined) ?? initial), name: titleFor(kept.value) }),
      set: (display) => (kept.value = display),
    }),
    problem: computed(() =>
      read.value.error ? `This panel's settings were not used: ${read.value.error.reason}.` : null,
    ),
  }
}
