<script setup lang="ts">
import { RotateCcw } from '@lucide/vue'
import type { StatusLevel } from '@shared/dictionary/events'
import { ARRAYS, MEMORIES, type ArrayName } from '@shared/dictionary/hardware'
import { useTopic } from '../api/connection'
import { useCommanding } from '../commanding/store'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import ParameterValue from '../telemetry/ParameterValue.vue'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { useTelemetry } from '../telemetry/store'

const clock = useClock()
const telemetry = useTelemetry()
const commanding = useCommanding()
const map = useTopic('tableMap')

function agreement(array: ArrayName): { level: StatusLevel; text: string } {
  // The memory map also knows of a commit or a reset that has run since the reading was made.
  const isKnown = MEMORIES.every((memory) => (map.value?.arrays[array][memory].level ?? 'off') !== 'off')
  if (!isKnown) return { level: 'off', text: 'unknown' }
  if (telemetry.read(`TBL_${array}_EEPROM_VALID`) === 'NO') return { level: 'serious', text: 'torn' }
  const isSame = telemetry.read(`TBL_${array}_RAM_CRC`) === telemetry.read(`TBL_${array}_EEPROM_CRC`)
  return isSame ? { level: 'normal', text: 'same' } : { level: 'caution', text: 'differ' }
}
</script>

<template>
  <PanelCard title="Tables on board" class="processor">
    <template #actions>
      <StaleBadge />
      <button
        type="button"
        :disabled="!clock.canCommand"
        @click="commanding.submit({ name: 'CDH_RESET', args: {} })"
      >
        <RotateCcw /> Reset processor
      </button>
    </template>
    <div class="crcs">
      <template v-for="array in ARRAYS" :key="array">
        <span>{{ array === 'FRONT' ? 'Front' : 'Back' }}</span>
        <span class="crc"
          ><span class="muted small">RAM </span><ParameterValue :name="`TBL_${array}_RAM_CRC`" hide-age
        /></span>
        <span class="crc"
          ><span class="muted small">EEPROM </span><ParameterValue :name="`TBL_${array}_EEPROM_CRC`" hide-age
        /></span>
        <StatusMark :level="agreement(array).level" class="small">{{ agreement(array).text }}</StatusMark>
      </template>
    </div>
  </PanelCard>
</template>

<style scoped>
.processor {
  flex: none;
  container-type: inline-size;
}
.crcs {
  display: grid;
  grid-template-columns: repeat(3, auto) 5.2rem;
  align-items: baseline;
  justify-content: space-between;
  gap: 0.1rem 0.4rem;
  white-space: nowrap;
}
/* The verdicts matter most, so they must not be what a narrow panel cuts off. */
@container (max-width: 27rem) {
  .crcs {
    grid-template-columns: auto 5.2rem;
  }
  .crc {
    display: none;
  }
}
</style>
