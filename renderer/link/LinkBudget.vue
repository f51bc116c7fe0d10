<script setup lang="ts">
import { computed } from 'vue'
import { estimateLink, type LinkPicture } from '@shared/physics/link-estimate'
import type { Calibration } from '@shared/tables/calibration'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { receiveTerms, transmitTerms } from './budget-terms'

const { picture, calibration } = defineProps<{ picture: LinkPicture; calibration: Calibration }>()
const columns = computed(() => {
  const link = estimateLink(picture, calibration)
  return link && [transmitTerms(link.eirp), receiveTerms(picture, link)]
})
</script>

<template>
  <section v-if="columns" class="budget" aria-label="Link budget">
    <dl v-for="(terms, column) in columns" :key="column">
      <div
        v-for="{ label, text, unit, note, isSum } in terms"
        :key="label"
        :class="{ sum: isSum }"
        :title="note"
      >
        <dt class="truncate">{{ label }}</dt>
        <dd class="mono predicted">
          {{ text }} <span class="unit">{{ unit }}</span>
        </dd>
      </div>
      <div v-if="column === 1" class="sum">
        <dt>Received</dt>
        <dd class="received"><ParameterValue name="DSN_RX_POWER" hide-age /></dd>
      </div>
    </dl>
  </section>
  <p v-else class="empty">Nothing radiates. Set an SSPA to an array or to LUMPED.</p>
</template>

<style scoped>
.budget {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1.2fr);
  gap: 1.2rem;
  padding: 0.3rem 0.7rem 0.5rem;
}
dl div {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 0.4rem;
  line-height: clamp(1.35rem, 2.5vh, 2rem);
}
dt {
  color: var(--muted);
}
dd {
  white-space: nowrap;
}
.unit {
  display: inline-block;
  width: 5ch;
}
.received {
  padding-right: calc(2 * 0.6 * 0.94em);
}
.sum {
  box-shadow: 0 -1px var(--line);
  font-weight: 600;
}
.sum dt {
  color: var(--text);
}
</style>
