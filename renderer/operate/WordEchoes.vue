<script setup lang="ts">
/** The word sent, against what each SSPA's register reads back. */
import type { StatusLevel } from '@shared/dictionary/events'
import { SIDES, STICKS, type Side } from '@shared/dictionary/hardware'
import { stickState } from '@shared/tables/phase-word'
import StatusMark from '../common/StatusMark.vue'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useTelemetry } from '../telemetry/store'

const { read, isStale } = useTelemetry()

function verdict(side: Side): { level: StatusLevel; text: string } {
  const sent = read('PAC_WORD')
  const echo = read(`SSPA_${side}_ECHO`)
  if (sent === null || isStale('PAC_WORD')) return { level: 'off', text: 'stale' }
  if (read(`SSPA_${side}_MODE`) === 'OFF') return { level: 'off', text: 'off' }
  if (echo === null) return { level: 'serious', text: 'silent' }
  const [first, ...others] = STICKS.filter((stick) => stickState(echo, stick) !== stickState(sent, stick))
  if (first === undefined) return { level: 'normal', text: 'matches' }
  return { level: 'serious', text: others.length > 0 ? 'differs' : `stick ${first} differs` }
}
</script>

<template>
  <div class="echoes">
    <div>
      <span class="muted small">Word sent{{ read('XPDR_ACTIVE') === 'B' ? ', inverted for B' : '' }}</span>
      <ParameterValue name="PAC_WORD" hide-age />
    </div>
    <div v-for="side in SIDES" :key="side">
      <StatusMark class="muted small" :level="verdict(side).level"
        >Echo {{ side }} {{ verdict(side).text }}</StatusMark
      >
      <ParameterValue :name="`SSPA_${side}_ECHO`" hide-age />
    </div>
  </div>
</template>

<style scoped>
.echoes {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr));
  gap: 0.2rem 0;
  font-size: 1.12rem;
  line-height: 1.25;
  white-space: nowrap;
}
.echoes > div {
  display: grid;
}
</style>
