<script setup lang="ts">
/** One command's form, made from its entry in the dictionary. */
import { computed, nextTick, reactive, ref } from 'vue'
import { formatCommand } from '@shared/dictionary/command-text'
import { definitionOf, type Command, type CommandName } from '@shared/dictionary/commands'
import type { Value } from '@shared/dictionary/fields'
import { describeRange, formatValue, parseValue } from '@shared/dictionary/values'
import { attempt } from '@shared/input/errors'
import { encodeCommand, timeTagged } from '@shared/packets/command-packet'
import { parseCommandLine } from '@shared/procedure/step'
import { bytesToHex } from '@shared/text/numbers'
import { formatUtc } from '@shared/time/utc'
import { useTopic } from '../../api/connection'
import { usePlanning } from '../../plan/mode'
import { useClock } from '../../shell/clock'
import CommandList from '../CommandList.vue'
import { timedLine, timeFault } from '../entry'
import PredictedLink from '../PredictedLink.vue'
import { usePreview } from '../preview'
import { useCommanding } from '../store'
import FormField from './FormField.vue'
import PacketBytes from './PacketBytes.vue'

const props = defineProps<{ name: CommandName; args?: Record<string, Value> | undefined }>()
const at = defineModel<string>('at', { required: true })
const emit = defineEmits<{ sent: [] }>()
const clock = useClock()
const commanding = useCommanding()
const planning = usePlanning()

const { description, args: fields } = definitionOf(props.name)
const texts = reactive<Record<string, string>>({})
for (const [name, field] of Object.entries(fields)) {
  const value = props.args?.[name] ?? field.default
  texts[name] = value === undefined ? '' : formatValue(field, value)
}
const tried = ref(false)
const throughOff = ref(true)

const entries = computed(() =>
  Object.entries(fields).map(([name, field]) => ({
    name,
    field,
    ...attempt(() => parseValue(name, field, texts[name] ?? '')),
  })),
)
const command = computed(() => {
  if (entries.value.some(({ error }) => error)) return null
  return {
    name: props.name,
    args: Object.fromEntries(entries.value.map(({ name, value }) => [name, value])),
  } as Command
})
const when = computed(() => (props.name === 'CDH_TIME_TAG' ? '' : at.value))
const draft = computed(() =>
  command.value && timeFault(when.value) === null
    ? { lines: [timedLine(when.value, formatCommand(command.value))], throughOff: throughOff.value }
    : null,
)
const preview = usePreview(() => draft.value)
const expected = useTopic('expected')
const earliest = computed(() => (expected.value ? ` after ${formatUtc(expected.value.horizonS)}` : ''))
const atError = computed(
  () => timeFault(when.value) ?? (when.value.trim() === '' ? null : preview.value?.refusal),
)

/** The last of the draft's packets, with any relative time as the core has resolved it. */
const packet = computed(() => {
  const line = draft.value && preview.value?.commands.at(-1)
  const step = line ? parseCommandLine(line) : null
  if (step?.kind !== 'send') return null
  const sent = step.at && 'timeS' in step.at ? timeTagged(step.at.timeS, step.command) : step.command
  return { command: sent, hex: bytesToHex(encodeCommand(sent, 0)) }
})

async function send({ target }: Event): Promise<void> {
  tried.value = true
  await nextTick()
  if (!draft.value || atError.value)
    return (target as HTMLElement).querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
  if (await commanding.send(draft.value, 'form')) emit('sent')
}
</script>

<template>
  <form class="stack" :aria-label="name" novalidate @submit.prevent="send">
    <div class="stack grow contents">
      <header>
        <h3 class="mono">{{ name }}</h3>
        <p class="muted">{{ description }}.</p>
      </header>
      <div>
        <FormField
          v-for="{ name: key, field, error } in entries"
          :key="key"
          :model-value="texts[key] ?? ''"
          :label="key"
          :options="field.kind === 'enum' ? field.labels : undefined"
          :unit="field.kind === 'number' ? field.unit : undefined"
          :help="field.kind === 'enum' ? field.description : `${field.description}; ${describeRange(field)}`"
          :error="tried || texts[key] !== '' ? error?.message : null"
          @update:model-value="texts[key] = $event"
        />
        <FormField
          v-if="name !== 'CDH_TIME_TAG'"
          v-model="at"
          label="Run at"
          placeholder="on arrival"
          :help="`To store it on board: a UTC time${earliest}, or a delay such as +30m`"
          :error="atError"
        />
      </div>
      <label v-if="name === 'SSPA_SET'" class="row"
        ><input v-model="throughOff" type="checkbox" /> Go through OFF if the interlock needs it</label
      >
      <PredictedLink v-if="preview && packet" :preview="atError ? { ...preview, refusal: null } : preview">
        <CommandList v-if="preview.commands.length > 1" :lines="preview.commands" />
        <PacketBytes v-bind="packet" />
        <p class="muted small">The sequence count, and so the CRC, is set at radiation.</p>
      </PredictedLink>
      <p v-else-if="!draft" class="muted">Fill in each field to see the packet and the prediction.</p>
    </div>
    <footer class="row">
      <span v-if="clock.replaying" class="muted">A replay cannot command.</span>
      <button type="submit" class="primary" :disabled="!clock.canCommand">
        {{ planning.isOn ? 'Add to the plan' : when.trim() === '' ? 'Send' : 'Store on board' }}
      </button>
    </footer>
  </form>
</template>

<style scoped>
.contents {
  overflow: auto;
}
h3 {
  font-size: 1.1rem;
}
footer {
  justify-content: end;
}
</style>
