<script setup lang="ts">
import type { IDockviewPanelHeaderProps } from 'dockview-vue'
import { inject, nextTick, useTemplateRef, watchPostEffect } from 'vue'
import { useShell } from '../shell/store'
import { AREA } from './area'
import { kindOf } from './kinds'
import { useDesk } from './store'

const { params } = defineProps<{ params: IDockviewPanelHeaderProps }>()
const { id } = params.api
const badge = kindOf(id)?.badge
const [desk, shell] = [useDesk(), useShell()]
const isDocked = inject(AREA)?.name === 'Dock'
const title = useTemplateRef('title')

watchPostEffect(async () => {
  if (desk.wantsFocus !== id) return
  await nextTick()
  const tab = title.value?.closest<HTMLElement>('[role=tab]')
  if (!tab?.isConnected) return
  tab.focus()
  desk.wantsFocus = null
})
</script>

<template>
  <span
    ref="title"
    class="panel-tab"
    @click="shell.dockOpen ||= isDocked"
    @dblclick="desk.maximised = desk.maximised ? null : id"
  >
    {{ desk.titleOf(id) }}
    <component :is="badge" v-if="badge" />
  </span>
</template>
