<script setup lang="ts">
/** The attempts of the open rehearsal on one time axis, each drawn from where it forked to where it stopped. */
import { computed } from 'vue'
import type { Attempt, RehearsalDetails } from '@shared/api/archive'
import { formatUtc } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import { useRehearsals } from './store'

const { details } = defineProps<{ details: RehearsalDetails }>()
const rehearsals = useRehearsals()

const beginS = ({ parent, forkS }: Attempt): number => (parent === null ? details.startS : forkS)
const fromS = computed(() => Math.min(...details.attempts.map(beginS)))
const lengthS = computed(() => Math.max(1, ...details.attempts.map(({ endS }) => endS - fromS.value)))
const percent = (durationS: number): string => `${(100 * durationS) / lengthS.value}%`
</script>

<template>
  <section class="stack" aria-label="Attempts">
    <h3>Attempts in the open rehearsal</h3>
    <ol>
      <li
        v-for="attempt in details.attempts"
        :key="attempt.id"
        :class="{ current: attempt.id === details.attempt }"
      >
        <span>
          Attempt {{ attempt.id }}
          <span v-if="attempt.parent !== null" class="muted small">from {{ attempt.parent }}</span>
        </span>
        <span class="mono muted">{{ formatUtc(beginS(attempt)) }}</span>
        <span class="lane">
          <span
            :style="{
              left: percent(beginS(attempt) - fromS),
              width: percent(attempt.endS - beginS(attempt)),
            }"
          />
        </span>
        <span class="mono muted">{{ formatUtc(attempt.endS) }}</span>
        <StatusMark v-if="attempt.id === details.attempt" level="normal">Flying now</StatusMark>
        <button v-else type="button" @click="rehearsals.returnTo(attempt.id)">Return to it</button>
      </li>
    </ol>
  </section>
</template>

<style scoped>
section {
  --control-height: 1.8rem;
  flex: none;
  margin-top: 0.5rem;
}
h3 {
  padding: 0 0.6rem;
  color: var(--muted);
  font-size: 0.88rem;
  font-weight: 500;
}
ol {
  max-height: 11rem;
  overflow: auto;
  padding: 0;
}
li {
  display: grid;
  grid-template-columns: 9rem auto 1fr auto 7rem;
  align-items: center;
  gap: 0.8rem;
  height: 2.2rem;
  padding: 0 0.6rem;
}
li > .status {
  justify-self: end;
}
.lane {
  position: relative;
  height: 1px;
  background: var(--line);
}
.lane span {
  position: absolute;
  top: -3px;
  min-width: 7px;
  height: 7px;
  border-radius: 4px;
  background: var(--line-strong);
}
.current .lane span {
  background: var(--accent);
}
</style>
