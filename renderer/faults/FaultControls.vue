<script setup lang="ts">
import { ref, useId } from 'vue'
import { formatFault } from '@shared/dictionary/command-text'
import { FAULT_NAMES, FAULTS, MOMENTARY_FAULTS, type Fault, type FaultName } from '@shared/dictionary/faults'
import { formatClock } from '@shared/time/utc'
import { call } from '../api/connection'
import ArgumentForm from '../common/ArgumentForm.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { useTelemetry } from '../telemetry/store'
import { useFaultPanel } from './store'

const group = useId()
const clock = useClock()
const panel = useFaultPanel()
const chosen = ref<FaultName>('BUS_DEAD')
const { read } = useTelemetry()
const arrayInUse = (): string | null => read('GNC_TABLE')
const done = ref('')

async function inject(args: object): Promise<void> {
  const text = formatFault({ name: chosen.value, args } as Fault)
  await call('faults.inject', { text })
  done.value = `${text} injected at ${formatClock(clock.timeS)}${clock.paused ? '; it shows when the clock runs' : ''}.`
}

async function clear(faults: Fault[]): Promise<void> {
  done.value = ''
  await Promise.all(faults.map((fault) => call('faults.clear', { text: formatFault(fault) })))
}
</script>

<template>
  <div class="faults">
    <div class="list" role="radiogroup" aria-label="Fault">
      <label v-for="name in FAULT_NAMES" :key="name" class="mono" :title="FAULTS[name].description">
        <input v-model="chosen" type="radio" :name="group" :value="name" /> {{ name }}
      </label>
    </div>
    <div class="stack">
      <section class="chosen stack" :aria-label="chosen">
        <p>
          {{ FAULTS[chosen].description }}.
          <span v-if="MOMENTARY_FAULTS.includes(chosen)" class="muted"
            >It happens once, and cannot be cleared.</span
          >
        </p>
        <ArgumentForm
          :key="chosen"
          :fields="FAULTS[chosen].args"
          :initial="{ array: arrayInUse(), table: arrayInUse() }"
          action="Inject"
          :disabled="!clock.canCommand"
          @submit="inject"
        />
        <p class="muted small" role="status">
          {{ clock.replaying ? 'Return to live to inject or clear a fault.' : done }}
        </p>
      </section>
      <header class="row">
        <h3 class="grow">In force</h3>
        <button type="button" :disabled="panel.active.length === 0" @click="clear(panel.active)">
          Clear all
        </button>
      </header>
      <ul v-if="panel.active.length > 0" aria-label="Faults in force">
        <li v-for="(fault, at) in panel.active" :key="at" class="row">
          <StatusMark level="caution" class="mono grow">{{ formatFault(fault) }}</StatusMark>
          <button
            type="button"
            class="quiet"
            :aria-label="`Clear ${formatFault(fault)}`"
            @click="clear([fault])"
          >
            Clear
          </button>
        </li>
      </ul>
      <p v-else class="empty">None. A fault acts on the hardware, and the operator sees only its effects.</p>
    </div>
  </div>
</template>

<style scoped>
.faults {
  display: grid;
  grid-template-columns: 15rem minmax(0, 1fr);
  gap: 1.2rem;
}
.list label {
  display: flex;
  align-items: center;
  gap: 0.4rem;
  padding: 0.22rem 0.4rem;
  border-radius: 4px;
  cursor: pointer;
}
.list label:hover {
  background: var(--hover);
}
.list label:has(:checked) {
  background: var(--accent-soft);
}
input {
  margin: 0;
}
.chosen {
  min-height: 10.5rem;
  padding: 0.7rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--raised);
}
h3 {
  font-size: 1rem;
}
ul {
  overflow: auto;
  max-height: 14rem;
  padding: 0;
}
li {
  border-top: 1px solid var(--line);
}
</style>
