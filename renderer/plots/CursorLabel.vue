<script setup lang="ts">
/** The cursor's time and the marks beside it. A pinned cursor also offers a replay from there. */
import { History, X } from '@lucide/vue'
import { computed } from 'vue'
import { gravityOf } from '@shared/plots/gravity'
import { BASE_ABBREVIATIONS, BASE_NAMES } from '@shared/time/bases'
import { formatClock, formatUtc } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import { useReplay } from '../replay/store'
import { useClock } from '../shell/clock'
import { delayAtS, isForeseen, type Frame } from './frame'
import { describeJourney, type NearMarks } from './marks'

const { frame, timeS } = defineProps<{ frame: Frame; timeS: number; near: NearMarks; pinned: boolean }>()
defineEmits<{ release: [] }>()

const clock = useClock()
const replay = useReplay()
/** A replay goes by the ground's clock. */
const receivedS = computed(() => timeS + (frame.base === 'earth' ? 0 : delayAtS(frame, timeS)))
</script>

<template>
  <div class="label small" :class="{ pinned }" role="group" aria-label="Cursor">
    <template v-for="(item, at) in near.items" :key="at"
      ><div class="row">
        <time class="muted mono">{{ formatClock(item.timeS) }}</time>
        <StatusMark :level="item.level" class="grow"
          ><span :class="gravityOf(item) > 0 ? 'whole' : 'truncate'">{{ item.text }}</span></StatusMark
        >
      </div>
      <div
        v-if="item.journey && item.journey.arrivalS > item.journey.leftS + 1"
        class="journey muted figures"
      >
        {{ describeJourney(item.journey) }}
      </div>
    </template>
    <div v-if="near.more > 0" class="muted">and {{ near.more }} more; zoom in to see them</div>
    <div class="row">
      <time class="mono" :aria-live="pinned ? 'polite' : 'off'">{{ formatUtc(timeS) }}</time>
      <span class="muted grow" :title="BASE_NAMES[frame.base]"
        >{{ BASE_ABBREVIATIONS[frame.base] }}<i v-if="isForeseen(frame, timeS)">, forecast</i></span
      >
      <template v-if="pinned">
        <button v-if="receivedS < clock.timeS" type="button" @click="replay.replayAt(receivedS)">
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
.journey {
  padding-left: 0.4rem;
}
/* A command's outcome ends its line, and trouble must not be cut off. */
.whole,
.journey {
  white-space: normal;
}
.pinned {
  border-color: var(--accent);
  pointer-events: auto;
}
</style>
