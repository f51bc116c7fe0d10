<script setup lang="ts">
import { Power, Snowflake } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { call, useTopic } from '../api/connection'
import PanelCard from '../common/PanelCard.vue'
import SegmentedControl from '../common/SegmentedControl.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import ReadingTile from '../telemetry/ReadingTile.vue'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { passes, showingAll, toRow, type Row } from './rows'
import TransferDetail from './TransferDetail.vue'
import TransferTable from './TransferTable.vue'

/** More than a screenful. At speed every row is new at each repaint, so the rest wait for a freeze. */
const LIVE_ROWS = 48
const SIDE_CHOICES = ['Both', 'A', 'B'] as const

const clock = useClock()
const bus = useTopic('bus')
const filter = ref(showingAll())
const isFrozen = ref(false)
const picked = shallowRef<Row | null>(null)
/** Newest first. */
const rows = shallowRef<Row[]>([])
const isOn = computed(() => bus.value?.monitorOn ?? false)

watch(
  [bus, isFrozen],
  () => {
    if (isFrozen.value) return
    const known = new Map(rows.value.map((row) => [row.id, row]))
    rows.value = (bus.value?.packets ?? []).map((hex) => known.get(hex) ?? toRow(hex)).reverse()
    picked.value = null
  },
  { immediate: true },
)
watch([() => clock.historyId, () => clock.replaying], () => (isFrozen.value = false))

const matching = computed(() => rows.value.filter((row) => passes(row, filter.value)))
const shown = computed(() =>
  isFrozen.value || !isOn.value ? matching.value : matching.value.slice(0, LIVE_ROWS),
)
const detailed = computed(() => picked.value ?? matching.value[0])

function pick(row: Row): void {
  isFrozen.value = true
  picked.value = row
}
const switchMonitor = (): Promise<void> => call('bus.monitor', { on: !isOn.value })
</script>

<template>
  <div class="bus">
    <PanelCard title="1553 transfers" flush>
      <template #actions>
        <span v-if="rows.length > 0" class="muted small figures">
          {{ shown.length }} of {{ rows.length
          }}{{ shown.length < matching.length ? '; freeze to see the rest' : '' }}
        </span>
        <StatusMark :level="isFrozen ? 'standby' : isOn ? 'normal' : 'off'" class="small">
          {{ isFrozen ? 'Frozen' : clock.replaying ? 'As recorded' : isOn ? 'Listening' : 'Monitor off' }}
        </StatusMark>
        <button type="button" :aria-pressed="isFrozen" @click="isFrozen = !isFrozen">
          <Snowflake /> Freeze
        </button>
        <button
          type="button"
          :aria-pressed="isOn"
          :disabled="!clock.canCommand || !clock.simulated"
          @click="switchMonitor"
        >
          <Power /> Monitor
        </button>
      </template>
      <div class="row filters">
        <SegmentedControl
          v-model="filter.kind"
          label="Show"
          :options="['All', 'Writes', 'Reads', 'Errors']"
        />
        <span class="muted small" aria-hidden="true">Bus</span>
        <SegmentedControl v-model="filter.bus" label="Bus" :options="SIDE_CHOICES" />
        <span class="muted small" aria-hidden="true">SSPA</span>
        <SegmentedControl v-model="filter.sspa" label="SSPA" :options="SIDE_CHOICES" />
        <input
          v-model="filter.text"
          class="grow"
          type="search"
          aria-label="Find a word"
          placeholder="Find a word, such as 2822"
        />
      </div>
      <TransferTable v-if="shown.length > 0" :rows="shown" :picked-id="picked?.id" @pick="pick" />
      <div v-else class="empty nothing">
        <template v-if="rows.length > 0">
          <p>None of the last {{ rows.length }} transfers passes the filter.</p>
          <button type="button" @click="filter = showingAll()">Show all</button>
        </template>
        <p v-else-if="clock.replaying">The monitor had recorded nothing by this time.</p>
        <p v-else-if="isFrozen">Nothing had come when the list was frozen.</p>
        <p v-else-if="isOn">Listening. Transfers come while the clock runs and an SSPA is on.</p>
        <p v-else-if="!clock.simulated">Transfers show here if the other system sends bus monitor packets.</p>
        <template v-else>
          <p>The bus monitor is test equipment. It sends every word that it hears, with or without lock.</p>
          <button type="button" class="primary" :disabled="!clock.canCommand" @click="switchMonitor">
            Switch the monitor on
          </button>
        </template>
      </div>
    </PanelCard>
    <div class="stack">
      <PanelCard title="Bus controller" class="controller">
        <template #actions><StaleBadge /></template>
        <div class="counters">
          <ReadingTile label="Tried first" name="BUS_ACTIVE" />
          <ReadingTile label="Retries" name="BUS_RETRIES" />
          <ReadingTile label="Failures" name="BUS_FAILURES" />
        </div>
      </PanelCard>
      <PanelCard title="Word by word" class="grow" flush>
        <TransferDetail v-if="detailed" :row="detailed" />
        <p v-else class="empty">Choose a transfer to see its bits.</p>
      </PanelCard>
    </div>
  </div>
</template>

<style scoped>
.bus {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 27rem;
  gap: var(--gap);
}
.filters {
  padding: 0.2rem 0.7rem 0;
}
.nothing {
  justify-items: center;
  gap: 0.8rem;
}
.controller {
  flex: none;
}
.counters {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
}
</style>
