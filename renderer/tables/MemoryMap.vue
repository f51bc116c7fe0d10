<script setup lang="ts">
/** Each array's table in each place that holds one, and what follows from that. */
import { computed } from 'vue'
import type { Remedy } from '@shared/api/tables'
import { parseCommand } from '@shared/dictionary/command-text'
import { ARRAYS, MEMORIES, type ArrayName, type Memory } from '@shared/dictionary/hardware'
import { BLOCK_COUNT } from '@shared/tables/blocks'
import { ARRAY_TITLES } from '@shared/tables/launch'
import { formatDuration } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import { useCommanding } from '../commanding/store'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { useTelemetry } from '../telemetry/store'
import { useKnownTables } from './known'
import MemoryCell from './MemoryCell.vue'
import { useUploads } from './uploads'

const map = useTopic('tableMap')
const clock = useClock()
const telemetry = useTelemetry()
const commanding = useCommanding()
const uploads = useUploads()
const known = useKnownTables()

const ago = (what: string, timeS: number | null): string =>
  timeS === null ? '' : `${what} ${formatDuration(clock.timeS - timeS)} ago`
const isStale = computed(() => telemetry.isStale('TBL_STATE'))

function stagingText(array: ArrayName): string {
  const staging = map.value?.arrays[array].staging
  if (!staging) return 'Empty'
  const count = staging.blocks.toString(2).replaceAll('0', '').length
  return staging.isWriting ? 'Writing EEPROM' : `${count} of ${BLOCK_COUNT} blocks for ${staging.memory}`
}

const dump = (table: ArrayName, memory: Memory): Promise<boolean> =>
  commanding.submit({ name: 'TBL_DUMP', args: { table, memory } })

async function apply(remedy: Remedy): Promise<void> {
  if ('command' in remedy) return void (await commanding.submit(parseCommand(remedy.command)))
  const table = known.withCrc(remedy.crc)
  if (table)
    await uploads.request({
      array: remedy.array,
      memories: [remedy.memory],
      name: table.name,
      words: table.words,
    })
}
</script>

<template>
  <PanelCard title="Memory map" class="map">
    <template #actions>
      <StaleBadge />
      <time
        v-if="map"
        class="small muted"
        title="Since the spacecraft made the last housekeeping, light time included"
      >
        {{ ago('CRCs read on board', map.reportedS) }}
      </time>
    </template>
    <table v-if="map" :class="{ muted: isStale }">
      <thead class="small muted">
        <tr>
          <th><span class="visually-hidden">Array</span></th>
          <th>Ground copy</th>
          <th>Staging buffer</th>
          <th>RAM, in use</th>
          <th>EEPROM, for a reset</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="array in ARRAYS" :key="array">
          <th scope="row">{{ ARRAY_TITLES[array] }}</th>
          <MemoryCell
            :array="array"
            place="ground copy"
            :crc="map.arrays[array].ground.crc"
            :name="map.arrays[array].ground.name"
            :age="ago('sent', map.arrays[array].ground.sentS)"
          />
          <MemoryCell
            :array="array"
            :crc="map.arrays[array].staging?.crc ?? null"
            :name="stagingText(array)"
            :level="map.arrays[array].staging && !isStale ? 'standby' : 'off'"
          />
          <MemoryCell
            v-for="memory in MEMORIES"
            :key="memory"
            :array="array"
            :place="memory"
            :crc="map.arrays[array][memory].crc"
            :name="map.arrays[array][memory].name"
            :level="isStale ? 'off' : map.arrays[array][memory].level"
            :age="ago('dumped', map.arrays[array][memory].dumpedS)"
            :dump="() => dump(array, memory)"
          />
        </tr>
      </tbody>
    </table>
    <p v-else class="empty">Waiting for Boresight to say what is on board…</p>
    <ul class="findings small" aria-label="Findings" aria-live="polite" tabindex="0">
      <li v-for="{ level, text, remedies } in map?.findings" :key="text" class="row">
        <StatusMark :level="level" class="grow">{{ text }}</StatusMark>
        <button
          v-for="remedy in remedies"
          :key="remedy.label"
          type="button"
          :title="remedy.label"
          :disabled="'command' in remedy ? !clock.canCommand : !uploads.canUpload"
          @click="apply(remedy)"
        >
          <span class="truncate">{{ remedy.label }}</span>
        </button>
      </li>
    </ul>
  </PanelCard>
</template>

<style scoped>
table {
  width: calc(100% + 6px);
  margin: -0.5rem -3px -0.4rem;
  border-spacing: 3px;
  table-layout: fixed;
}
th {
  font-weight: 500;
  text-align: left;
}
thead th {
  padding: 0 0.5rem;
}
thead th:first-child {
  width: 3rem;
}
.findings {
  --control-height: 1.6rem;
  --gap: 4px;
  max-height: max(4.6rem, 9vh);
  overflow: auto;
  padding: 0;
}
li {
  min-height: 1.85rem;
}
button {
  max-width: 15rem;
  padding: 0 0.5rem;
}
</style>
