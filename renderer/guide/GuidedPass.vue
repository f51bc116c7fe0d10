<script setup lang="ts">
import { whenever } from '@vueuse/core'
import { computed, watch, watchEffect } from 'vue'
import { useTopic } from '../api/connection'
import { withKeys } from '../common/keys'
import { useClock } from '../shell/clock'
import { useShell } from '../shell/store'
import { useTelemetry } from '../telemetry/store'
import { STEPS } from './steps'
import { useGuide } from './store'

const clock = useClock()
const guide = useGuide()
const shell = useShell()
const { read } = useTelemetry()

const number = computed(() => guide.stepNumber ?? 0)
const step = computed(() => STEPS[number.value])
const isLast = computed(() => number.value === STEPS.length - 1)
const proofs = useTopic('guideProofs')

function leave(): void {
  guide.goTo(null)
}

/** What was begun after a proved act counts for the next step, so nobody has to wait out a light time between them. */
function next(sinceS: number | null = null): void {
  if (isLast.value) shell.screen = 'drills'
  guide.goTo(isLast.value ? null : number.value + 1, sinceS)
}

watch(
  step,
  (now) => {
    if (now) shell.screen = now.screen
    if (now?.focus === 'beam') shell.show('beam')
  },
  { immediate: true },
)
watch(
  [proofs, () => guide.place, () => clock.historyId, () => clock.replaying],
  ([proved, { step: at, sinceS, historyId }]) => {
    if (!proved || !clock.ready || clock.replaying || at === null) return
    if (sinceS === null || historyId !== clock.historyId) return guide.goTo(at, proved.timeS)
    const actS = step.value?.act ? proved.actsS[step.value.act] : null
    if (actS !== null && actS >= sinceS) next(actS)
  },
  { immediate: true },
)
whenever(() => clock.ready && !clock.instructing, leave, { immediate: true })
watchEffect((onCleanup) => {
  const { dataset } = document.documentElement
  dataset.guide = step.value?.focus ?? ''
  onCleanup(() => delete dataset.guide)
})
</script>

<template>
  <section v-if="step" class="row pass" aria-label="Guided pass">
    <span class="muted figures count">{{ number + 1 }} of {{ STEPS.length }}</span>
    <p class="grow" role="status">
      <b>{{ step.title }}.</b> {{ step.text(read) }}
      <span v-if="step.line" class="muted"
        >Or type <code>{{ step.line(read) }}</code> below.</span
      >
      <b v-if="step.act && clock.paused"> The clock is paused: {{ withKeys('Alt+P') }} runs it.</b>
    </p>
    <button type="button" :class="{ primary: !step.act }" @click="next()">
      {{ isLast ? 'Show the drills' : step.act ? 'Skip this step' : 'Next' }}
    </button>
    <button type="button" @click="leave">Leave the pass</button>
  </section>
</template>

<style scoped>
.pass {
  padding: 0.25rem 0.7rem 0.25rem 1rem;
  border-bottom: 1px solid var(--accent);
  background: var(--raised);
}
.count {
  width: 4.6rem;
}
</style>

<style>
/* Panels are found by the names that a screen reader hears, so they need know nothing of the pass. */
[data-guide='beam'] main [role='region'][aria-label='Beam'],
[data-guide='steering'] main section[aria-label='Steering'],
[data-guide='inhibit'] main section[aria-label='Inhibit'],
[data-guide='upload'] main section[aria-label='Workbench'] {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
</style>
