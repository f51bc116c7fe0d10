<script setup lang="ts">
/** The change of array as one plan, which the core keeps up to date until it is sent. */
import { computed, ref, shallowRef } from 'vue'
import { formatCommand } from '@shared/dictionary/command-text'
import type { HandoverPlan } from '@shared/records/prediction'
import { formatClock, formatIso, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import CommandList from '../commanding/CommandList.vue'
import { timedLine, timeFault } from '../commanding/entry'
import FormField from '../commanding/forms/FormField.vue'
import PredictedLink from '../commanding/PredictedLink.vue'
import { onGroundChange, usePreview } from '../commanding/preview'
import { useCommanding } from '../commanding/store'
import ModalDialog from '../common/ModalDialog.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { useShell } from '../shell/store'

const emit = defineEmits<{ close: [] }>()
const clock = useClock()
const shell = useShell()
const commanding = useCommanding()

const plan = shallowRef<HandoverPlan | null>()
/** Null while the plan's own time stands. */
const typedAt = ref<string | null>(null)
const at = computed(() => typedAt.value ?? (plan.value?.runS ? formatIso(plan.value.runS) : ''))

async function refresh(): Promise<void> {
  plan.value = await call('commands.handover')
}
void refresh()
onGroundChange(refresh)

const lines = computed(() => plan.value?.commands.map(formatCommand) ?? [])
const draft = computed(() =>
  lines.value.length > 0 && timeFault(at.value) === null
    ? { lines: lines.value.map((line) => timedLine(at.value, line)) }
    : null,
)
const preview = usePreview(() => draft.value)
const atError = computed(() => timeFault(at.value) ?? preview.value?.refusal)

async function send(): Promise<void> {
  const isTimed = at.value.trim() !== ''
  if (!draft.value || !(await commanding.send(draft.value))) return
  if (isTimed) shell.showDockTab('commands')
  emit('close')
}
</script>

<template>
  <ModalDialog title="Array handover" :width-rem="50" @close="emit('close')">
    <p v-if="plan === null">
      Telemetry does not give Earth's direction, so no handover can be planned. Set each SSPA from the RF
      panel.
    </p>
    <template v-else-if="plan">
      <p v-if="plan.roll">
        Earth leaves the field of view at <b class="figures">{{ formatUtc(plan.roll.startS) }}</b>. The
        spacecraft then rolls, without telemetry, until about {{ formatClock(plan.roll.endS) }}, when the
        {{ plan.to }} array faces Earth.
      </p>
      <p v-else>The {{ plan.to }} array faces Earth, and no roll is foreseen within a day.</p>
      <template v-if="!preview">
        <StatusMark v-for="doubt in plan.doubts" :key="doubt" level="caution">{{ doubt }}</StatusMark>
      </template>
      <!-- They may yet be lost or erased, so this is no green. -->
      <StatusMark v-if="plan.isStored" level="standby"
        >Commands already sent will move the SSPAs to {{ plan.to }}. The dock's Stored tab lists those on
        board.</StatusMark
      >
      <StatusMark v-else-if="lines.length === 0" :level="plan.doubts.length > 0 ? 'standby' : 'normal'"
        >No SSPA needs to move.</StatusMark
      >
      <template v-else>
        <FormField
          :model-value="at"
          label="Run at"
          placeholder="on arrival"
          :help="
            plan.roll
              ? 'The middle of the roll, when telemetry is lost anyway'
              : 'Leave it empty to run on arrival'
          "
          :error="atError"
          @update:model-value="typedAt = $event"
        />
        <PredictedLink v-if="preview" :preview="{ ...preview, refusal: null }"
          ><CommandList :lines="lines"
        /></PredictedLink>
        <CommandList v-else :lines="lines" />
      </template>
    </template>
    <template #actions>
      <button type="button" @click="emit('close')">{{ lines.length > 0 ? 'Cancel' : 'Close' }}</button>
      <button
        v-if="lines.length > 0"
        type="button"
        class="primary"
        :disabled="!clock.canCommand || Boolean(atError)"
        @click="send"
      >
        {{ at.trim() === '' ? 'Hand over now' : 'Store the handover' }}
      </button>
    </template>
  </ModalDialog>
</template>
