<script setup lang="ts">
/** One place in the memory map. */
import { ArrowDownToLine, Pencil } from '@lucide/vue'
import { computed } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'
import type { ArrayName } from '@shared/dictionary/hardware'
import { formatWord } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { useKnownTables } from './known'
import { useWorkbench } from './workbench'

const { crc } = defineProps<{
  array: ArrayName
  /** Without one, the table cannot be taken to the workbench. */
  place?: string
  crc: number | null
  name: string
  level?: StatusLevel
  age?: string
  dump?: () => unknown
}>()
const clock = useClock()
const workbench = useWorkbench()
const known = useKnownTables()
const table = computed(() => known.withCrc(crc))
</script>

<template>
  <td>
    <div class="row">
      <StatusMark v-if="level" :level="level" />
      <code class="grow">{{ crc === null ? '—' : formatWord(crc) }}</code>
      <button
        v-if="dump"
        type="button"
        class="icon"
        :aria-label="`Dump ${array} ${place}`"
        :title="`Dump ${array} ${place}`"
        :disabled="!clock.canCommand"
        @click="dump"
      >
        <ArrowDownToLine />
      </button>
      <button
        v-if="place"
        type="button"
        class="icon"
        :aria-label="`Edit ${array} ${place}`"
        :title="table ? 'Start the workbench from this table' : 'Dump it first'"
        :disabled="!table"
        @click="table && workbench.open(array, { name: table.name, words: table.words })"
      >
        <Pencil />
      </button>
    </div>
    <p class="row small muted" :title="`${name}${age ? `, ${age}` : ''}`">
      <span class="truncate grow">{{ name }}</span>
      <time v-if="age">{{ age.replace(/^\w+ /, '') }}</time>
    </p>
  </td>
</template>

<style scoped>
td {
  --control-height: 1.5rem;
  --gap: 0.3rem;
  padding: 0 0.2rem 0.15rem 0.5rem;
  border-radius: 4px;
  background: var(--raised);
}
div {
  height: 1.5rem;
}
svg.lucide {
  width: 0.95rem;
  height: 0.95rem;
  color: var(--muted);
}
time {
  padding-right: 0.2rem;
  white-space: nowrap;
}
</style>
