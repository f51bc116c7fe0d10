<script setup lang="ts">
import { formatWord, hexDigits } from '@shared/text/numbers'
import { formatClock, formatUtc } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import type { Row } from './rows'

const { rows, pickedId } = defineProps<{ rows: Row[]; pickedId: string | undefined }>()
const emit = defineEmits<{ pick: [row: Row] }>()

function move({ currentTarget }: KeyboardEvent, step: number): void {
  const from = rows.findIndex(({ id }) => id === pickedId)
  const at = from < 0 ? 0 : from + step
  const row = rows[at]
  if (!row) return
  emit('pick', row)
  ;(currentTarget as HTMLElement).querySelectorAll('tbody tr')[at]?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <div
    class="scroller grow"
    tabindex="0"
    role="group"
    aria-label="Transfers, newest first; the arrow keys choose one"
    @keydown.down.prevent="move($event, 1)"
    @keydown.up.prevent="move($event, -1)"
  >
    <table class="data">
      <thead>
        <tr>
          <th>Time</th>
          <th>Bus</th>
          <th>Transfer</th>
          <th>Words on the bus</th>
          <th>Phase word</th>
          <th class="number">Response</th>
          <th class="outcome">Result</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in rows"
          :key="row.id"
          v-memo="[row.id === pickedId]"
          :aria-current="row.id === pickedId || undefined"
          @click="emit('pick', row)"
        >
          <td class="mono muted" :title="formatUtc(row.timeS)">{{ formatClock(row.timeS) }}</td>
          <td>{{ row.bus }}</td>
          <td>
            {{ row.isRead ? 'Read' : 'Write' }} {{ row.sspa ? `SSPA ${row.sspa}` : `RT ${row.terminal}` }}
          </td>
          <td class="mono">
            <span
              v-for="({ role, bits, isGood }, at) in row.words"
              :key="at"
              class="word"
              :class="[role, { bad: !isGood }]"
              :title="`${role} word${isGood ? '' : ', with bad parity'}`"
              >{{ hexDigits(bits, 4) }}</span
            >
          </td>
          <td class="mono">{{ row.phaseWord === null ? '—' : formatWord(row.phaseWord) }}</td>
          <td class="mono number">
            {{ row.responseTimeUs === null ? '—' : `${row.responseTimeUs.toFixed(1)} µs` }}
          </td>
          <td>
            <StatusMark :level="row.level">{{ row.outcome }}</StatusMark>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
  white-space: nowrap;
}
.outcome {
  width: 100%;
}
tbody tr {
  scroll-margin-top: 2rem;
  cursor: pointer;
}
tbody tr:hover {
  background: var(--hover);
}
tbody tr[aria-current] {
  background: var(--accent-soft);
}
.word + .word {
  margin-left: 1ch;
}
.command {
  color: var(--trace-1);
}
.status.word {
  color: var(--trace-3);
}
.word.bad {
  color: var(--serious);
  text-decoration: line-through;
}
</style>
