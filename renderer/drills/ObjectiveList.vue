<script setup lang="ts">
/** A running drill's objectives, each with its state or the time left. */
import { OBJECTIVE_STATES, type ObjectiveView } from '@shared/drills/objective'
import { formatDuration } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'

defineProps<{ objectives: ObjectiveView[]; inline?: boolean }>()
const clock = useClock()

const standing = ({ state, deadlineS }: ObjectiveView): string =>
  state === 'open' && deadlineS !== null
    ? `${formatDuration(deadlineS - clock.timeS)} left`
    : OBJECTIVE_STATES[state].label
</script>

<template>
  <ol :class="inline ? 'inline small' : 'stack'" aria-label="Objectives">
    <li v-for="(objective, at) in objectives" :key="at" class="row" :title="objective.text">
      <StatusMark :level="OBJECTIVE_STATES[objective.state].level" class="standing figures">
        {{ standing(objective) }}
      </StatusMark>
      <span class="text">{{ objective.text }}</span>
    </li>
  </ol>
</template>

<style scoped>
ol {
  padding: 0;
}
.standing {
  flex: none;
  min-width: 7rem;
  color: var(--muted);
}
.inline {
  display: flex;
  flex-wrap: wrap;
  gap: 0 1rem;
  line-height: 1.15;
}
.inline li {
  flex: 1 1 18rem;
}
.inline .standing {
  min-width: 0;
}
.inline .text {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
