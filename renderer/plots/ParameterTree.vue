<script setup lang="ts">
/**
 * Every parameter with its live value, by subsystem. It is one tab stop, and the arrow keys move within it, from the
 * search box too. Reka's tree moves the focus itself, and adds a tenth to the page's work in loading.
 */
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed, reactive, ref, useId, watch } from 'vue'
import type { SeriesName } from '@shared/derived/names'
import { clamp } from '@shared/physics/angles'
import { withKeys } from '../common/keys'
import { useDerivedDialog } from '../displays/derived-dialog'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { fieldOf } from '../telemetry/fields'
import { overlay, plotAlone } from './arrange'
import { findParameters } from './parameter-groups'
import { usePlots } from './store'

interface Row {
  key: string
  prefix: string
  title: string
  /** Null for a subsystem's heading. */
  name: SeriesName | null
}

const store = usePlots()
const id = useId()
const search = ref('')
const opened = reactive(new Set(['PAC', 'DSN']))
const activeKey = ref('')

const isOpen = (prefix: string): boolean => search.value.trim() !== '' || opened.has(prefix)
const rows = computed(() =>
  findParameters(search.value).flatMap(({ prefix, title, names }): Row[] => [
    { key: prefix, prefix, title, name: null },
    ...(isOpen(prefix)
      ? names.map((name) => ({ key: name, prefix, title: fieldOf(name).description, name }))
      : []),
  ]),
)
const active = computed(() => rows.value.find(({ key }) => key === activeKey.value) ?? rows.value[0])

// The exact name, then a name that has the text, then the first description that does.
watch(search, (text) => {
  const wanted = text.trim().toUpperCase()
  const names = rows.value.flatMap(({ name }) => name ?? [])
  activeKey.value =
    names.find((name) => name === wanted) ?? names.find((name) => name.includes(wanted)) ?? names[0] ?? ''
})
watch(activeKey, (key) => document.getElementById(`${id}-${key}`)?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})

function choose(
  { key, prefix, name }: Row,
  { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent,
): void {
  activeKey.value = key
  if (name === null) return void (opened.delete(prefix) || opened.add(prefix))
  if (ctrlKey || metaKey) return store.toggleWatched(name)
  const { plots } = store
  if (store.plotted.includes(name)) {
    store.plots = plots
      .map((names) => names.filter((other) => other !== name))
      .filter(({ length }) => length > 0)
  } else if (shiftKey && plots.length > 0) store.plots = overlay(plots, { name }, plots.length - 1)
  else store.plots = plotAlone(plots, { name })
}

function onKey(event: KeyboardEvent): void {
  const row = active.value
  if (!row || event.altKey) return
  const move = (by: number) => () =>
    (activeKey.value = rows.value[clamp(rows.value.indexOf(row) + by, 0, rows.value.length - 1)]?.key ?? '')
  const actions: Record<string, () => unknown> = {
    ArrowUp: move(-1),
    ArrowDown: move(1),
    Enter: () => choose(row, event),
  }
  if (!(event.target instanceof HTMLInputElement)) {
    Object.assign(actions, {
      Home: move(-Infinity),
      End: move(Infinity),
      ArrowRight: () => opened.add(row.prefix),
      ArrowLeft: () => (row.name === null ? opened.delete(row.prefix) : (activeKey.value = row.prefix)),
      ' ': () => choose(row, event),
    })
  }
  if (!Object.hasOwn(actions, event.key)) return
  event.preventDefault()
  actions[event.key]?.()
}
</script>

<template>
  <div class="finder stack grow" @keydown="onKey">
    <input
      v-model="search"
      type="search"
      aria-label="Search parameters"
      placeholder="Search names and descriptions"
    />
    <div
      v-if="active"
      role="tree"
      aria-label="Parameters"
      aria-multiselectable="true"
      tabindex="0"
      :aria-activedescendant="`${id}-${active.key}`"
    >
      <div
        v-for="row in rows"
        :id="`${id}-${row.key}`"
        :key="row.key"
        role="treeitem"
        class="row"
        :class="{ active: row === active }"
        :aria-label="row.name ?? undefined"
        :aria-level="row.name ? 2 : 1"
        :aria-expanded="row.name ? undefined : isOpen(row.prefix)"
        :aria-selected="row.name ? store.plotted.includes(row.name) : undefined"
        :title="row.title"
        data-holds-value
        :draggable="row.name !== null"
        @click="choose(row, $event)"
      >
        <template v-if="row.name">
          <span class="name grow truncate small">{{ row.name.slice(row.prefix.length + 1) }}</span>
          <ParameterValue :name="row.name" hide-age />
        </template>
        <template v-else>
          <component :is="isOpen(row.prefix) ? ChevronDown : ChevronRight" />
          <b>{{ row.prefix }}</b>
          <span class="muted small truncate">{{ row.title }}</span>
        </template>
      </div>
    </div>
    <p v-else class="empty">No parameter matches. Try a word such as “echo” or “power”.</p>
    <p class="hint muted small">
      Click to plot. Shift-click or drag to overlay. {{ withKeys('Ctrl-click') }} to add to Latest.
      <button
        type="button"
        class="quiet derive"
        @keydown.enter.stop
        @keydown.space.stop
        @click="useDerivedDialog().open()"
      >
        Derive a parameter…
      </button>
    </p>
  </div>
</template>

<style scoped>
.finder {
  gap: 0.3rem;
}
input {
  flex: none;
  margin: 0.3rem 0.6rem 0;
}
[role='tree'] {
  flex: 1;
  overflow: auto;
  outline: 0;
  contain: strict;
}
[role='treeitem'] {
  gap: 0.35rem;
  height: 1.65rem;
  padding: 0 0.6rem 0 0.4rem;
  border-left: 2px solid transparent;
  contain: strict;
  cursor: pointer;
  user-select: none;
}
[role='treeitem']:hover {
  background: var(--hover);
}
[aria-selected='true'] {
  border-left-color: var(--accent);
  background: var(--accent-soft);
}
.finder:has(:focus-visible) .active {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.name {
  padding-left: 1.5rem;
}
b {
  font-weight: 600;
}
.derive {
  height: 24px;
  padding: 0;
  color: var(--accent);
}
.hint {
  padding: 0.3rem 0.6rem;
  border-top: 1px solid var(--line);
}
</style>
