<script setup lang="ts">
import { Lightbulb } from '@lucide/vue'
import type { DrillView } from '@shared/api/drills'
import { formatClock } from '@shared/time/utc'
import { call } from '../api/connection'
import PanelCard from '../common/PanelCard.vue'
import ObjectiveList from './ObjectiveList.vue'
import ProseText from './ProseText.vue'
import { useDrills } from './store'

defineProps<{ drill: DrillView }>()
const drills = useDrills()
</script>

<template>
  <div class="running">
    <PanelCard title="Briefing">
      <template #actions>
        <span class="muted small">Seed {{ drill.seed }}. Ends by {{ formatClock(drill.limitS) }}.</span>
        <button type="button" @click="drills.end">End drill</button>
      </template>
      <article class="stack" tabindex="0">
        <h3>{{ drill.title }}</h3>
        <ProseText :text="drill.briefing" />
        <h4 class="muted">Objectives</h4>
        <ObjectiveList :objectives="drill.objectives" />
      </article>
    </PanelCard>
    <PanelCard title="Hints">
      <template #actions>
        <button type="button" :disabled="drill.hintsLeft === 0" @click="call('drills.hint')">
          <Lightbulb /> Hint ({{ drill.hintsLeft }} left)
        </button>
      </template>
      <ol v-if="drill.hints.length > 0" class="stack hints" tabindex="0">
        <li v-for="(hint, at) in drill.hints" :key="at">{{ hint }}</li>
      </ol>
      <p v-else class="empty">Each hint says more than the last. The debrief notes those that you take.</p>
    </PanelCard>
  </div>
</template>

<style scoped>
.running {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
  gap: var(--gap);
}
article,
.hints {
  overflow: auto;
  font-size: 1.08rem;
  line-height: 1.5;
}
article > :deep(*) {
  max-width: 46rem;
}
h3 {
  font-size: 1.5rem;
}
h4 {
  margin: 0.5rem 0 0;
}
.hints {
  padding-left: 1.5rem;
}
</style>
