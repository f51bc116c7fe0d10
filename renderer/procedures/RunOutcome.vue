<script setup lang="ts">
/** How the run on view stands, and what the operator can do about it. */
import { computed } from 'vue'
import type { RunView } from '@shared/api/procedures'
import { levelOfRun, placeOf } from '@shared/procedure/results'
import { counted, formatGrouped } from '@shared/text/numbers'
import { call } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { useProcedures } from './store'

const { run } = defineProps<{ run: RunView }>()
const onlyTroubles = defineModel<boolean>({ required: true })
const procedures = useProcedures()
const clock = useClock()

const waitsForClock = computed(
  () =>
    run.id === procedures.underWay?.id &&
    clock.canCommand &&
    clock.paused &&
    clock.simulated &&
    run.nextLine === null &&
    !run.prompt,
)
</script>

<template>
  <p class="row">
    <span role="status" aria-label="Run status">
      <StatusMark :level="run.prompt ? 'caution' : levelOfRun(run)">{{
        run.prompt ? 'waiting for you' : run.status
      }}</StatusMark>
    </span>
    <button
      v-if="run.warningCount > 0"
      type="button"
      class="compact small"
      title="Show only the steps that have a warning or failed"
      :aria-pressed="onlyTroubles"
      @click="onlyTroubles = !onlyTroubles"
    >
      {{ counted(run.warningCount, 'warning') }}
    </button>
    <span class="grow truncate muted figures count"
      >{{ formatGrouped(run.passedCount) }} of {{ formatGrouped(run.stepCount) }} passed</span
    >
  </p>
  <progress aria-label="Steps passed" :value="run.passedCount" :max="run.stepCount" />
  <div v-if="run.failure" class="failure">
    <p class="error note small" :class="{ sentence: !run.failure.called }" role="alert" tabindex="0">
      {{ run.failure.text === 'STRICT' ? 'STRICT' : placeOf(run.failure) }}: {{ run.failure.message }}
    </p>
    <template v-if="run.canGoOn && clock.canCommand">
      <button
        type="button"
        class="compact"
        title="Run that step again"
        @click="procedures.control(run, 'retry')"
      >
        Retry
      </button>
      <button
        type="button"
        class="compact"
        title="Go on without it. The run will still have failed."
        @click="procedures.control(run, 'skip')"
      >
        Skip
      </button>
    </template>
  </div>
  <p v-if="run.note" class="note sentence muted small">{{ run.note }}.</p>
  <p v-if="waitsForClock" class="row small">
    <span class="grow">It needs time to pass.</span>
    <button type="button" class="compact" @click="call('clock.set', { paused: false })">
      Start the clock
    </button>
  </p>
</template>

<style scoped>
progress {
  flex: none;
}
.count {
  text-align: right;
}
.failure {
  display: flex;
  align-items: center;
  gap: 0.4rem;
}
.failure p {
  flex: 1;
  max-height: 4.2rem;
  overflow: auto;
}
.note {
  overflow-wrap: anywhere;
}
.sentence::first-letter {
  text-transform: uppercase;
}
.compact {
  height: 1.6rem;
  padding: 0 0.5rem;
}
</style>
