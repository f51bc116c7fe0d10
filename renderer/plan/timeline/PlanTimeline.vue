<script setup lang="ts">
/** Lanes on one axis of spacecraft time. For any moment under the pointer it gives the other two times. */
import { useMouseInElement } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import PanelCard from '../../common/PanelCard.vue'
import SegmentedControl from '../../common/SegmentedControl.vue'
import { useContact } from '../../pass/contact'
import PlanPassButton from '../../pass/PlanPassButton.vue'
import { timeTicks } from '../../plots/time-ticks'
import { usePlanSession } from '../session'
import { formatNear } from '../times'
import { extent, fractionAt, leftAt } from './axis'
import { LANES, TRACK_LANES } from './lanes'
import { readingOf } from './reading'
import { REACHES_S, useSpan, type Reach } from './use-span'

const TICK_PX = 110

const session = usePlanSession()
const { reach, span, onWheel } = useSpan(session)
const { elementX, elementWidth, isOutside } = useMouseInElement(useTemplateRef<HTMLElement>('backdrop'))

const contact = useContact()
const lanes = computed(() => (contact.view ? [...LANES, ...TRACK_LANES] : LANES))
const timeline = computed(() => session.review?.timeline ?? null)
const fraction = computed(() => elementX.value / (elementWidth.value || 1))
const ticks = computed(() => timeTicks(span.value, Math.max(2, (elementWidth.value || 800) / TICK_PX)))
const pointedS = computed(() =>
  isOutside.value
    ? null
    : Math.round(span.value.fromS + fraction.value * (span.value.toS - span.value.fromS)),
)

/** A label at either end would be cut in two. */
const hasRoom = (timeS: number): boolean =>
  (0.5 - Math.abs(fractionAt(span.value, timeS) - 0.5)) * elementWidth.value > TICK_PX / 4
const reading = computed(() => {
  if (!timeline.value) return ''
  return session.isAwaited ? 'Out of date until the review ends.' : readingOf(timeline.value, pointedS.value)
})
</script>

<template>
  <PanelCard title="Forecast, in spacecraft time">
    <template #actions>
      <span class="figures small truncate" data-reading>{{ reading }}</span>
      <SegmentedControl
        v-model="reach"
        label="Reach of the timeline"
        :options="Object.keys(REACHES_S) as Reach[]"
      />
      <PlanPassButton />
    </template>
    <div
      v-if="timeline"
      class="lanes grow"
      :class="{ outdated: session.isAwaited }"
      :style="{ gridTemplateRows: `1.2rem ${lanes.map(({ height }) => height).join(' ')} 1.1rem` }"
      @wheel.prevent="onWheel($event, fraction)"
    >
      <div ref="backdrop" class="backdrop">
        <span v-for="{ value, label } in ticks" :key="value" class="tick" :style="leftAt(span, value)"
          ><time v-if="hasRoom(value)">{{ label }}</time></span
        >
        <span class="closed" :style="extent(span, span.fromS, timeline.horizonS)" />
        <span class="rule now" :style="leftAt(span, timeline.nowS)"><b>Now</b></span>
        <span class="rule horizon" :style="leftAt(span, timeline.horizonS)">
          <b>Horizon {{ formatNear(timeline.horizonS, timeline.nowS) }}: nothing earlier can be changed</b>
        </span>
        <span v-if="pointedS !== null" class="rule" :style="leftAt(span, pointedS)" />
      </div>
      <template v-for="({ title, component, props }, at) in lanes" :key="title">
        <span class="title muted small" :style="{ gridRow: at + 2 }">{{ title }}</span>
        <component
          :is="component"
          v-bind="props"
          class="lane"
          role="group"
          :aria-label="title"
          :style="{ gridRow: at + 2 }"
          :timeline="timeline"
          :span="span"
        />
      </template>
    </div>
    <p v-else class="empty">{{ session.review ? 'There is no telemetry to forecast from yet.' : '' }}</p>
  </PanelCard>
</template>

<style scoped>
.lanes {
  display: grid;
  grid-template-columns: 5.8rem minmax(0, 1fr);
  min-height: min-content;
}
.outdated {
  filter: grayscale(1);
}
.backdrop,
.lane {
  position: relative;
  grid-column: 2;
  overflow: clip;
}
.backdrop {
  grid-row: 1 / -1;
  font-size: 0.8rem;
}
.lane,
.title {
  border-top: 1px solid var(--line);
}
.title {
  display: grid;
  grid-column: 1;
  align-content: center;
}
.backdrop > span {
  position: absolute;
  inset-block: 1.2rem 1.1rem;
}
.tick {
  border-left: 1px solid var(--line);
}
.tick time {
  position: absolute;
  top: 100%;
  color: var(--muted);
  white-space: nowrap;
  translate: -50%;
}
.closed {
  background: repeating-linear-gradient(135deg, var(--line) 0 1px, transparent 1px 7px);
}
.rule {
  border-left: 1px solid var(--muted);
}
.backdrop > :is(.now, .horizon) {
  top: 0;
}
.rule b {
  position: absolute;
  padding: 0 0.3rem;
  font-weight: 600;
  white-space: nowrap;
}
.now {
  border-color: var(--text);
}
.now b {
  right: 0;
}
.horizon {
  border-left: 2px solid var(--accent);
  color: var(--accent);
}
</style>
