<script setup lang="ts">
import { Pause, Play, Square, StepForward } from '@lucide/vue'
import { computed } from 'vue'
import type { RunAction } from '@shared/api/procedures'
import { withKeys } from '../common/keys'
import { useClock } from '../shell/clock'
import { useDrafts } from './drafts'
import { useProcedures } from './store'

const emit = defineEmits<{ start: [stepwise: boolean] }>()
const procedures = useProcedures()
const drafts = useDrafts()
const clock = useClock()

const status = computed(() => procedures.underWay?.status ?? 'idle')
const canGo = computed(
  () => clock.canCommand && (status.value === 'idle' ? Boolean(drafts.content) : status.value === 'paused'),
)
const control = async (action: RunAction): Promise<unknown> =>
  procedures.underWay && procedures.control(procedures.underWay, action)

/** One button, so that the keyboard's focus stays on it as the run changes state. */
const main = computed(() => {
  if (status.value === 'running')
    return { label: 'Pause', icon: Pause, title: 'Hold before the next step', act: () => control('pause') }
  if (status.value === 'idle')
    return {
      label: 'Run',
      icon: Play,
      title: withKeys('Run the open procedure (Ctrl+Enter)'),
      act: () => emit('start', false),
    }
  return { label: 'Resume', icon: Play, title: 'Run the remaining steps', act: () => control('resume') }
})
</script>

<template>
  <div class="controls" role="group" aria-label="Run controls">
    <button
      type="button"
      :class="{ primary: status !== 'running' }"
      :disabled="!canGo && status !== 'running'"
      :title="main.title"
      @click="main.act"
    >
      <component :is="main.icon" /> {{ main.label }}
    </button>
    <button
      type="button"
      :disabled="!canGo"
      title="Run one step, and pause"
      @click="status === 'idle' ? emit('start', true) : control('step')"
    >
      <StepForward /> Step
    </button>
    <button
      type="button"
      :disabled="status === 'idle' || status === 'aborting'"
      title="Stop now"
      @click="control('abort')"
    >
      <Square /> Abort
    </button>
  </div>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: var(--gap);
}
</style>
