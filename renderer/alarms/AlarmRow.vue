<script setup lang="ts">
import { MessageSquarePlus } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import { alarmNamed } from '@shared/dictionary/limit-alarms'
import type { StandingAlarm } from '@shared/records/alarm'
import { formatClock, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import CommentForm from './CommentForm.vue'
import { needsAttention } from './store'

const SHELF_TIMES_S = { '10 minutes': 600, '1 hour': 3600, '8 hours': 28_800, '1 day': 86_400 }

const { alarm } = defineProps<{ alarm: StandingAlarm }>()
const clock = useClock()
const definition = computed(() => alarmNamed(alarm.name))
const isCommenting = ref(false)
const commentButton = useTemplateRef('commentButton')

function stopCommenting(): void {
  isCommenting.value = false
  commentButton.value?.focus()
}

const state = computed(() => {
  const { clearedS, withdrawnS, stale, doubt, shelvedUntilS, count } = alarm
  const unended = stale ? 'stale' : doubt ? 'unknown' : 'active'
  const uncleared = withdrawnS === undefined ? unended : `withdrawn ${formatClock(withdrawnS)}`
  const now = clearedS !== null ? `cleared ${formatClock(clearedS)}` : uncleared
  return [
    now,
    count > 1 && `${count} times`,
    shelvedUntilS !== null && `shelved until ${formatClock(shelvedUntilS)}`,
  ]
    .filter(Boolean)
    .join(', ')
})

const shelve = (durationS: number): Promise<void> => call('alarms.shelve', { name: alarm.name, durationS })
</script>

<template>
  <li :class="{ fresh: needsAttention(alarm) }">
    <time class="mono muted" :title="formatUtc(alarm.raisedS)">{{ formatClock(alarm.raisedS) }}</time>
    <div class="grow">
      <p class="row">
        <StatusMark class="title" :level="alarm.level">{{ definition.title }}</StatusMark>
        <span class="state small">{{ state }}</span>
        <span class="mono muted small truncate" :title="alarm.detail">{{ alarm.detail }}</span>
      </p>
      <p class="small">
        <span class="muted">{{ definition.meaning }}</span> {{ definition.firstAction }}
      </p>
      <p v-if="alarm.doubt && !alarm.stale" class="small">It cannot clear while {{ alarm.doubt }}.</p>
      <p v-if="alarm.withdrawnS !== undefined" class="small">
        A change of its limit ended it. Its cause was not seen to go.
      </p>
      <p v-for="({ timeS, text }, at) in alarm.comments" :key="at" class="small comment">
        <time class="mono muted" :title="formatUtc(timeS)">{{ formatClock(timeS) }}</time> <q>{{ text }}</q>
      </p>
      <CommentForm v-if="isCommenting && clock.canCommand" :name="alarm.name" @close="stopCommenting" />
    </div>
    <fieldset class="row" :disabled="!clock.canCommand">
      <button
        ref="commentButton"
        type="button"
        class="icon"
        :aria-label="`Comment on ${definition.title}`"
        title="Comment"
        @click="isCommenting = !isCommenting"
      >
        <MessageSquarePlus />
      </button>
      <button
        v-if="alarm.acknowledgedS === null"
        type="button"
        @click="call('alarms.acknowledge', { names: [alarm.name] })"
      >
        Acknowledge
      </button>
      <button v-if="alarm.shelvedUntilS !== null" type="button" @click="shelve(0)">Unshelve</button>
      <select
        v-else
        :aria-label="`Shelve ${definition.title}`"
        @change="shelve(Number(($event.target as HTMLSelectElement).value))"
      >
        <option selected disabled>Shelve…</option>
        <option v-for="(durationS, text) in SHELF_TIMES_S" :key="text" :value="durationS">{{ text }}</option>
      </select>
    </fieldset>
  </li>
</template>

<style scoped>
li {
  --control-height: 1.75rem;
  display: flex;
  align-items: start;
  gap: 0.9rem;
  padding: 0.25rem 0.7rem;
  border-bottom: 1px solid var(--line);
}
li.fresh {
  background: var(--raised);
  box-shadow: inset 3px 0 var(--accent);
}
.comment {
  overflow-wrap: anywhere;
}
.fresh .title {
  font-weight: 600;
}
.title,
.state,
fieldset {
  flex: none;
}
.state {
  padding: 0 0.4rem;
  border: 1px solid var(--line);
  border-radius: 3px;
}
fieldset {
  align-self: center;
}
</style>
