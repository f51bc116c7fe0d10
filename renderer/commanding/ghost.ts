import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import type { LinkPicture } from '@shared/physics/link-estimate'
import { useSharedRef } from '../shell/between-windows'
import { useCommanding } from './store'

/** The link as it would be after the command being prepared, in this window or else in another. */
export const useGhost = defineStore('ghost', () => {
  const commanding = useCommanding()
  const shared = useSharedRef<LinkPicture>('ghost')
  watch(
    () => commanding.ghost,
    (own) => (shared.value = own),
  )
  return { picture: computed(() => commanding.ghost ?? shared.value) }
})
