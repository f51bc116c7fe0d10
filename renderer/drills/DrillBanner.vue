<script setup lang="ts">
import { ChevronDown, ChevronUp, Lightbulb, X } from '@lucide/vue'
import { ref } from 'vue'
import type { DrillView } from '@shared/api/drills'
import { describeScore, isPassed } from '@shared/drills/objective'
import { call } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'
import { useShell } from '../shell/store'
import ObjectiveList from './ObjectiveList.vue'
import { useDrills } from './store'

defineProps<{ drill: DrillView }>()
const drills = useDrills()
const shell = useShell()
const areHintsShown = ref(true)

async function takeHint(): Promise<void> {
  await call('drills.hint')
  areHintsShown.value = true
}
</script>

<template>
  <section class="banner" aria-label="Drill">
    <div v-if="drill.endS === null" class="row">
      <button type="button" class="quiet title" title="Read the briefing" @click="shell.screen = 'drills'">
        Drill
      </button>
      <ObjectiveList class="grow" :objectives="drill.objectives" inline />
      <button type="button" :disabled="drill.hintsLeft === 0" @click="takeHint"><Lightbulb /> Hint</button>
      <button
        v-if="drill.hints.length > 0"
        type="button"
        class="icon"
        aria-label="Show the hint"
        :aria-expanded="areHintsShown"
        @click="areHintsShown = !areHintsShown"
      >
        <component :is="areHintsShown ? ChevronUp : ChevronDown" />
      </button>
      <button type="button" @click="drills.end">End drill</button>
    </div>
    <div v-else class="row" role="status">
      <StatusMark class="grow" :level="isPassed(drill.objectives) ? 'normal' : 'caution'">
        <b>{{ drill.title }}</b> is over: {{ describeScore(drill.objectives) }}.
      </StatusMark>
      <button type="button" class="primary" @click="drills.showDebrief">Open the debrief</button>
      <button type="button" class="icon" aria-label="Hide this" @click="drills.isDebriefPutAway = true">
        <X />
      </button>
    </div>
    <p v-if="drill.endS === null && areHintsShown && drill.hints.length > 0" class="hint" role="status">
      <span class="muted">Hint {{ drill.hints.length }} of {{ drill.hints.length + drill.hintsLeft }}:</span>
      {{ drill.hints.at(-1) }}
    </p>
  </section>
</template>

<style scoped>
.banner {
  --control-height: 1.8rem;
  padding: 0.15rem 0.7rem;
  border-bottom: 1px solid var(--accent);
  background: var(--raised);
}
.title {
  color: var(--accent);
  font-weight: 600;
}
.hint {
  padding: 0.1rem 0.8rem;
}
</style>
