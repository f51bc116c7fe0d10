<script setup lang="ts">
/** The cursor's time and the marks beside it. A pinned cursor also offers a replay from there. */
import { History, X } from '@lucide/vue'
import { computed } from 'vue'
import { formatClock, formatUtc } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import { useReplay } from '../replay/store'
import { useClock } from '../shell/clock'
import type { Frame } from './frame'

const { frame, timeS, widthPx } = defineProps<{
  frame: Frame
  timeS: number
  widthPx: number
  pinned: boolean
}>()
defineEmits<{ release: [] }>()

const NEAR_PX = 6
const MAX_ITEMS = 6

const clock = useClock()
const replay = useReplay()
const near = computed(() => {
  const reachS = (NEAR_PX * (frame.toS - frame.fromS)) / widthPx
  const marks = frame.marks.filter((mark) => Math.abs(mark.timeS - timeS) <= reachS)
  const items = marks
    .flatMap(({ items }) => items)
    .sort((a, b) => a.timeS - b.timeS)
    .slice(0, MAX_ITEMS)
  return { items, more: marks.reduce((sum, { count }) => sum + count, 0) - items.length }
})
</script>

<template>
  <div class="label small" :class="{ pinned }" role="group" aria-label="Cursor">
    <div v-for="(item, at) in near.items" :key="at" class="row">
      <time class="muted mono">{{ formatClock(item.timeS) }}</time>
      <StatusMark :level="item.level" class="grow"
        ><span class="truncate">{{ item.text }}</span></StatusMark
      >
    </div>
    <div v-if="near.more > 0" class="muted">and {{ near.more }} more; zoom in to see them</div>
    <div class="row">
      <time class="mono grow" :aria-live="pinned ? 'polite' : 'off'">{{ formatUtc(timeS) }}</time>
      <template v-if="pinned">
        <button v-if="timeS < clock.timeS" type="button" @click="replay.replayAt(timeS)">
          <History /> Replay
        </button>
        <button type="button" class="icon" aria-label="Release the cursor" @click="$emit('release')">
          <X />
        </button>
      </template>
    </div>
  </div>
</template>

<style scoped>
.label {
  --control-height: 24px;
  width: max-content;
  max-width: min(30rem, 100%);
  padding: 0.15rem 0.45rem;
  border: 1px solid var(--line-strong);
  border-radius: 4px;
  background: var(--raised);
  white-space: nowrap;
}
.pinned {
  border-color: var(--accent);
  pointer-events: auto;
}
</style>
