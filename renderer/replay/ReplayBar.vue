<script setup lang="ts">
import { Pause, Play, Radio, SkipBack, SkipForward, Undo2 } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { ReplayView } from '@shared/api/archive'
import { SPEEDS } from '@shared/api/clock'
import { formatGrouped } from '@shared/text/numbers'
import { formatDuration, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import { withKeys } from '../common/keys'
import { SPANS_S } from '../plots/time-window'
import { useClock } from '../shell/clock'
import { stretchAround } from './moment'
import MomentField from './MomentField.vue'
import { useReplay } from './store'
import TimeScrubber from './TimeScrubber.vue'

const { view } = defineProps<{ view: ReplayView }>()
const clock = useClock()
const replay = useReplay()

const timeS = computed(() => replay.wantedS ?? clock.timeS)
const history = computed(() => ({ fromS: view.firstS, toS: view.liveS }))
const zooms = computed(() => Object.entries(SPANS_S).filter(([, spanS]) => spanS < view.liveS - view.firstS))
const lengthS = ref(Infinity)
const centreS = ref(timeS.value)
const span = computed(() => stretchAround(centreS.value, lengthS.value, history.value))

watch(lengthS, () => (centreS.value = timeS.value))
watch(timeS, (nowS) => {
  if (nowS < span.value.fromS || nowS > span.value.toS) centreS.value = nowS
})
watch(
  () => clock.historyId,
  () => (lengthS.value = Infinity),
)

function setSpeed({ target }: Event): Promise<void> {
  return call('replay.play', { speed: Number((target as HTMLSelectElement).value) })
}
</script>

<template>
  <section class="bar row" aria-label="Replay">
    <p class="title">
      <b>REPLAY</b>
      <span v-if="view.hasLive" class="figures" :title="`Live is at ${formatUtc(view.liveS)}`">
        {{ formatDuration(view.liveS - timeS) }} ago
      </span>
      <span v-else>recording</span>
    </p>
    <div class="row transport">
      <button
        type="button"
        class="icon"
        aria-label="Previous mark"
        title="Previous command, event, alarm or note"
        @click="call('replay.skip', { direction: 'back' })"
      >
        <SkipBack />
      </button>
      <button
        type="button"
        class="icon"
        :aria-label="view.playing ? 'Hold the replay' : 'Play the replay'"
        :title="view.playing ? 'Hold the replay' : 'Play the replay'"
        @click="call('replay.play', { playing: !view.playing })"
      >
        <component :is="view.playing ? Pause : Play" />
      </button>
      <button
        type="button"
        class="icon"
        aria-label="Next mark"
        title="Next command, event, alarm or note"
        @click="call('replay.skip', { direction: 'forward' })"
      >
        <SkipForward />
      </button>
      <select aria-label="Replay speed" title="Replay speed" :value="view.speed" @change="setSpeed">
        <option v-for="speed in SPEEDS" :key="speed" :value="speed">{{ formatGrouped(speed) }}×</option>
      </select>
    </div>
    <TimeScrubber
      class="grow"
      :view="view"
      :span="span"
      :time-s="timeS"
      @toggle="call('replay.play', { playing: !view.playing })"
    />
    <select
      v-model="lengthS"
      aria-label="Scrubber's span"
      title="How much of the history the scrubber covers"
    >
      <option :value="Infinity">All</option>
      <option v-for="[label, spanS] in zooms" :key="label" :value="spanS">{{ label }}</option>
    </select>
    <MomentField :time-s="timeS" :history="history" @choose="replay.replayAt" />
    <button
      v-if="clock.simulated"
      type="button"
      title="Fly on from this moment, as a new attempt"
      @click="replay.rewindTo(timeS)"
    >
      <Undo2 /> Rewind to here
    </button>
    <button
      v-if="view.hasLive"
      type="button"
      class="primary"
      :title="withKeys('Alt+L')"
      @click="replay.goLive"
    >
      <Radio /> Return to live
    </button>
  </section>
</template>

<style scoped>
.bar {
  --control-height: 1.9rem;
  height: 3.1rem;
  padding-right: 0.7rem;
  border-bottom: 1px solid var(--ghost);
  background: var(--raised);
}
.title {
  display: grid;
  align-self: stretch;
  place-content: center;
  min-width: 5.6rem;
  padding: 0 0.4rem;
  background: var(--ghost);
  color: var(--page);
  font-size: 0.82rem;
  line-height: 1.2;
  text-align: center;
  white-space: nowrap;
}
.title b {
  font-size: 1rem;
  letter-spacing: 0.08em;
}
.transport {
  flex: none;
  gap: 2px;
}
select {
  flex: none;
  padding: 0 0.2rem;
}
</style>
