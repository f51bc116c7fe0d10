<script setup lang="ts">
/** Shows the moment on view until the operator types another. */
import { ref, useId } from 'vue'
import type { PlotSpan } from '@shared/api/methods/plots'
import { attempt } from '@shared/input/errors'
import { formatUtc } from '@shared/time/utc'
import { parseMoment } from './moment'

const { timeS, history } = defineProps<{ timeS: number; history: PlotSpan }>()
const emit = defineEmits<{ choose: [timeS: number] }>()
const typed = ref<string | null>(null)
const problem = ref<string | null>(null)
const problemId = useId()

function hold(text: string | null): void {
  typed.value = text
  problem.value = null
}

function choose(): void {
  const { value, error } = attempt(() => parseMoment(typed.value ?? formatUtc(timeS), timeS, history))
  if (error) problem.value = error.reason
  else {
    hold(formatUtc(value))
    emit('choose', value)
  }
}
</script>

<template>
  <form @submit.prevent="choose">
    <input
      class="mono"
      aria-label="Go to time"
      title="Type 12:03:10, 2004-298 12:03:10 or -5m, and press Enter"
      spellcheck="false"
      :value="typed ?? formatUtc(timeS)"
      :aria-invalid="problem !== null"
      :aria-describedby="problem ? problemId : undefined"
      @focus="hold(formatUtc(timeS))"
      @input="hold(($event.target as HTMLInputElement).value)"
      @blur="hold(null)"
      @keydown.esc="hold(formatUtc(timeS))"
    />
    <p v-if="problem" :id="problemId" class="error" role="alert">{{ problem }}</p>
  </form>
</template>

<style scoped>
form {
  position: relative;
  flex: none;
}
input {
  width: calc(17ch + 1.4rem);
}
p {
  position: absolute;
  top: calc(100% + 4px);
  right: 0;
  z-index: 5;
  padding: 0.3rem 0.6rem;
  border: 1px solid var(--line-strong);
  border-radius: 4px;
  background: var(--panel);
  box-shadow: var(--shadow);
  white-space: nowrap;
}
</style>
