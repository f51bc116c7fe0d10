<script setup lang="ts">
import { computed } from 'vue'
import type { Gap } from '@shared/api/passes'
import { RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import { describeCommand, storedIn } from '@shared/records/command'
import { formatClock, formatUtc } from '@shared/time/utc'
import { outcomeVerdict } from '../commanding/wording'
import StatusMark from '../common/StatusMark.vue'
import { extent } from '../plan/timeline/axis'
import { useClock } from '../shell/clock'
import { eventsNote, limitsNote, missingCount } from './gap-wording'
import { startPlayback } from './playback'

const NAMED_STRETCHES = 3

const { gap } = defineProps<{ gap: Gap }>()
const clock = useClock()

const stretches = computed(() => {
  const named = gap.missing
    .slice(0, NAMED_STRETCHES)
    .map(({ fromS, toS }) => [...new Set([fromS, toS - RECORDING_PERIOD_S])].map(formatClock).join(' to '))
  const more = gap.missing.length - named.length
  return `${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}`
})
const hasReset = computed(() => gap.events.some(({ name }) => name === 'BOOTED'))
const lacksAny = computed(() => gap.missing.length > 0 || gap.eventTally === 'missing')
</script>

<template>
  <div class="report" tabindex="0" role="group" aria-label="What happened">
    <section>
      <h3>
        From {{ formatUtc(gap.onBoard.fromS) }} to {{ formatUtc(gap.onBoard.toS) }}
        <span class="muted">on board</span>
      </h3>
      <div class="held" aria-hidden="true">
        <span
          v-for="{ fromS, toS } in gap.missing"
          :key="fromS"
          :style="extent(gap.onBoard, fromS - RECORDING_PERIOD_S, toS)"
        />
      </div>
      <div class="row">
        <p class="grow small">
          <template v-if="gap.missing.length > 0"
            >Not down yet: {{ missingCount(gap) }} of {{ gap.packetCount }} housekeeping packets ({{
              stretches
            }}).</template
          >
          <template v-else
            >All {{ gap.packetCount }} housekeeping packets are down, one for each minute.</template
          >
        </p>
        <button
          v-if="lacksAny && !gap.isOpen"
          type="button"
          title="Rewind the recorder to the start of this time, and play it while lock lasts"
          :disabled="!clock.canCommand"
          @click="startPlayback(gap.onBoard.fromS)"
        >
          Play this back
        </button>
      </div>
      <p v-if="hasReset && gap.missing.length > 0" class="muted small">None is recorded during a reset.</p>
    </section>
    <section aria-label="Events on board">
      <h3>Events</h3>
      <p v-for="{ id, timeS, level, text } in gap.events" :key="id" class="line">
        <time class="mono muted" :title="formatUtc(timeS)">{{ formatClock(timeS) }}</time>
        <StatusMark :level="level">{{ text }}</StatusMark>
      </p>
      <p class="muted small">{{ eventsNote(gap) }}</p>
    </section>
    <section aria-label="Limits broken">
      <h3>Limits broken</h3>
      <p v-for="{ id, fromS, toS, level, name, detail } in gap.excursions" :key="id" class="line">
        <time class="mono muted" :title="formatUtc(fromS)">{{ formatClock(fromS) }}</time>
        <StatusMark :level="level"
          ><span
            ><span class="mono">{{ name }}</span>
            <span class="muted">{{ detail }}; last seen {{ formatClock(toS) }}</span></span
          ></StatusMark
        >
      </p>
      <p class="muted small">{{ limitsNote(gap) }}</p>
    </section>
    <section aria-label="Commands due">
      <h3>Commands due</h3>
      <p v-for="{ dueS, record } in gap.commands" :key="record.id" class="line">
        <time class="mono muted" :title="formatUtc(dueS)">{{ formatClock(dueS) }}</time>
        <StatusMark :level="outcomeVerdict(record).level"
          ><span
            ><span class="mono">{{
              describeCommand(storedIn(record.command)?.command ?? record.command)
            }}</span>
            <span class="muted">
              — {{ record.effect === 'stored' ? 'not yet known' : outcomeVerdict(record).text
              }}{{ record.reason ? `: ${record.reason}` : '' }}</span
            ></span
          ></StatusMark
        >
      </p>
      <p v-if="gap.commands.length === 0" class="muted small">This console sent none to run in this time.</p>
    </section>
  </div>
</template>

<style scoped>
.report {
  --control-height: 1.8rem;
  display: grid;
  align-content: start;
  gap: 0.7rem;
  overflow: auto;
  padding: 0.5rem 0.9rem;
}
h3 {
  margin-bottom: 0.15rem;
  font-size: 1rem;
  font-weight: 600;
}
h3 span {
  font-weight: 400;
}
.held {
  position: relative;
  height: 0.7rem;
  margin: 0.3rem 0;
  outline: 1px solid var(--line-strong);
  background: var(--accent);
}
.held span {
  position: absolute;
  inset-block: 0;
  background: repeating-linear-gradient(135deg, var(--line-strong) 0 1px, var(--panel) 1px 6px);
}
.line {
  display: grid;
  grid-template-columns: 5.2rem minmax(0, 1fr);
  align-items: baseline;
  overflow-wrap: anywhere;
}
</style>
