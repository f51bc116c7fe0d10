<script setup lang="ts">
/** Takes any procedure step, with SEND optional. It completes, checks and predicts as the operator types. */
import { CalendarClock, ChevronRight, ListTree } from '@lucide/vue'
import { until } from '@vueuse/core'
import { storeToRefs } from 'pinia'
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import { OUTCOMES } from '@shared/dictionary/outcomes'
import { attempt, InputError } from '@shared/input/errors'
import { modulo } from '@shared/physics/angles'
import { withKeys } from '../../common/keys'
import { completeStep, type Suggestion } from '../../procedures/completion'
import { parseCommandLine } from '@shared/procedure/step'
import { describeCommand } from '@shared/records/command'
import { useTopic } from '../../api/connection'
import { usePlanning } from '../../plan/mode'
import { useProcedures } from '../../procedures/store'
import { useClock } from '../../shell/clock'
import { sendLine } from '../entry'
import { usePreview } from '../preview'
import PreviewSummary from '../PreviewSummary.vue'
import { useCommanding } from '../store'
import { Recall } from './recall'
import SuggestionList from './SuggestionList.vue'

const clock = useClock()
const commanding = useCommanding()
const procedures = useProcedures()
const planning = usePlanning()
const { line } = storeToRefs(commanding)
const input = useTemplateRef('input')
const id = useId()

const recall = new Recall()
void until(useTopic('commands'))
  .toBeTruthy()
  .then((records) => {
    for (const { origin, command } of records) if (origin === 'line') recall.add(describeCommand(command))
  })

const cursor = ref(0)
const suggesting = ref(false)
/** −1 until the arrow keys choose one: Enter then sends the line as it stands. */
const active = ref(-1)
/** Why the last Enter sent nothing. */
const failure = ref<string | null>(null)

const parsed = computed(() => (line.value.trim() === '' ? null : attempt(() => parseCommandLine(line.value))))
const completion = computed(() => completeStep(line.value.slice(0, cursor.value), { onCommandLine: true }))
const suggestions = computed(() => {
  if (!suggesting.value) return []
  const { from, suggestions: all } = completion.value
  const isFinished =
    parsed.value?.value && all.length === 1 && all[0]?.label === line.value.slice(from).toUpperCase()
  return isFinished ? [] : all
})
const preview = usePreview(() => (parsed.value?.value?.kind === 'send' ? { lines: [line.value] } : null))

/** A line that is merely unfinished is not yet wrong. */
const error = computed(() => {
  const message = parsed.value?.error?.message
  if (!message) return failure.value
  const isUnfinished =
    suggestions.value.length > 0 || (completion.value.hint !== null && completion.value.from === cursor.value)
  return failure.value ?? (isUnfinished ? null : message)
})

function edited(isTyped: boolean): void {
  cursor.value = input.value?.selectionStart ?? line.value.length
  suggesting.value = isTyped && line.value.trim() !== ''
  active.value = -1
  failure.value = null
  if (isTyped) recall.reset()
}

async function place(text: string, at: number, isTyped: boolean): Promise<void> {
  line.value = text
  await nextTick()
  input.value?.focus()
  input.value?.setSelectionRange(at, at)
  edited(isTyped)
}

function complete({ insert }: Suggestion): Promise<void> {
  const before = line.value.slice(0, completion.value.from) + insert
  return place(before + line.value.slice(cursor.value).replace(/^\w*=? ?/, ''), before.length, true)
}

/** The line empties at once, ready for the next. It comes back if nothing was sent. */
async function send(throughOff = false): Promise<void> {
  const [text, { value: step, error: fault } = {}] = [line.value, parsed.value ?? undefined]
  edited(false)
  failure.value = fault?.reason ?? null
  if (!step) return
  line.value = ''
  recall.add(text.trim())
  const isCommand = step.kind === 'send' && step.expect !== 'rejected'
  // The runner reads it as a procedure's line, where SEND is not optional.
  const spelt = step.kind === 'send' ? `${sendLine(step)} EXPECT REJECTED` : text
  try {
    const isSent = await (isCommand
      ? commanding.send({ lines: [text], throughOff }, 'line')
      : procedures.runStep(spelt))
    if (!isSent) line.value ||= text
  } catch (cause) {
    if (!(cause instanceof InputError) || line.value !== '') throw cause
    line.value = text
    failure.value = cause.reason
  }
}

function onKey(event: KeyboardEvent): unknown {
  const { key, shiftKey, ctrlKey, isComposing } = event
  const chosen = suggestions.value[key === 'Tab' ? Math.max(0, active.value) : active.value]
  const take = (act: () => unknown): unknown => (event.preventDefault(), act())
  if (isComposing) return
  if (chosen && (key === 'Enter' || (key === 'Tab' && !shiftKey))) return take(() => complete(chosen))
  if (key === 'Enter') return take(send)
  if (key === ' ' && ctrlKey) return take(() => (suggesting.value = true))
  if (key === 'Escape') return suggestions.value.length > 0 ? edited(false) : place('', 0, false)
  if (key === 'ArrowLeft' || key === 'ArrowRight' || key === 'Home' || key === 'End')
    return (suggesting.value = false)
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return
  event.preventDefault()
  const way = key === 'ArrowUp' ? -1 : 1
  const count = suggestions.value.length
  if (count > 0) return (active.value = modulo(Math.max(active.value, way < 0 ? 0 : -1) + way, count))
  const text = recall.step(way < 0 ? 1 : -1, line.value)
  return place(text, text.length, false)
}

watch(
  () => commanding.lineCalls,
  () => place(line.value, line.value.length, false),
)
</script>

<template>
  <div class="line row">
    <SuggestionList
      v-if="suggestions.length > 0"
      :id="id"
      :suggestions="suggestions"
      :active="active"
      @choose="complete"
    />
    <ChevronRight class="muted" aria-hidden="true" />
    <input
      ref="input"
      v-model="line"
      class="mono"
      role="combobox"
      aria-label="Command line"
      aria-autocomplete="list"
      autocomplete="off"
      spellcheck="false"
      maxlength="1000"
      :placeholder="
        clock.replaying
          ? 'A replay cannot command'
          : planning.isOn
            ? 'Type a command or a step, to add it to the plan.'
            : 'Type a command or a step. Press / to come here, ↑ to recall.'
      "
      :disabled="!clock.canCommand"
      :aria-expanded="suggestions.length > 0"
      :aria-controls="suggestions.length > 0 ? id : undefined"
      :aria-activedescendant="active >= 0 && suggestions.length > 0 ? `${id}-${active}` : undefined"
      :aria-invalid="error !== null"
      :aria-describedby="`${id}-says`"
      @input="edited(true)"
      @keydown="onKey"
      @pointerup="suggesting = false"
      @blur="suggesting = false"
    />
    <div :id="`${id}-says`" class="says row">
      <p v-if="error" class="error" role="alert">{{ error }}</p>
      <PreviewSummary v-else-if="preview" :preview="preview" brief />
      <p v-else-if="parsed && completion.hint" class="muted small">{{ completion.hint }}</p>
    </div>
    <button v-if="preview?.rejection === OUTCOMES.INTERLOCK" type="button" @click="send(true)">
      Send through OFF
    </button>
    <button
      type="button"
      class="quiet"
      :aria-pressed="planning.isOn"
      :title="withKeys('Add to the plan instead of sending (Alt+Q)')"
      @click="planning.toggle()"
    >
      <CalendarClock /> To plan
    </button>
    <button
      type="button"
      class="quiet"
      :title="withKeys('Every command, as a form (Alt+K)')"
      @click="commanding.openForm()"
    >
      <ListTree /> Forms
    </button>
  </div>
</template>

<style scoped>
.line {
  --control-height: 1.85rem;
  position: relative;
  gap: 0.3rem;
  min-height: 2.3rem;
  padding: 0 0.3rem 0 0.4rem;
  border-top: 1px solid var(--line);
}
input {
  flex: 1 0 42%;
}
.says {
  flex: 0 1 auto;
  padding-left: 0.4rem;
  line-height: 1.1;
}
.says :deep(.brief) {
  flex-direction: row;
  align-items: center;
  padding: 0.15rem 0;
}
.says :deep(.headline) {
  flex: none;
}
</style>
