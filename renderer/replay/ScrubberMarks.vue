<script setup lang="ts">
/** Alarms and notes in the upper lane, commands and events in the lower. The keyboard has its own buttons for them. */
import { Flag } from '@lucide/vue'
import { useThrottleFn } from '@vueuse/core'
import { computed, shallowRef, watch } from 'vue'
import type { Mark } from '@shared/api/archive'
import type { PlotSpan } from '@shared/api/methods/plots'
import { formatUtc } from '@shared/time/utc'
import { call, connected, useTopic } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { useReplay } from './store'

const REFRESH_MS = 1000

const { span, liveS } = defineProps<{ span: PlotSpan; liveS: number }>()
const clock = useClock()
const replay = useReplay()
const notes = useTopic('notes')
const marks = shallowRef<Mark[]>([])

async function refresh(): Promise<void> {
  if (connected.value) marks.value = await call('replay.marks', span)
}
watch([() => span.fromS, () => clock.historyId, notes, connected], useThrottleFn(refresh, 100, true), {
  immediate: true,
})
watch([() => span.toS, () => liveS], useThrottleFn(refresh, REFRESH_MS, true))

const shown = computed(() =>
  marks.value
    .filter(({ timeS }) => timeS >= span.fromS && timeS <= span.toS)
    .map((mark) => ({
      ...mark,
      left: `${(100 * (mark.timeS - span.fromS)) / Math.max(1, span.toS - span.fromS)}%`,
      title: `${formatUtc(mark.timeS)}, ${mark.kind}: ${mark.text}${mark.count > 1 ? ` (and ${mark.count - 1} more)` : ''}`,
    })),
)
</script>

<template>
  <div aria-hidden="true">
    <span
      v-for="{ kind, timeS, level, left, title } in shown"
      :key="`${kind} ${timeS}`"
      class="mark"
      :class="kind"
      :style="{ left }"
      :title="title"
      @click="replay.replayAt(timeS)"
    >
      <StatusMark v-if="kind === 'alarm' && level" :level="level" />
      <Flag v-else-if="kind === 'note'" />
    </span>
  </div>
</template>

<style scoped>
.mark {
  position: absolute;
  top: 0.05rem;
  display: grid;
  place-content: center;
  min-width: 7px;
  height: 0.9rem;
  font-size: 0.9rem;
  cursor: pointer;
  translate: -50%;
}
.mark svg.lucide {
  width: 0.85rem;
  height: 0.85rem;
  color: var(--accent);
  fill: currentColor;
}
.command,
.event {
  top: 0.9rem;
  height: 0.65rem;
}
.command {
  z-index: 1;
}
.command::before {
  content: '';
  width: 9px;
  height: 0.6rem;
  background: var(--text);
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
}
.event::before {
  content: '';
  width: 2px;
  height: 0.65rem;
  background: var(--trace-5);
}
.mark:hover {
  scale: 1.3;
}
</style>
