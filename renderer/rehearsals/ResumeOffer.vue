<script setup lang="ts">
import { X } from '@lucide/vue'
import { formatUtc } from '@shared/time/utc'
import { call, useTopic } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { formatAge } from './describe'
import { useRehearsals } from './store'

const offer = useTopic('resumeOffer')
const clock = useClock()
const rehearsals = useRehearsals()
</script>

<template>
  <section v-if="offer?.details && !clock.replaying" class="row" aria-label="Last rehearsal">
    <StatusMark level="standby" />
    <p class="truncate">
      Your last rehearsal, <b>{{ offer.details.name }}</b>, stopped at
      <span class="mono">{{ formatUtc(offer.details.endS) }}</span>
      <span class="muted"> (saved {{ formatAge(offer.savedMs) }})</span>
    </p>
    <button type="button" class="primary" @click="rehearsals.resume(offer.id)">Resume it</button>
    <button type="button" @click="rehearsals.isListOpen = true">Choose another…</button>
    <span class="grow" />
    <button
      type="button"
      class="icon"
      aria-label="Stay in the new rehearsal"
      @click="call('rehearsals.declineOffer')"
    >
      <X />
    </button>
  </section>
</template>

<style scoped>
section {
  --control-height: 1.75rem;
  padding: 0.2rem 0.7rem 0.2rem 1rem;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
</style>
