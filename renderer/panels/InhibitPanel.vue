<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { COMMANDS } from '@shared/dictionary/commands'
import { parseValue } from '@shared/dictionary/values'
import { attempt } from '@shared/input/errors'
import { parseDuration } from '@shared/time/utc'
import { useCommanding } from '../commanding/store'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useTelemetry } from '../telemetry/store'
import ControlPanel from './ControlPanel.vue'
import { usePanelDraft } from './draft'
import ExpectedValue from './ExpectedValue.vue'

const telemetry = useTelemetry()
const commanding = useCommanding()
const text = ref('60')

const draft = usePanelDraft(['PAC_INHIBIT'], () => {
  const seconds = /[smh]\s*$/i.test(text.value) ? attempt(() => parseDuration(text.value)).value : undefined
  return {
    name: 'PAC_INHIBIT',
    args: {
      seconds: Number(
        parseValue('seconds', COMMANDS.PAC_INHIBIT.args.seconds, String(seconds ?? text.value)),
      ),
    },
  }
})

const leftS = computed(() => telemetry.read('PAC_INHIBIT_LEFT') ?? 0)
/** The most seen since the countdown last rose, which is the bar's full length. */
const fullS = ref(1)
watch(leftS, (nowS, beforeS = 0) => (fullS.value = nowS > beforeS ? nowS : fullS.value), { immediate: true })

async function end(): Promise<void> {
  draft.drop()
  await commanding.submit({ name: 'PAC_INHIBIT', args: { seconds: 0 } })
}
</script>

<template>
  <ControlPanel title="Inhibit" :draft="draft" hint="Holds the beam still. Try 90, 15m or at most 1h.">
    <template #header>
      <progress
        v-if="leftS > 0"
        aria-label="Inhibit left"
        :class="{ stale: telemetry.isStale('PAC_INHIBIT_LEFT') }"
        :max="fullS"
        :value="leftS"
      />
      <span class="small left"
        ><ParameterValue name="PAC_INHIBIT_LEFT" hide-age /> <ExpectedValue name="PAC_INHIBIT_LEFT" />
        <span class="muted">left</span></span
      >
    </template>
    <form class="row" @submit.prevent="draft.send()">
      <input
        v-model="text"
        class="mono grow"
        aria-label="Inhibit seconds"
        autocomplete="off"
        :aria-invalid="draft.fault !== null"
        @focus="draft.prepare()"
      />
      <span class="muted">s</span>
      <button type="submit">Inhibit</button>
      <button type="button" @click="end">End inhibit</button>
    </form>
  </ControlPanel>
</template>

<style scoped>
progress {
  flex: 0 1000 7rem;
  min-width: 0;
}
.left {
  display: flex;
  align-items: baseline;
  gap: 0.3rem;
  white-space: nowrap;
}
progress.stale {
  opacity: 0.4;
}
</style>
