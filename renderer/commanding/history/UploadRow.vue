<script setup lang="ts">
/** An upload in the history. It opens to show its commands. */
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { isPending, troubleOf } from '@shared/records/command'
import { describeTarget, standingOf } from '@shared/records/upload'
import { counted } from '@shared/text/numbers'
import { formatClock, formatUtc } from '@shared/time/utc'
import StatusMark from '../../common/StatusMark.vue'
import { nextNewsOf, type Verdict } from '../wording'
import type { FoldedUpload } from './folding'

const { upload, records, isNewest } = defineProps<FoldedUpload & { isNewest: boolean }>()
const isOpen = defineModel<boolean>({ required: true })

/** Only the newest is followed, so an earlier one's success is told as the past. */
const standing = computed<Verdict>(() =>
  isNewest || upload.status !== 'verified'
    ? standingOf(upload)
    : { level: 'off', text: `Was verified at ${formatClock(upload.endedS ?? upload.startedS)}` },
)
const detail = computed(() => {
  const troubled = records.filter(troubleOf).length
  const awaited = records.find(isPending)
  return [
    counted(records.length, 'command'),
    troubled > 0 && `${troubled} with trouble`,
    upload.problem?.cause ?? (awaited && nextNewsOf(awaited)),
  ]
    .filter(Boolean)
    .join(' · ')
})
</script>

<template>
  <tr class="history-row">
    <td><component :is="isOpen ? ChevronDown : ChevronRight" class="muted" /></td>
    <td>
      <time class="mono muted" :title="formatUtc(upload.startedS)">{{ formatClock(upload.startedS) }}</time>
    </td>
    <td>
      <button type="button" class="command" :aria-expanded="isOpen" @click="isOpen = !isOpen">
        <span class="truncate">{{ upload.name }} → {{ describeTarget(upload) }}</span>
      </button>
    </td>
    <td class="origin muted small">upload</td>
    <td class="standing">
      <StatusMark :level="standing.level">{{ standing.text }}</StatusMark>
      <span class="muted small truncate" :title="detail">{{ detail }}</span>
    </td>
  </tr>
</template>

<style scoped>
.standing {
  grid-column: span 3;
}
td:first-child {
  pointer-events: none;
}
.command::before {
  content: '';
  position: absolute;
  inset: 0;
}
tr {
  position: relative;
}
.standing .truncate {
  position: relative;
}
</style>
