<script setup lang="ts">
/** The runs of this attempt, up to the moment on view. */
import { levelOfRun } from '@shared/procedure/results'
import { counted } from '@shared/text/numbers'
import { formatUtc } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import { useProcedures } from './store'

const emit = defineEmits<{ chosen: [] }>()
const procedures = useProcedures()

function choose(id: string): void {
  procedures.choose(id)
  emit('chosen')
}
</script>

<template>
  <ul v-if="procedures.kept.length > 0" class="grow" aria-label="Runs">
    <li v-for="run in procedures.kept" :key="run.id">
      <button
        type="button"
        class="quiet"
        :aria-current="run.id === procedures.shown?.id"
        @click="choose(run.id)"
      >
        <StatusMark :level="levelOfRun(run)" />
        <span class="truncate">{{ run.name }}</span>
        <span class="truncate muted small detail">
          <time>{{ formatUtc(run.startS) }}</time> · {{ run.status
          }}{{ run.warningCount > 0 ? `, with ${counted(run.warningCount, 'warning')}` : '' }}
        </span>
      </button>
    </li>
  </ul>
  <p v-else class="empty">Nothing has run in this attempt.</p>
</template>

<style scoped>
ul {
  overflow: hidden auto;
  margin: 0 -0.7rem;
  padding: 0;
  list-style: none;
}
button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 0 0.5rem;
  width: 100%;
  height: auto;
  padding: 0.25rem 0.7rem;
  border-radius: 0;
  line-height: 1.25;
  text-align: left;
}
button[aria-current='true'] {
  background: var(--accent-soft);
}
.detail {
  grid-column: 2;
}
</style>
