<script setup lang="ts">
import { History, Undo2 } from '@lucide/vue'
import { LANES, type Debrief, type Moment } from '@shared/drills/debrief'
import { formatDuration, formatUtc } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'

const { debrief } = defineProps<{ debrief: Debrief }>()
const emit = defineEmits<{ replay: [timeS: number]; rewind: [timeS: number] }>()

const elapsed = ({ timeS }: Moment): string => formatDuration(timeS - debrief.startS)
/** A rewind keeps all that was done in its own second, so it goes to the one before. */
const justBeforeS = ({ timeS }: Moment): number => Math.max(debrief.startS, timeS - 1)
</script>

<template>
  <div v-if="debrief.timeline.length > 0" class="timeline">
    <table class="data small">
      <thead>
        <tr>
          <th scope="col" class="time">Time</th>
          <th v-for="heading in LANES" :key="heading" scope="col">{{ heading }}</th>
          <th scope="col" class="links">Go there</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(moment, at) in debrief.timeline" :key="at">
          <td>
            <time :title="formatUtc(moment.timeS)">{{ elapsed(moment) }}</time>
          </td>
          <td v-for="(_, lane) in LANES" :key="lane">
            <StatusMark v-if="lane === moment.lane" :level="moment.level">{{ moment.text }}</StatusMark>
          </td>
          <td class="links">
            <button
              type="button"
              class="icon"
              :aria-label="`Replay ${elapsed(moment)}`"
              title="Replay: see the console as it was"
              @click="emit('replay', moment.timeS)"
            >
              <History />
            </button>
            <button
              type="button"
              class="icon"
              :aria-label="`Rewind to ${elapsed(moment)}`"
              title="Rewind: fly on again from just before this"
              @click="emit('rewind', justBeforeS(moment))"
            >
              <Undo2 />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-else class="empty">The drill ended before anything happened.</p>
</template>

<style scoped>
.timeline {
  --control-height: 1.85rem;
  overflow: auto;
}
table {
  table-layout: fixed;
  overflow-wrap: anywhere;
}
.time {
  width: 4.6rem;
}
table.data .links {
  width: 5rem;
  padding-block: 0;
  white-space: nowrap;
}
</style>
