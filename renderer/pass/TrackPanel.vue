<script setup lang="ts">
/** Where this track stands, and what comes next. */
import { computed, useTemplateRef, watch } from 'vue'
import { formatFixed } from '@shared/text/numbers'
import { formatClock, formatDay, formatDuration, formatUtc } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import PanelActions from '../common/PanelActions.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { lockLamp } from '../shell/lamps'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { useTelemetry } from '../telemetry/store'
import { useContact } from './contact'
import NoTracks from './NoTracks.vue'

const clock = useClock()
const telemetry = useTelemetry()
const contact = useContact()
const view = useTopic('pass')
const list = useTemplateRef('list')

const next = computed(() => view.value?.events.find(({ timeS }) => timeS > clock.timeS))
const lock = computed(() => lockLamp(telemetry, contact.silence))
const standing = computed(() => {
  const { fromS = 0, toS = 0 } = view.value?.pass ?? {}
  return clock.timeS < fromS ? 'Next track' : clock.timeS < toS ? 'This track' : 'Last track'
})

watch([next, list], () => list.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})
</script>

<template>
  <div v-if="view" class="track grow">
    <PanelActions><StaleBadge of="DSN_DSS" /></PanelActions>
    <div class="countdown">
      <template v-if="next">
        <span class="muted small">Predicted next, at {{ formatClock(next.timeS) }}</span>
        <span class="mono left" role="timer">{{ formatDuration(next.timeS - clock.timeS) }}</span>
        <b>{{ next.text }}</b>
      </template>
      <b v-else>No track is left in this scenario.</b>
    </div>
    <dl class="now">
      <dt>Dish</dt>
      <dd>{{ contact.dish }}</dd>
      <dt>Downlink</dt>
      <dd>
        <StatusMark :level="lock.level" :title="lock.title">{{ lock.text }}</StatusMark>
        <span v-if="lock === contact.silence" class="muted">, as predicted</span>
      </dd>
      <template v-if="contact.uplink">
        <dt>Uplink</dt>
        <dd>
          <StatusMark class="figures" :level="contact.uplink.level" :title="contact.uplink.title">{{
            contact.uplink.text
          }}</StatusMark>
        </dd>
      </template>
    </dl>
    <p class="heading small">
      <b>{{ standing }}: DSS-{{ view.pass.dss }}, {{ view.complex }}</b>
      <span class="muted"
        >{{ formatDay(view.pass.fromS) }}, up to {{ formatFixed(view.pass.maxElevationDeg, 0) }}°. Predicted
        times at Earth:</span
      >
    </p>
    <ol ref="list" tabindex="0" aria-label="Predicted events">
      <li
        v-for="event in view.events"
        :key="event.timeS"
        :class="{ muted: event.timeS <= clock.timeS }"
        :aria-current="event === next ? 'step' : undefined"
      >
        <time class="mono" :title="formatUtc(event.timeS)">{{ formatClock(event.timeS) }}</time>
        <span
          >{{ event.text
          }}<span v-if="formatDay(event.timeS) !== formatDay(view.pass.fromS)" class="muted small">
            (day {{ formatDay(event.timeS).slice(5) }})</span
          ></span
        >
      </li>
    </ol>
  </div>
  <NoTracks v-else>
    <p>This scenario has no tracks: one station stands at Earth's centre, and always listens.</p>
  </NoTracks>
</template>

<style scoped>
.track {
  display: flex;
  flex-direction: column;
  overflow: auto;
}
.countdown,
.heading {
  display: grid;
  padding: 0.6rem 0.8rem;
}
.countdown {
  line-height: 1.25;
}
.left {
  font-size: 2.5rem;
  font-weight: 300;
  line-height: 1.15;
}
b {
  font-weight: 600;
}
.countdown b {
  color: var(--accent);
  font-size: 1.1rem;
}
.now {
  display: grid;
  grid-template-columns: 5.4rem 1fr;
  gap: 0.15rem 0;
  padding: 0.55rem 0.8rem;
  border-block: 1px solid var(--line);
}
dt {
  color: var(--muted);
}
.heading {
  padding-bottom: 0.3rem;
}
ol {
  flex: 1;
  overflow: auto;
  min-height: 4rem;
  padding: 0 0 0.4rem;
  list-style: none;
}
li {
  display: grid;
  grid-template-columns: 5.4rem 1fr;
  align-items: baseline;
  padding: 0.15rem 0.5rem 0.15rem calc(0.8rem - 3px);
  border-left: 3px solid transparent;
}
li[aria-current] {
  border-color: var(--accent);
  background: var(--raised);
}
</style>
