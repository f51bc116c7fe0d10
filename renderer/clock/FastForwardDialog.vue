<script setup lang="ts">
import { ref, useId, useTemplateRef, watchPostEffect } from 'vue'
import type { Methods } from '@shared/api'
import { GOAL_KINDS, type GoalKind } from '@shared/api/clock'
import { InputError } from '@shared/input/errors'
import { formatClock, formatDuration } from '@shared/time/utc'
import { call, useTopic } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import { readMoment } from '../replay/moment'
import { useClock } from '../shell/clock'
import { useClockRun } from './store'

const WORDS: Record<GoalKind, { title: string; none: string }> = {
  answer: { title: 'Next answer', none: 'none is awaited' },
  stored: { title: 'Next stored command', none: 'none is to come' },
  event: { title: 'Next event', none: '' },
}

const emit = defineEmits<{ close: [] }>()
const clock = useClock()
const run = useClockRun()
const goals = useTopic('clockGoals')
const id = useId()
const text = ref('')
const fault = ref<string | null>(null)

// The goals come just after the dialog opens, and Enter should then take the nearest.
const list = useTemplateRef('list')
const stopFocusing = watchPostEffect(() => {
  if (!goals.value || !list.value) return
  if (text.value === '') list.value.querySelector<HTMLElement>('button:enabled')?.focus()
  stopFocusing()
})

function when(kind: GoalKind): string {
  const goal = goals.value?.[kind]
  if (!goal) return goals.value ? WORDS[kind].none : ''
  if (goal.expectedS === null) return 'waits a day at most'
  if (goal.expectedS <= clock.timeS) return 'overdue'
  return `heard at ${formatClock(goal.expectedS)}, in ${formatDuration(goal.expectedS - clock.timeS)}`
}

/** A bare time of day is its next coming. */
const typedS = (): number =>
  Math.ceil(readMoment(text.value.trim(), clock.timeS, { fromS: clock.timeS + 1, toS: Infinity }))

async function runTo(goal: () => Parameters<Methods['clock.runTo']>[0]): Promise<void> {
  try {
    await call('clock.runTo', goal())
    emit('close')
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    fault.value = error.reason
  }
}
</script>

<template>
  <ModalDialog title="Fast-forward to" :width-rem="28" @close="emit('close')">
    <div ref="list" class="stack">
      <button
        v-for="kind in GOAL_KINDS"
        :key="kind"
        type="button"
        class="goal"
        :disabled="!goals?.[kind]"
        @click="runTo(() => ({ to: kind }))"
      >
        {{ WORDS[kind].title }} <span class="muted small figures">{{ when(kind) }}</span>
      </button>
    </div>
    <form class="row" @submit.prevent="runTo(() => ({ to: 'time', timeS: typedS() }))">
      <input
        v-model="text"
        class="mono grow"
        aria-label="Time to run to"
        placeholder="+20m or 12:30"
        spellcheck="false"
        :aria-invalid="fault !== null"
        :aria-describedby="id"
        @input="fault = null"
      />
      <button :disabled="text.trim() === ''">Go</button>
    </form>
    <p v-if="fault" :id="id" class="error" role="alert">{{ fault }}</p>
    <label class="row">
      <input
        type="checkbox"
        :checked="run.pauseOnAlarm"
        @change="call('clock.pauseOnAlarm', { on: !run.pauseOnAlarm })"
      />
      Pause on a new alarm, at any speed
    </label>
  </ModalDialog>
</template>

<style scoped>
.goal {
  justify-content: space-between;
}
</style>
