<script setup lang="ts" generic="Shown extends Display">
/** The button in a display's header, and its dialog. What the slot changes shows at once. */
import { SlidersHorizontal } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Display } from '@shared/displays/display'
import ModalDialog from '../common/ModalDialog.vue'
import type { Named } from './use-display'
import { useDerivedDialog } from './derived-dialog'

const DisplayFiles = defineAsyncComponent(() => import('./DisplayFiles.vue'))

const { initial } = defineProps<{ title: string; initial: Shown }>()
const display = defineModel<Named<Shown>>({ required: true })
const isOpen = defineModel<boolean>('open', { default: false })
const derived = useDerivedDialog()
</script>

<template>
  <button type="button" class="icon" :aria-label="title" :title="title" @click="isOpen = true">
    <SlidersHorizontal />
  </button>
  <!-- Out of the header, whose keys and drags are the dock's. -->
  <Teleport v-if="isOpen" to="body">
    <ModalDialog :title="title" :width-rem="44" @close="isOpen = false">
      <slot />
      <DisplayFiles :display="display" @shown="display = $event as Named<Shown>" />
      <template #actions>
        <button type="button" @click="derived.open()">Derived parameters…</button>
        <button type="button" @click="display = initial">Start afresh</button>
        <span class="grow" />
        <button type="button" class="primary" @click="isOpen = false">Done</button>
      </template>
    </ModalDialog>
  </Teleport>
</template>
