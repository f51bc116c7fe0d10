<script setup lang="ts">
import { BellOff, PencilLine } from '@lucide/vue'
import { computed } from 'vue'
import { LIMITS } from '@shared/dictionary/limits'
import { describeLimits, describeSetting } from '@shared/records/limit'
import { formatClock, formatUtc } from '@shared/time/utc'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useLimits } from './limits'

const limits = useLimits()
const rows = computed(() =>
  limits.changed.flatMap((name) => {
    const change = limits.changes[name]
    return change ? { name, change } : []
  }),
)
</script>

<template>
  <section v-if="rows.length > 0" aria-label="Changed limits">
    <h2 class="muted small">Changed limits</h2>
    <p v-for="{ name, change } in rows" :key="name" class="row">
      <time class="mono muted" :title="formatUtc(change.changedS)">{{ formatClock(change.changedS) }}</time>
      <component :is="change.limits ? PencilLine : BellOff" />
      <span class="grow">
        {{ name }} <ParameterValue :name="name" />: {{ describeSetting(name, change) }}.
        <q>{{ change.reason }}</q>
        <span v-if="LIMITS[name]" class="muted small">
          In the dictionary: {{ describeLimits(name, LIMITS[name]) }}.</span
        >
      </span>
      <button type="button" :aria-label="`Change the limits of ${name}`" @click="limits.editing = name">
        Change…
      </button>
    </p>
  </section>
</template>

<style scoped>
section {
  --control-height: 1.75rem;
  padding: 0.3rem 0.7rem;
}
h2 {
  font-weight: 600;
}
p {
  gap: 0.7rem;
  padding: 0.15rem 0;
  overflow-wrap: anywhere;
}
</style>
