<script setup lang="ts">
/** Until when the station's queue must wait. */
import { computed } from 'vue'
import { useClock } from '../shell/clock'
import { useContact } from './contact'
import { waitText } from './wording'

const clock = useClock()
const contact = useContact()
const text = computed(
  () => contact.view && contact.uplink && waitText(contact.view, contact.uplink, clock.timeS),
)
</script>

<template>
  <span v-if="text" class="muted small figures truncate" :title="text">{{ text }}</span>
</template>
