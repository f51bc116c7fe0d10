<script setup lang="ts">
import { computed } from 'vue'
import { hexDigits } from '@shared/text/numbers'
import { formatClock } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import type { Row } from './rows'
import { fieldsOf } from './word-fields'

const TITLES = { command: 'Command', status: 'Status', data: 'Data, stick: phase' }

const { row } = defineProps<{ row: Row }>()
const fields = computed(() => fieldsOf(row.words))
</script>

<template>
  <div class="detail stack grow" tabindex="0" role="group" aria-label="Words">
    <p class="row">
      <StatusMark :level="row.level" class="grow">{{ row.outcome }}</StatusMark>
      <span class="muted small figures"
        >{{ formatClock(row.timeS) }} · bus {{ row.bus }} · {{ row.lengthUs }} µs</span
      >
    </p>
    <div v-for="({ role, bits, parity, isGood }, at) in row.words" :key="at">
      <p class="row">
        <b class="mono">{{ hexDigits(bits, 4) }}</b>
        <span class="muted small grow">{{ TITLES[role] }}</span>
        <StatusMark v-if="!isGood" level="serious" class="small">bad parity</StatusMark>
      </p>
      <div class="fields">
        <span
          v-for="({ digits, meaning }, place) in fields[at]"
          :key="place"
          :style="{ flex: digits.length + 1 }"
        >
          <span class="mono">{{ digits }}</span><span class="muted small">{{ meaning }}</span>
        </span>
        <span class="parity"
          ><span class="mono">{{ parity }}</span
          ><span class="muted small">parity</span></span
        >
      </div>
    </div>
    <p v-if="row.responseTimeUs === null" class="muted small">
      No status word came. A terminal is silent when it is dark, its bus is dead, or a word reached it
      damaged.
    </p>
  </div>
</template>

<style scoped>
.detail {
  overflow: auto;
  padding: 0 0.7rem 0.6rem;
}
.detail > * {
  flex: none;
}
.fields {
  display: flex;
  gap: 2px;
  margin-top: 0.15rem;
}
.fields > span {
  display: grid;
  padding: 0.2rem 0;
  border-radius: 3px;
  background: var(--page);
  line-height: 1.25;
  text-align: center;
  white-space: nowrap;
}
.parity {
  flex: 0 0 3.2rem;
}
</style>
