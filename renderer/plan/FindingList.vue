<script setup lang="ts">
/** Every finding with its time, and what the forecast has reason to doubt. */
import { computed } from 'vue'
import type { PlanReview, RowFinding } from '@shared/api/plan'
import { FINDING_LEVELS, isObjection } from '@shared/records/review'
import StatusMark from '../common/StatusMark.vue'
import { usePlanSession } from './session'
import { formatNear } from './times'

const { review } = defineProps<{ review: PlanReview }>()
const session = usePlanSession()
const inOrder = computed(() =>
  [...review.findings].sort((a, b) => +isObjection(b) - +isObjection(a) || a.timeS - b.timeS),
)

function placeOf({ rowId, timeS, timeBase }: RowFinding): string {
  const at = session.rows.findIndex(({ id }) => id === rowId)
  const time = `${formatNear(timeS, review.timeline?.nowS ?? 0)} ${timeBase === 'earth' ? 'on Earth' : 'on board'}`
  return `${time}, ${at < 0 ? 'released row' : `row ${at + 1}`}`
}
</script>

<template>
  <ul class="stack" aria-label="Findings">
    <li v-for="(finding, at) in inOrder" :key="at" @click="session.chosenId = finding.rowId">
      <StatusMark :level="FINDING_LEVELS[finding.kind]">
        <span>
          <b class="figures">{{ placeOf(finding) }}</b> <code class="muted">{{ finding.step }}</code><br />
          {{ finding.text }}
        </span>
      </StatusMark>
    </li>
    <li v-for="doubt in review.timeline?.doubts" :key="doubt">
      <StatusMark level="caution">{{ doubt }}</StatusMark>
    </li>
  </ul>
</template>

<style scoped>
ul {
  flex: none;
  padding: 0;
  list-style: none;
  overflow-wrap: anywhere;
}
</style>
