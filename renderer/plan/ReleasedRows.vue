<script setup lang="ts">
/** The plan that was released last. A command's mark is the history's own, so it is green only on evidence. */
import { computed } from 'vue'
import type { ReleasedRow, ReleaseView } from '@shared/api/plan'
import { isUnderWay, RUN_LEVELS, type RunStatus } from '@shared/procedure/results'
import { runTimeS } from '@shared/records/command'
import { call } from '../api/connection'
import { outcomeVerdict, sentence, type Verdict } from '../commanding/wording'
import StatusMark from '../common/StatusMark.vue'
import { usePlanSession } from './session'
import { formatNear } from './times'

const { release } = defineProps<{ release: ReleaseView }>()
const session = usePlanSession()

const SAYINGS: Record<RunStatus, string> = {
  running: 'is under way.',
  paused: 'is paused, on the Procedures screen.',
  aborting: 'is stopping.',
  passed: 'has ended, with every row confirmed.',
  failed: 'has failed, and sends no more.',
  aborted: 'was stopped. What had left or was stored still runs.',
  stopped: 'belongs to another console, or was cut off by a rewind, a restart or another rehearsal.',
}

const isGoing = computed(() => isUnderWay(release.status))
const shown = (timeS: number | null | undefined): string =>
  typeof timeS === 'number' ? formatNear(timeS, session.review?.timeline?.nowS ?? 0) : ''

function verdictOf({ record, result }: ReleasedRow): Verdict {
  if (record && result?.status !== 'failed') return outcomeVerdict(record)
  if (result)
    return {
      level: RUN_LEVELS[result.status],
      text: result.status === 'running' ? 'under way' : result.status,
    }
  return { level: 'off', text: isGoing.value ? 'waiting' : release.runId === null ? 'not known' : 'not sent' }
}

/** The record's own times where it has them, and otherwise the forecast's. */
function timesOf({ id, sendS, storedS, record, result }: ReleasedRow): (number | null | undefined)[] {
  const planned = session.review?.times[id]
  if (!result) return [planned?.startS ?? sendS, planned?.runS ?? storedS, planned?.endS]
  if (!record) return [result.startS, storedS, result.status === 'running' ? null : result.endS]
  const foreseen = session.review?.timeline?.commands.find((command) => command.id === record.id)
  const heardS = record.effectS ?? foreseen?.heardS ?? (storedS === null ? record.answeredS : null)
  return [record.flight?.radiatedS ?? foreseen?.sentS, storedS ?? runTimeS(record) ?? foreseen?.runS, heardS]
}
</script>

<template>
  <tbody aria-label="Released">
    <tr class="heading">
      <td colspan="9">
        <div class="row">
          <StatusMark class="grow" role="status" aria-label="Release" :level="RUN_LEVELS[release.status]">
            <span
              >The plan released at {{ shown(release.releasedS) }} {{ SAYINGS[release.status] }}
              {{ release.failure && sentence(release.failure) }}</span
            >
          </StatusMark>
          <button
            v-if="isGoing && release.runId"
            type="button"
            @click="call('procedures.control', { id: release.runId, action: 'abort' })"
          >
            Stop
          </button>
          <template v-else>
            <button
              v-if="release.rows.some(({ result }) => !result)"
              type="button"
              @click="call('plan.putAway', { takesBack: true })"
            >
              Take back {{ release.runId === null ? 'all rows' : 'unsent rows' }}
            </button>
            <button type="button" @click="call('plan.putAway', { takesBack: false })">Put away</button>
          </template>
        </div>
      </td>
    </tr>
    <tr v-for="row in release.rows" :key="row.id" :data-row="row.id">
      <td colspan="2" />
      <td class="text mono truncate" :title="row.text">{{ row.text }}</td>
      <td v-for="(timeS, at) in timesOf(row)" :key="at" class="text figures muted">{{ shown(timeS) }}</td>
      <td colspan="3" :title="row.record?.reason ?? row.result?.message">
        <StatusMark class="small" :level="verdictOf(row).level">{{ verdictOf(row).text }}</StatusMark>
      </td>
    </tr>
  </tbody>
</template>

<style scoped>
.heading td {
  padding: 0.25rem 0.7rem !important;
  background: var(--raised);
}
.text {
  height: 1.8rem;
  padding-left: 0.75rem !important;
}
</style>
