<script setup lang="ts">
import { formatCommand } from '@shared/dictionary/command-text'
import { formatClock, formatUtc } from '@shared/time/utc'
import StatusMark from '../../common/StatusMark.vue'
import { useClock } from '../../shell/clock'
import { useTelemetry } from '../../telemetry/store'
import { useCommanding } from '../store'
import type { StoredRow } from './rows'

defineProps<{ rows: StoredRow[] }>()
const clock = useClock()
const telemetry = useTelemetry()
const commanding = useCommanding()
</script>

<template>
  <ol aria-label="Stored commands" :class="{ muted: telemetry.isStale('CDH_TAGS') }">
    <li v-for="row in rows" :key="row.key" :class="{ forecast: !row.isListed }">
      <span class="muted small">{{ row.tag === null ? 'no tag yet' : `tag ${row.tag}` }}</span>
      <time class="mono">{{ formatUtc(row.timeS) }}</time>
      <span class="muted figures">{{ row.when }}</span>
      <span class="what">
        <span class="mono truncate">{{
          row.command ? formatCommand(row.command) : 'not in the dictionary'
        }}</span>
        <StatusMark v-if="row.trouble" level="serious" class="trouble small">{{ row.trouble }}</StatusMark>
      </span>
      <StatusMark v-if="row.isCancelLate" level="serious" class="small">{{ row.state }}</StatusMark>
      <span v-else-if="row.state !== null || row.tag === null" class="muted small figures">{{
        row.state
      }}</span>
      <span v-else class="row">
        <span class="muted small figures" title="The last moment at which a cancel can leave"
          >by {{ formatClock(row.cancelByS) }}</span
        >
        <button
          type="button"
          class="small"
          :aria-label="`Cancel tag ${row.tag}`"
          :disabled="!clock.canCommand"
          @click="commanding.submit({ name: 'CDH_CANCEL_TAG', args: { tag: row.tag } })"
        >
          Cancel
        </button>
      </span>
    </li>
  </ol>
</template>

<style scoped>
ol {
  padding: 0;
}
li {
  --control-height: 1.45rem;
  display: grid;
  grid-template-columns: 4.2rem 10.5rem 6rem minmax(0, 1fr) auto;
  align-items: baseline;
  align-content: center;
  gap: 0.6rem;
  min-height: 1.6rem;
  padding: 0 0.5rem 0 0.7rem;
}
li:hover {
  background: var(--raised);
}
.forecast .mono {
  color: var(--ghost);
}
.what {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 0.8rem;
}
.trouble {
  flex: 1 1 20rem;
}
</style>
