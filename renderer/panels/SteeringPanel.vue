<script setup lang="ts">
/** Steering by G&C, by a table entry, or by a word. Each editor starts from what is in use. */
import { computed, reactive, ref, useTemplateRef, watch } from 'vue'
import { COMMANDS, type Command } from '@shared/dictionary/commands'
import { parseValue } from '@shared/dictionary/values'
import { attempt } from '@shared/input/errors'
import { ARRAYS, type ArrayName } from '@shared/dictionary/hardware'
import { clamp } from '@shared/physics/angles'
import { scanAngleOfDeg } from '@shared/physics/steering'
import { wordForTransponder } from '@shared/tables/phase-word'
import { formatSigned, formatWord } from '@shared/text/numbers'
import SegmentedControl from '../common/SegmentedControl.vue'
import ParameterValue from '../telemetry/ParameterValue.vue'
import ReadingTile from '../telemetry/ReadingTile.vue'
import { useTelemetry } from '../telemetry/store'
import ControlPanel from './ControlPanel.vue'
import { usePanelDraft } from './draft'
import ExpectedTile from './ExpectedTile.vue'
import ExpectedValue from './ExpectedValue.vue'
import { WordEntry } from './word-entry'
import WordEditor from './WordEditor.vue'

const WAYS = ['G&C', 'Index', 'Word'] as const
const WAY_OF_MODE = { GNC: 'G&C', BYPASS_INDEX: 'Index', BYPASS_WORD: 'Word' } as const
const IN_USE = ['PAC_MODE', 'PAC_TABLE', 'PAC_INDEX'] as const
const INDEX = COMMANDS.PAC_BYPASS_INDEX.args.index

const { read } = useTelemetry()
const way = ref<(typeof WAYS)[number]>(WAY_OF_MODE[read('PAC_MODE') ?? 'GNC'])
const table = ref<ArrayName>('FRONT')
const indexText = ref('')
const word = reactive(new WordEntry(0)) as WordEntry

const readIndex = (): number => Number(parseValue('index', INDEX, indexText.value))
const index = computed(() => attempt(readIndex).value)

const draft = usePanelDraft(['PAC_GNC', 'PAC_BYPASS_INDEX', 'PAC_BYPASS_WORD'], (): Command => {
  if (way.value === 'G&C') return { name: 'PAC_GNC', args: {} }
  if (way.value === 'Word') return { name: 'PAC_BYPASS_WORD', args: { word: word.read() } }
  return { name: 'PAC_BYPASS_INDEX', args: { table: table.value, index: readIndex() } }
})

function fillFromTelemetry(): void {
  table.value = read('PAC_TABLE') ?? read('GNC_TABLE') ?? 'FRONT'
  indexText.value = String(read('PAC_INDEX') ?? read('GNC_INDEX') ?? 0)
  word.setHex(formatWord(wordForTransponder(read('PAC_WORD') ?? 0, read('XPDR_ACTIVE') ?? 'A')))
}

function startAfresh(): void {
  fillFromTelemetry()
  draft.prepare()
}

fillFromTelemetry()
watch(way, startAfresh)

const form = useTemplateRef('form')

/** After a click or Enter. The arrow keys must be able to go on to the next choice. */
function enterEditor(): void {
  // A click comes before the change that it makes.
  setTimeout(() => {
    const field = form.value?.querySelector<HTMLInputElement>('input.mono')
    field?.focus()
    field?.select()
  })
}

function nudge(by: number): void {
  indexText.value = String(clamp((index.value ?? 0) + by, INDEX.min, INDEX.max))
  draft.prepare()
}
</script>

<template>
  <ControlPanel title="Steering" :draft="draft" hint="Point the beam yourself by Index or by Word.">
    <template #header>
      <span class="in-use small">
        <span class="row"><ParameterValue v-for="name in IN_USE" :key="name" :name="name" hide-age /></span>
        <span class="row"><ExpectedValue v-for="name in IN_USE" :key="name" :name="name" /></span>
      </span>
    </template>
    <form ref="form" class="steering" @submit.prevent="draft.send()">
      <div class="row">
        <SegmentedControl
          v-model="way"
          class="grow"
          label="Steer by"
          :options="WAYS"
          @click="$event.detail > 0 && enterEditor()"
          @keydown.enter.prevent="enterEditor"
        />
        <button type="submit" class="primary" @focus="draft.prepare()">
          {{ way === 'G&C' ? 'Return to G&C' : 'Bypass' }}
        </button>
      </div>
      <div v-if="way === 'G&C'" class="selection">
        <ExpectedTile label="G&C's table" name="GNC_TABLE" />
        <ExpectedTile label="G&C's index" name="GNC_INDEX" />
        <ReadingTile label="Words sent" name="PAC_WRITES" />
      </div>
      <template v-else-if="way === 'Index'">
        <div class="row">
          <SegmentedControl v-model="table" label="Table" :options="ARRAYS" />
          <input
            v-model="indexText"
            class="mono grow"
            aria-label="Index"
            inputmode="numeric"
            autocomplete="off"
            :aria-invalid="draft.fault?.field === 'index'"
            @keydown.up.prevent="nudge(1)"
            @keydown.down.prevent="nudge(-1)"
          />
          <span class="angle mono muted" title="Scan angle, off boresight">{{
            index === undefined ? '—' : `${formatSigned(scanAngleOfDeg(index), 0)}°`
          }}</span>
        </div>
        <input
          type="range"
          aria-label="Sweep the beam"
          :min="INDEX.min"
          :max="INDEX.max"
          :value="index"
          @input="indexText = ($event.target as HTMLInputElement).value"
        />
      </template>
      <WordEditor v-else :entry="word" :bad-field="draft.fault?.field" @change="draft.prepare()">
        <button
          type="button"
          title="Start again from the word in use, as for transponder A"
          @click="startAfresh"
        >
          Load word in use
        </button>
      </WordEditor>
    </form>
  </ControlPanel>
</template>

<style scoped>
.steering {
  display: grid;
  grid-template: repeat(3, var(--control-height)) / minmax(0, 1fr);
  gap: var(--row-gap);
}
.in-use {
  display: grid;
  flex: none;
  justify-items: end;
  line-height: 1.1;
}
.in-use .row {
  gap: 0.4rem;
}
.primary {
  width: 8.4rem;
}
.selection {
  display: grid;
  grid-row: span 2;
  grid-template-columns: repeat(3, 1fr);
  align-items: center;
}
.angle {
  width: 2.6rem;
  text-align: right;
}
[type='range'] {
  margin: 0;
}
</style>
