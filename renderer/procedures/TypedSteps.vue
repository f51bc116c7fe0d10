<script setup lang="ts">
/** The results of single steps, typed or from scripts, just above the command line. */
import { X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { RunView } from '@shared/api/procedures'
import { isUnderWay, levelOfRun } from '@shared/procedure/results'
import StatusMark from '../common/StatusMark.vue'
import { useProcedures } from './store'

const procedures = useProcedures()
const dismissedIds = ref<string[]>([])
const shown = computed(() => procedures.typed.filter(({ id }) => !dismissedIds.value.includes(id)))

const detailOf = ({ current }: RunView): string =>
  [current?.message, ...(current?.warnings ?? [])].filter(Boolean).join(' · ')

function dismiss(id: string): void {
  dismissedIds.value = procedures.typed
    .map((run) => run.id)
    .filter((other) => other === id || dismissedIds.value.includes(other))
}
</script>

<template>
  <div role="log" aria-label="Typed steps">
    <p v-for="run in shown" :key="run.id" class="row">
      <StatusMark :level="levelOfRun(run)">{{ run.status }}</StatusMark>
      <b v-if="run.by" class="by truncate" :title="`From the script ${run.by}`">{{ run.by }}</b>
      <code class="truncate">{{ run.current?.text }}</code>
      <span class="grow truncate muted" :title="detailOf(run)">{{ detailOf(run) }}</span>
      <button v-if="isUnderWay(run.status)" type="button" @click="procedures.control(run, 'abort')">
        Abort
      </button>
      <button v-else type="button" class="icon" aria-label="Dismiss the result" @click="dismiss(run.id)">
        <X />
      </button>
    </p>
  </div>
</template>

<style scoped>
div {
  max-height: 9.5rem;
  overflow-y: auto;
}
p {
  --control-height: 1.6rem;
  padding: 0.1rem 0.7rem;
  border-top: 1px solid var(--line);
}
.by {
  flex: none;
  max-width: 12rem;
}
code {
  max-width: 45%;
}
</style>
