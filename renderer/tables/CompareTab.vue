<script setup lang="ts">
/** Any two tables, by entry and stick. */
import { ArrowLeftRight } from '@lucide/vue'
import { computed } from 'vue'
import { ARRAYS, MEMORIES, otherArray, STICKS, type ArrayName } from '@shared/dictionary/hardware'
import { scanAngleOfDeg } from '@shared/physics/steering'
import { diffTables, summariseDifferences } from '@shared/tables/difference'
import { LAUNCH_TABLES, launchTableName } from '@shared/tables/launch'
import type { PhaseTable } from '@shared/tables/phase-table'
import { stickState } from '@shared/tables/phase-word'
import { describeReading, valueOf } from '@shared/tables/reading'
import { readTable } from '@shared/tables/table-file'
import { formatSigned, formatWord } from '@shared/text/numbers'
import { useTopic } from '../api/connection'
import { useNotices } from '../common/notices'
import StatusMark from '../common/StatusMark.vue'
import { chooseTableFile } from './files'
import { useKnownTables } from './known'
import { useTablesView } from './view'
import { useWorkbench } from './workbench'

interface Source {
  key: string
  name: string
  words: PhaseTable | undefined
}

const workbench = useWorkbench()
const view = useTablesView()
const known = useKnownTables()
const library = useTopic('tableVersions')
const map = useTopic('tableMap')

/** The workbench's array keeps the same keys, so that the comparison follows a change of array. */
function ofArray(array: ArrayName, prefix: string): Source[] {
  const copy = known.withCrc(map.value?.arrays[array].ground.crc ?? null)
  return [
    ...MEMORIES.map((memory) => ({
      key: prefix + memory,
      name: `${array} ${memory}`,
      words: known.onBoard(array, memory)?.words,
    })),
    { key: `${prefix}ground`, name: `${array} ground copy`, words: copy?.words },
  ]
}

const sources = computed((): Source[] => [
  { key: 'workbench', name: 'Workbench', words: workbench.draft.words },
  ...ofArray(workbench.array, ''),
  ...ofArray(otherArray(workbench.array), 'other '),
  ...ARRAYS.map((array) => ({
    key: `launch ${array}`,
    name: launchTableName(array),
    words: LAUNCH_TABLES[array],
  })),
  ...(library.value?.versions ?? []).map(({ id, name, array, words }) => ({
    key: `version ${id}`,
    name: `${name} (${array})`,
    words,
  })),
  ...view.comparedFiles.map((file) => ({ key: `file ${file.name}`, ...file })),
])
const pair = computed(() => view.compared.map((chosen) => sources.value.find(({ key }) => key === chosen)))
const differences = computed(() => {
  const [first, second] = pair.value
  return first?.words && second?.words ? diffTables(first.words, second.words) : null
})

async function addFile(): Promise<void> {
  const file = await chooseTableFile()
  if (!file) return
  const { name } = file
  const reading = readTable(file, { array: workbench.array })
  view.comparedFiles = [
    ...view.comparedFiles.filter((other) => other.name !== name),
    { name, words: valueOf(reading) },
  ]
  view.compared = [view.compared[1], `file ${name}`]
  const account = describeReading(reading)
  if (account.length > 0) useNotices().show(`${name}: ${account.join('; ')}`, 'caution')
}
</script>

<template>
  <div class="row choices">
    <template v-for="(label, side) in ['Compare', 'With']" :key="label">
      <button
        v-if="side === 1"
        type="button"
        class="icon"
        aria-label="Swap"
        title="Swap"
        @click="view.compared.reverse()"
      >
        <ArrowLeftRight />
      </button>
      <select v-model="view.compared[side]" class="grow" :aria-label="label">
        <option v-for="{ key, name } in sources" :key="key" :value="key">{{ name }}</option>
      </select>
    </template>
    <button type="button" @click="addFile">With a file…</button>
  </div>
  <p v-if="!differences" class="empty">
    {{
      pair.includes(undefined)
        ? 'Choose two tables.'
        : 'The ground does not have the words of that memory. Dump it from the memory map.'
    }}
  </p>
  <template v-else>
    <StatusMark :level="differences.length === 0 ? 'normal' : 'caution'" role="status">{{
      summariseDifferences(differences)
    }}</StatusMark>
    <div
      v-if="differences.length > 0"
      class="grow rows"
      tabindex="0"
      role="group"
      aria-label="Entries that differ"
    >
      <table class="data figures">
        <thead>
          <tr>
            <th class="number">Index</th>
            <th class="number">Angle</th>
            <th v-for="stick in STICKS" :key="stick" class="state">Stick {{ stick }}</th>
            <th>Word</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ index, from, to, sticks } in differences"
            :key="index"
            :class="{ selected: index === view.cursor.index }"
            @click="view.selectEntry(index)"
          >
            <td class="number">{{ index }}</td>
            <td class="number muted">{{ formatSigned(scanAngleOfDeg(index), 0) }}°</td>
            <td
              v-for="stick in STICKS"
              :key="stick"
              class="state"
              :class="sticks.includes(stick) ? 'changed' : 'muted'"
            >
              {{ stickState(from, stick) }}{{ sticks.includes(stick) ? `→${stickState(to, stick)}` : '' }}
            </td>
            <td class="mono">{{ formatWord(from) }} → {{ formatWord(to) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </template>
</template>

<style scoped>
.choices {
  flex: none;
  padding-top: 0.3rem;
}
.rows {
  flex-basis: 0;
  overflow: auto;
}
table.data :is(th, td) {
  padding-inline: 0.35rem;
  white-space: nowrap;
}
table.data .state {
  text-align: center;
}
.changed {
  color: var(--ghost);
  font-weight: 600;
}
.selected {
  background: var(--raised);
}
</style>
