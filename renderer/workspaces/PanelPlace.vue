<script setup lang="ts">
/** The room that the grid gives a panel. */
import type { IDockviewPanelProps } from 'dockview-vue'
import { inject, useTemplateRef, watch } from 'vue'
import { AREA, usePlace, type Area } from './area'
import { useDesk } from './store'

const { params } = defineProps<{ params: IDockviewPanelProps }>()
const { id } = params.api
const desk = useDesk()
usePlace((inject(AREA) as Area).places, () => id, useTemplateRef('place'))
watch(
  () => desk.titleOf(id),
  (title) => params.api.setTitle(title),
)
</script>

<template>
  <div ref="place" class="place" />
</template>

<style scoped>
.place {
  height: 100%;
}
</style>
