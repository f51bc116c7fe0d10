<script setup lang="ts">
/** Offers the guided pass on the first start alone, in the rail, where it covers nothing. */
import { Compass } from '@lucide/vue'
import { whenever } from '@vueuse/core'
import { ref } from 'vue'
import { call, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import RailButton from '../shell/RailButton.vue'
import { useGuide } from './store'

const clock = useClock()
const guide = useGuide()
const stored = useTopic('guide')
const isOffered = ref(false)

whenever(
  () => stored.value?.isOffered,
  () => {
    isOffered.value = true
    // If that cannot be saved, the offer only comes again.
    call('guide.withdrawOffer').catch(() => undefined)
  },
)
whenever(
  () => guide.stepNumber !== null,
  () => (isOffered.value = false),
)
</script>

<template>
  <RailButton
    v-if="isOffered && clock.instructing"
    class="offer"
    :icon="Compass"
    label="New here?"
    title="Take a five-minute guided pass"
    @click="guide.begin"
  />
</template>

<style scoped>
button.quiet.offer {
  border-color: var(--accent);
  color: var(--accent);
}
</style>
