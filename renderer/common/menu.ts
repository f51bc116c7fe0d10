import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'

export interface MenuItem {
  label: string
  keys?: string
  run?: () => unknown
  items?: MenuItem[]
  /** For one that is pressed several times over. */
  staysOpen?: boolean
  /** It has a line above it. */
  startsSection?: boolean
}

export interface OpenMenu {
  label: string
  items: MenuItem[]
  /** What it opens beside, and gives the focus back to. */
  anchor: HTMLElement
  side?: 'bottom' | 'right'
  /** It opens at this point of the window instead. */
  at?: { x: number; y: number }
}

/** The one menu that is open in this window. */
export const useMenu = defineStore('menu', () => {
  const open = shallowRef<OpenMenu | null>(null)
  const openings = ref(0)
  function toggle(menu: OpenMenu): void {
    open.value = open.value?.anchor === menu.anchor ? null : menu
    openings.value++
  }
  return { open, openings, toggle }
})

/** Sections as one list, without the items that do not apply. */
export function menuOf(...sections: (MenuItem | false)[][]): MenuItem[] {
  return sections.flatMap((section) =>
    section
      .filter((item): item is MenuItem => item !== false && item.items?.length !== 0)
      .map((item, at) => ({ ...item, startsSection: at === 0 })),
  )
}
