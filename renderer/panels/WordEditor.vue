<script setup lang="ts">
/** A phase word as hex and as eight states. Editing either changes the other. */
import { STICKS } from '@shared/dictionary/hardware'
import { modulo } from '@shared/physics/angles'
import { PHASE_STATES, PHASE_STEP_DEG } from '@shared/tables/phase-word'
import type { WordEntry } from './word-entry'

const { entry } = defineProps<{ entry: WordEntry; badField: string | undefined }>()
const emit = defineEmits<{ change: [] }>()

const textOf = ({ target }: Event): string => (target as HTMLInputElement).value

function nudge(stick: number, by: number): void {
  entry.setState(stick, String(modulo((Number(entry.states[stick - 1]) || 0) + by, PHASE_STATES)))
  emit('change')
}
</script>

<template>
  <div class="row">
    <input
      class="mono grow"
      aria-label="Word"
      autocomplete="off"
      spellcheck="false"
      :value="entry.hex"
      :aria-invalid="badField === 'word'"
      @input="entry.setHex(textOf($event))"
    />
    <slot />
  </div>
  <div class="states">
    <input
      v-for="stick in STICKS"
      :key="stick"
      class="mono"
      inputmode="numeric"
      autocomplete="off"
      :aria-label="`Stick ${stick} state`"
      :title="`Stick ${stick}: 0 to ${PHASE_STATES - 1}, in steps of ${PHASE_STEP_DEG}°. ↑ and ↓ step it.`"
      :value="entry.states[stick - 1]"
      :aria-invalid="badField === `stick ${stick}`"
      @input="entry.setState(stick, textOf($event))"
      @focus="($event.target as HTMLInputElement).select()"
      @keydown.up.prevent="nudge(stick, 1)"
      @keydown.down.prevent="nudge(stick, -1)"
    />
  </div>
</template>

<style scoped>
.states {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: 3px;
}
.states input {
  padding: 0;
  text-align: center;
}
</style>
