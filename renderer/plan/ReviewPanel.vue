<script setup lang="ts">
import { Send } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { isUnderWay } from '@shared/procedure/results'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import { verdictOn } from '@shared/records/review'
import { call } from '../api/connection'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import FindingList from './FindingList.vue'
import ReleaseDialog from './ReleaseDialog.vue'
import { usePlanSession } from './session'
import { describeOutage } from './timeline/spans'
import { shifted } from './times'

/** Time to look the plan over again before its first row is due. */
const FRESH_START_S = 300

const clock = useClock()
const session = usePlanSession()
const isReleasing = ref(false)

const isFlying = computed(() => isUnderWay(session.plan?.release?.status ?? 'stopped'))
const timeline = computed(() => session.review?.timeline ?? null)
const verdict = computed(() => {
  const { review } = session
  return review && Object.keys(review.times).length > 0
    ? verdictOn(review.findings, timeline.value?.doubts ?? [])
    : null
})
const outages = computed(() => timeline.value?.outages.filter(({ cause }) => cause !== 'retune') ?? [])

/** For a plan whose times have gone by, or belong to another date: how far to move it. */
const offS = computed(() => {
  if (!timeline.value || clock.replaying) return null
  const { nowS, horizonS } = timeline.value
  const spareS = Math.min(
    ...session.rows.flatMap(({ sendS, storedS }) => [
      (sendS ?? Infinity) - nowS,
      (storedS ?? Infinity) - horizonS,
    ]),
  )
  const isOff = spareS < 0 || (spareS > LONGEST_FORECAST_S && spareS < Infinity)
  return isOff ? Math.ceil(FRESH_START_S - spareS) : null
})

const move = (byS: number): Promise<void> =>
  call('plan.time', { timings: session.rows.map((row) => shifted(row, byS)) })

// What was approved for one history must not go into another.
watch([() => clock.historyId, () => clock.canCommand], () => (isReleasing.value = false))
</script>

<template>
  <PanelCard title="Review">
    <template #actions>
      <button
        type="button"
        class="primary"
        :disabled="!clock.canCommand || session.rows.length === 0 || isFlying"
        :title="isFlying ? 'The last plan is still under way' : undefined"
        @click="isReleasing = true"
      >
        <Send /> Release…
      </button>
    </template>
    <div class="findings stack grow" tabindex="0" role="group" aria-label="What the review found">
      <p v-if="session.problem" class="error" role="alert">{{ session.problem }}</p>
      <p v-else-if="clock.replaying" class="muted">
        A replay shows what the ground expected at that moment, without the plan. Return to live to go on
        planning.
      </p>
      <p v-else-if="session.isAwaited" class="muted">The plan is being reviewed.</p>
      <StatusMark
        v-else-if="verdict"
        role="status"
        aria-label="Verdict"
        :level="verdict.level"
        :aria-busy="!session.isCurrent"
      >
        <b>{{ verdict.text }}</b>
      </StatusMark>
      <p v-else class="muted">No row is waiting to be judged.</p>
      <button v-if="offS !== null" type="button" @click="move(offS)">
        Move the plan to begin in five minutes
      </button>
      <FindingList v-if="session.review" :review="session.review" />
      <p v-for="(outage, at) in outages" :key="at" class="muted small">
        {{ describeOutage(outage, timeline?.nowS ?? 0) }}
      </p>
    </div>
    <ReleaseDialog v-if="isReleasing" @close="isReleasing = false" />
  </PanelCard>
</template>

<style scoped>
.findings {
  overflow: auto;
}
</style>
