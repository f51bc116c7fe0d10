import { defineStore } from 'pinia'
import { useSharedRef } from '../shell/between-windows'
import type { Frame } from './frame'

/** One for all plots, in every window. It keeps the base that it was pinned in, so a switch leaves it on its samples. */
export const usePinnedCursor = defineStore('pinned-cursor', () => ({
  pin: useSharedRef<{ timeS: number; base: Frame['base'] }>('pinned-cursor'),
}))
