<script setup lang="ts">
/** A page of values and lamps. */
import { X } from '@lucide/vue'
import { ref } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import { MAX_LABEL, MAX_PAGE_ITEMS, type PageDisplay, type PageItem } from '@shared/displays/display'
import { InputError } from '@shared/input/errors'
import MoveButton from '../common/MoveButton.vue'
import PanelCard from '../common/PanelCard.vue'
import { moved } from '../plots/arrange'
import { carried } from '../telemetry/dragging'
import { fieldOf } from '../telemetry/fields'
import DisplayEditor from './DisplayEditor.vue'
import PageTile from './PageTile.vue'
import ParameterPicker from './ParameterPicker.vue'
import { useDisplay } from './use-display'
import { useDrop } from './use-drop'

const EMPTY: PageDisplay = { kind: 'page', items: [] }

const { display, problem } = useDisplay(EMPTY)
const { isOver, listeners } = useDrop()
const isEditing = ref(false)

const arrange = (items: PageItem[]): void => void (display.value = { ...display.value, items })
const change = (at: number, changes: Partial<PageItem>): void =>
  arrange(display.value.items.map((item, other) => (other === at ? { ...item, ...changes } : item)))
const textOf = ({ target }: Event): string => (target as HTMLInputElement).value

/** One that is there already moves. */
function put(name: SeriesName | null, at = Infinity): void {
  const { items } = display.value
  const from = items.findIndex((item) => item.name === name)
  if (!name) return
  if (from >= 0) return arrange(moved(items, from, at))
  if (items.length >= MAX_PAGE_ITEMS) throw new InputError(`a page holds ${MAX_PAGE_ITEMS} values at most`)
  arrange(moved([...items, { name, label: '', lamp: false }], items.length, at))
}

function drop(event: DragEvent): void {
  event.preventDefault()
  const at = (event.target as Element).closest('li')?.dataset.at
  put(carried(event), at === undefined ? undefined : Number(at))
}

function formsOf(name: SeriesName): [lamp: PageItem['lamp'], text: string][] {
  const field = fieldOf(name)
  if (field.kind !== 'enum')
    return [
      [false, 'Value'],
      [true, 'Lamp, by its limits'],
    ]
  return [
    [false, 'Value'],
    ...field.labels.map((state): [string, string] => [state, `Lamp, green on ${state}`]),
  ]
}
</script>

<template>
  <PanelCard
    title="Values"
    class="grow page"
    :class="{ over: isOver }"
    v-on="listeners"
    @drop="isOver && drop($event)"
  >
    <template #actions>
      <DisplayEditor v-model="display" v-model:open="isEditing" title="Edit the page" :initial="EMPTY">
        <div v-for="({ name, label, lamp }, at) in display.items" :key="name" class="row">
          <span class="name truncate small">{{ name }}</span>
          <input
            class="grow"
            :value="label"
            placeholder="Label"
            :aria-label="`Label of ${name}`"
            :maxlength="MAX_LABEL"
            @change="change(at, { label: textOf($event).trim() })"
          />
          <select
            :aria-label="`Show ${name} as`"
            :value="JSON.stringify(lamp)"
            @change="change(at, { lamp: JSON.parse(textOf($event)) })"
          >
            <option v-for="[form, text] in formsOf(name)" :key="text" :value="JSON.stringify(form)">
              {{ text }}
            </option>
          </select>
          <MoveButton :item="name" way="up" :is-at-end="at === 0" @move="put(name, at - 1)" />
          <button
            type="button"
            class="icon"
            :aria-label="`Remove ${name}`"
            title="Remove"
            @click="arrange(display.items.filter((_, other) => other !== at))"
          >
            <X />
          </button>
        </div>
        <ParameterPicker label="Parameter to add" :take="put" />
      </DisplayEditor>
    </template>
    <p v-if="problem" class="error small" role="alert">{{ problem }}</p>
    <ul v-if="display.items.length > 0" tabindex="0" aria-label="Values">
      <PageTile v-for="(item, at) in display.items" :key="at" :item="item" :data-at="at" />
    </ul>
    <div v-else class="empty stack">
      <p>Drag any value here.</p>
      <button type="button" @click="isEditing = true">Choose parameters…</button>
    </div>
  </PanelCard>
</template>

<style scoped>
.page.over {
  background: var(--accent-soft);
}
ul {
  display: grid;
  flex: 1 1 0;
  grid-template-columns: repeat(auto-fill, minmax(10.5rem, 1fr));
  align-content: start;
  gap: 0.4rem;
  overflow: auto;
  padding: 0.3rem 0 0;
}
.name {
  width: 11rem;
}
select {
  width: 12rem;
}
</style>
