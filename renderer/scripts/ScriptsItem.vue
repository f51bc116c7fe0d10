<script setup lang="ts">
/** In the status bar for as long as a script is connected, or scripts are stopped. */
import { Ban, SquareTerminal } from '@lucide/vue'
import { computed, defineAsyncComponent, ref } from 'vue'
import { useTopic } from '../api/connection'

const ScriptsDialog = defineAsyncComponent(() => import('./ScriptsDialog.vue'))

const scripts = useTopic('scripts')
const isOpen = ref(false)
const names = computed(() => scripts.value?.connected.map(({ name }) => name) ?? [])
const label = computed(() =>
  scripts.value?.isStopped ? 'Scripts are stopped' : `Scripts connected: ${names.value.join(', ')}`,
)
</script>

<template>
  <button
    v-if="scripts && (scripts.isStopped || names.length > 0)"
    type="button"
    :class="{ stopped: scripts.isStopped }"
    :aria-label="label"
    :title="label"
    @click="isOpen = true"
  >
    <component :is="scripts.isStopped ? Ban : SquareTerminal" />
    <span class="wide truncate">{{
      scripts.isStopped ? 'Scripts stopped' : names.length === 1 ? names[0] : `${names.length} scripts`
    }}</span>
  </button>
  <ScriptsDialog v-if="isOpen && scripts" :scripts="scripts" @close="isOpen = false" />
</template>

<style scoped>
button {
  flex: none;
  max-width: 11rem;
  padding: 0 0.45rem;
  border-color: var(--standby);
}
svg {
  flex: none;
  color: var(--standby);
}
.stopped {
  border-color: var(--serious);
}
.stopped svg {
  color: var(--serious);
}
@media (max-width: 1599px) {
  .wide {
    display: none;
  }
}
</style>
