<script setup lang="ts">
import { useId } from 'vue'
import type { Scenario } from '@shared/records/scenario'
import { formatIso } from '@shared/time/utc'

defineProps<{ scenarios: Scenario[]; chosen: Scenario | undefined }>()
const emit = defineEmits<{ choose: [scenario: Scenario] }>()
const group = useId()
</script>

<template>
  <div class="stack scenarios">
    <div class="cards" role="radiogroup" aria-label="Scenario">
      <label v-for="(scenario, at) in scenarios" :key="at" :title="scenario.description">
        <input
          type="radio"
          :name="group"
          :checked="scenario === chosen"
          :aria-label="scenario.name"
          :aria-describedby="`${group}-${at}`"
          @change="emit('choose', scenario)"
        />
        <b class="truncate name">{{ scenario.name }}</b>
        <span class="mono small">{{ formatIso(scenario.startS).slice(0, 10) }}</span>
        <span :id="`${group}-${at}`" hidden>{{ scenario.description }}</span>
      </label>
    </div>
    <p class="description">{{ chosen?.description }}</p>
  </div>
</template>

<style scoped>
.scenarios {
  flex: none;
  gap: 0.4rem;
}
.cards {
  display: grid;
  grid-auto-columns: minmax(min-content, 1fr);
  grid-auto-flow: column;
  gap: 0.4rem;
}
label {
  position: relative;
  display: flex;
  flex-direction: column;
  overflow: hidden;
  padding: 0.45rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--raised);
}
label > * {
  flex: none;
}
.name {
  max-width: 8rem;
}
label:hover {
  border-color: var(--line-strong);
}
label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
.description {
  display: -webkit-box;
  overflow: hidden;
  min-height: 1lh;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
