<script setup lang="ts">
/** Transponder, data rate and SSPAs: each row has what telemetry shows, and beside it what to set. */
import { defineAsyncComponent, reactive, ref, watch } from 'vue'
import { parseCommand } from '@shared/dictionary/command-text'
import { COMMANDS, type Command } from '@shared/dictionary/commands'
import { SIDES, SSPA_MODES } from '@shared/dictionary/hardware'
import { parseValue } from '@shared/dictionary/values'
import { useClock } from '../shell/clock'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useTelemetry } from '../telemetry/store'
import ControlPanel from './ControlPanel.vue'
import { usePanelDraft } from './draft'
import ExpectedValue from './ExpectedValue.vue'

const HandoverDialog = defineAsyncComponent(() => import('./HandoverDialog.vue'))

const SETTINGS = [
  { label: 'Transponder', shown: 'XPDR_ACTIVE', options: SIDES, start: 'XPDR_SELECT transponder=' },
  { label: 'Data rate', shown: 'XPDR_RATE', options: null },
  { label: 'SSPA A', shown: 'SSPA_A_MODE', options: SSPA_MODES, start: 'SSPA_SET sspa=A mode=' },
  { label: 'SSPA B', shown: 'SSPA_B_MODE', options: SSPA_MODES, start: 'SSPA_SET sspa=B mode=' },
] as const
type Setting = (typeof SETTINGS)[number]

const clock = useClock()
const telemetry = useTelemetry()
const handingOver = ref(false)
const texts = reactive<Record<string, string>>({})
const editing = ref<Setting>(SETTINGS[0])

for (const { shown } of SETTINGS) {
  watch(
    () => telemetry.read(shown),
    (value) => (texts[shown] = String(value ?? '')),
    { immediate: true },
  )
}

const draft = usePanelDraft(['XPDR_SELECT', 'XPDR_SET_RATE', 'SSPA_SET'], (): Command => {
  const setting = editing.value
  const text = texts[setting.shown] ?? ''
  if (setting.options) return parseCommand(setting.start + text)
  return {
    name: 'XPDR_SET_RATE',
    args: { bps: Number(parseValue('bps', COMMANDS.XPDR_SET_RATE.args.bps, text)) },
  }
})

function edit(setting: Setting): void {
  editing.value = setting
  draft.prepare()
}

function send(setting: Setting): Promise<void> {
  edit(setting)
  return draft.send()
}
</script>

<template>
  <ControlPanel title="RF" :draft="draft" hint="An SSPA changes mode through OFF by itself.">
    <template #header>
      <button type="button" :disabled="!clock.canCommand" @click="handingOver = true">Handover…</button>
      <Teleport v-if="handingOver" to="body"><HandoverDialog @close="handingOver = false" /></Teleport>
    </template>
    <form
      v-for="setting in SETTINGS"
      :key="setting.label"
      @submit.prevent="send(setting)"
      @focusin="edit(setting)"
      @input="edit(setting)"
    >
      <span class="muted small">{{ setting.label }}</span>
      <span class="pair small"
        ><ParameterValue :name="setting.shown" hide-age /><ExpectedValue :name="setting.shown"
      /></span>
      <select
        v-if="setting.options"
        v-model="texts[setting.shown]"
        class="mono"
        :aria-label="setting.label"
        @keydown.enter.prevent="send(setting)"
      >
        <option v-for="option in setting.options" :key="option">{{ option }}</option>
      </select>
      <input
        v-else
        v-model="texts[setting.shown]"
        class="mono"
        inputmode="numeric"
        autocomplete="off"
        :aria-label="setting.label"
        :aria-invalid="draft.fault?.field === 'bps'"
      />
      <button type="submit" :aria-label="`Set ${setting.label}`">Set</button>
    </form>
  </ControlPanel>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: 5.6rem minmax(0, 1fr) 5.5rem auto;
  align-items: center;
  gap: 0.3rem;
}
.pair {
  display: flex;
  flex-wrap: wrap;
  gap: 0 0.3rem;
  line-height: 1.05;
}
select {
  padding: 0 0 0 0.15rem;
}
button[type='submit'] {
  padding: 0 0.4rem;
}
</style>
