<script setup lang="ts">
/** One entry. Its props are plain values, so that an edit or a move draws only the rows that it touches. */
import { STICKS } from '@shared/dictionary/hardware'
import { scanAngleOfDeg } from '@shared/physics/steering'
import { PHASE_STATES, stickState } from '@shared/tables/phase-word'
import { formatSigned } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'
import { cellText, WORD_COLUMN } from './grid-edits'

const { word, ramWord } = defineProps<{
  index: number
  word: number
  /** RAM's word, if the ground knows it. */
  ramWord: number | undefined
  /** Why it is flagged. */
  flag: string | undefined
  isInUse: boolean
  /** The selected columns, and the cursor's; −1 for none. */
  left: number
  right: number
  cursor: number
}>()

const COLUMNS = [...STICKS.keys(), WORD_COLUMN]
const was = (column: number): string | undefined =>
  ramWord === undefined || cellText(ramWord, column) === cellText(word, column)
    ? undefined
    : `In RAM: ${cellText(ramWord, column)}`
</script>

<template>
  <tr :data-index="index">
    <th scope="row" :class="{ used: isInUse }" :title="isInUse ? 'G&C selects this entry now' : undefined">
      {{ index }}
    </th>
    <td class="muted">{{ formatSigned(scanAngleOfDeg(index), 0) }}°</td>
    <td
      v-for="column in COLUMNS"
      :id="cursor === column ? 'table-cursor' : undefined"
      :key="column"
      :data-column="column"
      :aria-selected="column >= left && column <= right"
      :class="[column === WORD_COLUMN ? 'mono' : 'state', { changed: was(column) }]"
      :style="column === WORD_COLUMN ? undefined : { '--phase': stickState(word, column + 1) / PHASE_STATES }"
      :title="was(column)"
    >
      {{ cellText(word, column) }}
      <slot v-if="cursor === column" />
    </td>
    <td :title="flag"><StatusMark v-if="flag" level="serious" /></td>
  </tr>
</template>

<style scoped>
th,
td {
  position: relative;
  height: 1.55rem;
  padding: 0 0.3rem;
  font-weight: 400;
  text-align: center;
  scroll-margin: 1.7rem 0 0.2rem;
}
th,
.muted {
  color: var(--muted);
  text-align: right;
}
.used {
  box-shadow: inset 3px 0 var(--earth);
  color: var(--earth);
  font-weight: 700;
}
[data-column] {
  cursor: cell;
}
/* Shading by phase shows each stick's ramp, so that a stray value stands out. */
.state {
  background: color-mix(in srgb, var(--trace-5) calc(var(--phase) * 20%), transparent);
}
.changed {
  color: var(--ghost);
  font-weight: 700;
  text-decoration: underline;
  text-underline-offset: 0.2em;
}
[aria-selected='true'] {
  background: var(--accent-soft);
}
#table-cursor {
  box-shadow: inset 0 0 0 2px var(--cursor);
}
</style>
