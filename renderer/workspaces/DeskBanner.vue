<script setup lang="ts">
/** Workspace files that cannot be used, and windows that the browser has not opened. */
import { computed, ref } from 'vue'
import { counted } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'
import { OWN_WINDOW } from '../shell/between-windows'
import { openInBrowser, useBrowserWindows } from './browser-windows'
import { useKeptDesk } from './kept'
import { useDesk } from './store'

const [desk, kept] = [useDesk(), useKeptDesk()]
const missing = window.boresight ? ref([]) : useBrowserWindows(!OWN_WINDOW)
const dismissed = ref<string[]>([])
const problems = computed(() => (OWN_WINDOW ? [] : kept.problems.filter((p) => !dismissed.value.includes(p))))

function openMissing(): void {
  missing.value = missing.value.filter((area) => !openInBrowser(area, kept.desk.places[area]))
}

function takeBack(): void {
  kept.change({ layouts: Object.fromEntries(missing.value.map((area) => [area, null])) })
  missing.value = []
}
</script>

<template>
  <div v-if="problems.length > 0" class="row notice" role="alert">
    <StatusMark class="grow" level="caution">
      {{ problems.join('. ') }}. The other workspaces are in use, and that file is left as it is.
    </StatusMark>
    <button type="button" @click="dismissed = kept.problems">Dismiss</button>
  </div>
  <div v-if="missing.length > 0" class="row notice" role="status">
    <StatusMark class="grow" level="standby">
      {{ counted(missing.length, 'window') }} of your desk not open:
      {{ missing.map(desk.titleOfArea).join('; ') }}. Allow pop-ups here, and they open by themselves.
    </StatusMark>
    <button type="button" class="primary" @click="openMissing">Open</button>
    <button type="button" @click="takeBack">Bring the panels here</button>
  </div>
</template>

<style scoped>
.notice {
  --control-height: 1.85rem;
  padding: 0.3rem 0.7rem 0.3rem 1rem;
  border-bottom: 1px solid var(--line-strong);
  background: var(--raised);
  overflow-wrap: anywhere;
}
</style>
