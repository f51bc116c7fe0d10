<script setup lang="ts">
/** Each stick's measured phase as a phasor: 0° points right, and phase rises anticlockwise. */
import { STICKS, type ArrayName } from '@shared/dictionary/hardware'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useTelemetry } from '../telemetry/store'

const { array } = defineProps<{ array: ArrayName; colour: string }>()
const { read } = useTelemetry()
const phaseDeg = (stick: (typeof STICKS)[number]): number | null => read(`GSE_${array}_PHASE_${stick}`)
</script>

<template>
  <ol
    :aria-label="`Measured phases of the ${array.toLowerCase()} sticks`"
    :style="{ color: `var(--${colour})` }"
  >
    <li v-for="stick in STICKS" :key="stick" class="small">
      <span class="muted">{{ array[0] }}{{ stick }}</span>
      <svg viewBox="-11 -11 22 22" aria-hidden="true">
        <circle r="10" />
        <path
          v-if="phaseDeg(stick) !== null"
          d="M0 0H9.5"
          :transform="`rotate(${-(phaseDeg(stick) ?? 0)})`"
        />
      </svg>
      <ParameterValue class="phase" :name="`GSE_${array}_PHASE_${stick}`" hide-age />
    </li>
  </ol>
</template>

<style scoped>
ol {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  padding: 0.3rem 0 0;
  border-top: 1px solid var(--line);
}
li {
  display: grid;
  justify-items: center;
  gap: 0.1rem;
}
svg {
  width: 2.4rem;
}
circle {
  fill: var(--page);
  stroke: var(--line-strong);
  stroke-width: 0.6;
}
path {
  stroke: currentcolor;
  stroke-width: 1.6;
  stroke-linecap: round;
}
.phase:not(.stale) {
  color: var(--text);
}
</style>
