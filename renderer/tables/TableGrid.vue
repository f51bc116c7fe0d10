<script setup lang="ts">
/** The 121 × 8 states, with each entry's word beside them. */
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { STICKS } from '@shared/dictionary/hardware'
import { describeEntry } from '@shared/tables/check'
import type { PhaseTable } from '@shared/tables/phase-table'
import { useTelemetry } from '../telemetry/store'
import type { Place } from './grid-edits'
import GridRow from './GridRow.vue'
import { useGrid } from './use-grid'
import { useTablesView } from './view'
import { useWorkbench } from './workbench'

defineProps<{ ram: PhaseTable | null }>()
const workbench = useWorkbench()
const view = useTablesView()
const telemetry = useTelemetry()
const grid = useTemplateRef('grid')
const { area, typed, problem, moveTo, startTyping, finishTyping, onKey } = useGrid(grid)

const indexInUse = computed(() =>
  telemetry.read('GNC_TABLE') === workbench.array ? telemetry.read('GNC_INDEX') : null,
)
const isInArea = (index: number): boolean => index >= area.value.top && index <= area.value.bottom

function placeOf({ target }: MouseEvent): Place | null {
  const cell = (target as HTMLElement).closest<HTMLElement>('td, th')
  const index = cell?.parentElement?.dataset.index
  if (index === undefined || target instanceof HTMLInputElement) return null
  return { index: Number(index), column: Number(cell?.dataset.column ?? view.cursor.column) }
}

function press(event: MouseEvent): void {
  const place = placeOf(event)
  if (!place) return
  leaveField()
  moveTo(place, event.shiftKey)
}

function drag(event: MouseEvent): void {
  const place = event.buttons === 1 && document.activeElement === grid.value && placeOf(event)
  if (place) moveTo(place, true)
}

/** What was refused is dropped, and its message stays. */
function leaveField(): void {
  finishTyping()
  typed.value = null
}

function focusField(field: unknown): void {
  if (!(field instanceof HTMLInputElement) || field === document.activeElement) return
  queueMicrotask(() => {
    field.focus()
    if (field.value.length > 1 || field.value === field.parentElement?.textContent.trim()) field.select()
  })
}

const reveal = (block: ScrollLogicalPosition): void =>
  grid.value?.querySelector('#table-cursor')?.scrollIntoView({ block })
onMounted(() => reveal('center'))
watch(
  () => view.cursor,
  () => reveal('nearest'),
  { flush: 'post' },
)
watch(
  () => workbench.draft,
  () => (problem.value = null),
)
</script>

<template>
  <div class="scroller">
    <table
      ref="grid"
      role="grid"
      class="figures"
      tabindex="0"
      aria-label="Phase states"
      aria-multiselectable="true"
      aria-activedescendant="table-cursor"
      aria-describedby="table-hint"
      @keydown="onKey"
      @mousedown.left="press"
      @mouseover="drag"
      @dblclick="placeOf($event) && startTyping()"
    >
      <thead>
        <tr>
          <th class="key">Index</th>
          <th class="key">Angle</th>
          <th v-for="stick in STICKS" :key="stick" :aria-label="`Stick ${stick}`">{{ stick }}</th>
          <th class="word">Word</th>
          <th><span class="visually-hidden">Flag</span></th>
        </tr>
      </thead>
      <tbody>
        <GridRow
          v-for="(entry, index) in workbench.check.entries"
          :key="index"
          :index="index"
          :word="workbench.draft.words[index] ?? 0"
          :ram-word="ram?.[index]"
          :flag="entry.isFlagged ? describeEntry(entry) : undefined"
          :is-in-use="index === indexInUse"
          :left="isInArea(index) ? area.left : -1"
          :right="isInArea(index) ? area.right : -1"
          :cursor="index === view.cursor.index ? view.cursor.column : -1"
        >
          <input
            v-if="typed !== null"
            :ref="focusField"
            v-model="typed"
            aria-label="Cell"
            :aria-invalid="problem !== null"
            autocomplete="off"
            spellcheck="false"
            @blur="leaveField"
          />
        </GridRow>
      </tbody>
    </table>
  </div>
  <p v-if="problem" id="table-hint" class="hint error" role="alert">{{ problem }}</p>
  <p v-else id="table-hint" class="hint small muted truncate">
    Type a state, or step it with + and −. <span class="changed">Marked</span> cells differ from RAM.
  </p>
</template>

<style scoped>
table {
  --cursor: var(--line-strong);
  width: 100%;
  border-spacing: 0;
  outline: none;
  table-layout: fixed;
  user-select: none;
}
table:focus-within {
  --cursor: var(--accent);
}
.scroller {
  position: relative;
  flex: 1 1 0;
  overflow: hidden auto;
}
thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  height: 1.6rem;
  padding: 0 0.3rem;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  color: var(--muted);
  font-size: 0.88rem;
  font-weight: 500;
}
.key {
  width: 3.2rem;
  text-align: right;
}
.word {
  width: 7rem;
}
thead th:last-child {
  width: 1.3rem;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100% !important;
  padding: 0 !important;
  border-radius: 0 !important;
  color: var(--text);
  text-align: center;
}
.hint {
  flex: none;
  padding: 0 0.7rem;
}
.changed {
  color: var(--ghost);
  text-decoration: underline;
}
</style>
