<script setup lang="ts">
/** What happened while we were out of contact? */
import { computed, ref } from 'vue'
import { formatDuration, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useContact } from './contact'
import { gapVerdict } from './gap-wording'
import GapReport from './GapReport.vue'
import NoTracks from './NoTracks.vue'
import { useAnswer } from './use-answer'

const contact = useContact()
const { answer: gaps, problem } = useAnswer(
  () => Boolean(contact.view),
  () => call('passes.gaps'),
)
const chosenS = ref<number | null>(null)
const chosen = computed(() => {
  const all = gaps.value ?? []
  return all.find(({ fromS }) => fromS === chosenS.value) ?? all.find(({ isOpen }) => !isOpen) ?? all[0]
})
</script>

<template>
  <NoTracks v-if="!contact.view"
    ><p>Only a scenario with tracks has a recorder to catch up from.</p></NoTracks
  >
  <p v-else-if="problem" class="empty error" role="alert">{{ problem }}</p>
  <div v-else-if="chosen" class="gaps grow">
    <ul aria-label="Times out of contact">
      <li v-for="gap in gaps" :key="gap.fromS">
        <button type="button" class="quiet" :aria-pressed="gap === chosen" @click="chosenS = gap.fromS">
          <time class="mono">{{ formatUtc(gap.fromS) }}</time>
          <span class="small figures"
            >for {{ formatDuration(gap.toS - gap.fromS) }}{{ gap.wasExpected ? '' : ', unforeseen' }}</span
          >
          <StatusMark class="small" :level="gapVerdict(gap).level">{{ gapVerdict(gap).text }}</StatusMark>
        </button>
      </li>
    </ul>
    <GapReport :gap="chosen" />
  </div>
  <p v-else class="empty">
    {{ gaps ? 'Lock has not been lost for a minute or more in the last week.' : '' }}
  </p>
</template>

<style scoped>
.gaps {
  display: grid;
  grid-template: minmax(0, 1fr) / 14rem minmax(0, 1fr);
}
ul {
  overflow: auto;
  padding: 0.3rem;
  border-right: 1px solid var(--line);
  list-style: none;
}
button {
  display: grid;
  justify-content: start;
  gap: 0;
  width: 100%;
  height: auto;
  padding: 0.35rem 0.5rem;
  text-align: left;
  white-space: normal;
}
</style>
