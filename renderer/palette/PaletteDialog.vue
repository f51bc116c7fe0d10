<script setup lang="ts">
import { computed, nextTick, ref, watch } from 'vue'
import { withKeys } from '../common/keys'
import ModalDialog from '../common/ModalDialog.vue'
import SearchList from '../common/SearchList.vue'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { regainFocus } from '../workspaces/keyboard'
import { controlsOnScreen } from './on-screen'
import { search, type Findable, type UseFindables } from './search'
import { usePalette } from './store'

const MAX_SHOWN = 50
/** Among equal matches, and before anything is typed. */
const KINDS: Findable['kind'][] = ['Workspace', 'Panel', 'Action', 'Command', 'Procedure', 'Parameter']

const offers = import.meta.glob<UseFindables>('../*/findables.ts', { import: 'useFindables', eager: true })
const sources = Object.values(offers).map((use) => use())
const onScreen = controlsOnScreen()
const palette = usePalette()

const all = computed(() => {
  const offered = sources.flatMap((source) => source())
  const titles = new Set(offered.flatMap(({ kind, title }) => (kind === 'Procedure' ? [] : title)))
  return [
    ...KINDS.flatMap((kind) => offered.filter((one) => one.kind === kind)),
    ...onScreen.filter(({ title }) => !titles.has(title)),
  ]
})
const query = ref('')
const matches = computed(() => search(all.value, query.value))
const found = computed(
  () =>
    new Map(matches.value.slice(0, MAX_SHOWN).map((one) => [`${one.kind} ${one.title} ${one.detail}`, one])),
)
const options = computed(() => [...found.value.keys()])
const chosen = ref<string>()
watch([query, () => options.value[0]], () => (chosen.value = options.value[0]), { immediate: true })

/** After the dialog has given the focus back, since what is run may act on it or take it. */
async function pick(option: string): Promise<void> {
  const run = found.value.get(option)?.run
  palette.isOpen = false
  await nextTick()
  await run?.()
  await regainFocus()
}
</script>

<template>
  <ModalDialog title="Find anything" :width-rem="52" @close="palette.isOpen = false">
    <SearchList
      v-model:query="query"
      v-model:chosen="chosen"
      class="list"
      label="Command, parameter, procedure, panel or action"
      list-label="Found"
      :options="options"
      @pick="pick"
    >
      <template #default="{ option }">
        <div v-for="one in [found.get(option)!]" :key="one.title" class="row found">
          <span class="muted small kind">{{ one.kind }}</span>
          <span class="title truncate" :class="{ mono: /^[A-Z\d_]{4,}$/.test(one.title) }">{{
            one.title
          }}</span>
          <span class="muted small grow truncate">{{ one.detail }}</span>
          <ParameterValue v-if="one.parameter" :name="one.parameter" />
          <kbd v-if="one.keys">{{ withKeys(one.keys) }}</kbd>
        </div>
      </template>
    </SearchList>
    <p class="muted small" role="status">
      <template v-if="matches.length === 0">Nothing matches. Try fewer words.</template>
      <template v-else>{{ matches.length }} found. Nothing here sends a command by itself.</template>
    </p>
  </ModalDialog>
</template>

<style scoped>
.list {
  height: 27rem;
}
.found {
  height: 1.65rem;
}
.kind {
  flex: none;
  width: 5.2rem;
}
.title {
  flex: none;
  max-width: 60%;
}
</style>
