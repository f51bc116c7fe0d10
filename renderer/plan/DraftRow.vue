<script setup lang="ts">
/** A time that the operator gave is written out. One that follows from it is dimmed, and can be typed over. */
import { X } from '@lucide/vue'
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import type { RowView } from '@shared/api/plan'
import { InputError } from '@shared/input/errors'
import { FINDING_LEVELS, type FindingKind } from '@shared/records/review'
import { call } from '../api/connection'
import MoveButton from '../common/MoveButton.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import EditableCell from './EditableCell.vue'
import { usePlanSession } from './session'
import { formatNear, readTime, runningAt, type Timing } from './times'

const { row, at } = defineProps<{ row: RowView; at: number }>()
const emit = defineEmits<{ problem: [reason: string | null] }>()
const clock = useClock()
const session = usePlanSession()

/** For a command that is stored without a time, so that it does not arrive too late. */
const STORED_AHEAD_S = 300

const name = computed(() => `row ${at + 1}`)
const times = computed(() => session.review?.times[row.id])
const timing = computed(() => session.trial.find(({ id }) => id === row.id) ?? row)
const worst = computed(() => {
  const own = session.review?.findings.filter(({ rowId }) => rowId === row.id) ?? []
  return (Object.keys(FINDING_LEVELS) as FindingKind[]).flatMap((kind) =>
    own.filter((one) => one.kind === kind),
  )[0]
})
/** By the review's clock, so that a row is not drawn again each second. */
const shown = (timeS: number | null | undefined): string =>
  typeof timeS === 'number' ? formatNear(timeS, session.review?.timeline?.nowS ?? 0) : ''

const time = (change: Partial<Timing>): Promise<void> =>
  call('plan.time', { timings: [{ id: row.id, sendS: row.sendS, storedS: row.storedS, ...change }] })

const leaveAt = (text: string): Promise<void> =>
  time({ sendS: text.trim() ? readTime(text, clock.timeS) : null })

function runAt(text: string): Promise<void> {
  if (text.trim() === '') return time({ sendS: null, storedS: null })
  const [runS, timeline] = [readTime(text, clock.timeS), session.review?.timeline]
  if (!times.value || !timeline) throw new InputError('there is no forecast to time it by')
  if (runS < timeline.horizonS)
    throw new InputError(`nothing sent now can run before ${shown(timeline.horizonS)}; choose a later time`)
  return time(runningAt(row, times.value, runS))
}

// A row that is moved in the page would lose the focus.
const element = useTemplateRef('element')
watch(
  () => session.rows,
  async () => {
    const focused = document.activeElement
    if (!(focused instanceof HTMLElement) || !element.value?.contains(focused)) return
    await nextTick()
    focused.focus()
  },
  { flush: 'sync' },
)

/** Either way it keeps the time at which it runs. */
function store(isStored: boolean): Promise<void> {
  const { horizonS = clock.timeS, nowS = clock.timeS } = session.review?.timeline ?? {}
  const runS = Math.round(times.value?.runS ?? horizonS)
  if (!isStored) return time({ storedS: null, sendS: Math.round(runS - (horizonS - nowS)) })
  return time({ sendS: null, storedS: row.sendS === null ? runS + STORED_AHEAD_S : runS })
}
</script>

<template>
  <tr
    ref="element"
    :data-row="row.id"
    :class="{ chosen: session.chosenId === row.id }"
    @focusin="session.chosenId = row.id"
  >
    <th scope="row" class="number">{{ at + 1 }}</th>
    <td><StatusMark v-if="worst" :level="FINDING_LEVELS[worst.kind]" :title="worst.text" /></td>
    <td class="step">
      <EditableCell
        class="mono"
        :label="`Step of ${name}`"
        :value="row.text"
        :title="row.text"
        :save="(text) => call('plan.change', { id: row.id, text })"
        @problem="emit('problem', $event)"
      />
    </td>
    <td>
      <EditableCell
        :class="{ muted: timing.sendS === null }"
        :label="`When ${name} leaves`"
        :value="shown(timing.sendS ?? times?.startS)"
        :save="leaveAt"
        @problem="emit('problem', $event)"
      />
    </td>
    <td>
      <EditableCell
        v-if="row.kind !== 'step'"
        :class="{ muted: timing.storedS === null }"
        :label="`When ${name} runs`"
        :value="shown(timing.storedS ?? times?.runS)"
        :save="runAt"
        @problem="emit('problem', $event)"
      />
    </td>
    <td class="muted figures heard">{{ shown(times?.endS) }}</td>
    <td class="tick">
      <input
        v-if="row.kind === 'command'"
        type="checkbox"
        :aria-label="`Store ${name} on board`"
        :checked="row.storedS !== null"
        @change="store(row.storedS === null)"
      />
    </td>
    <td class="tick">
      <input
        v-if="row.kind === 'command' && !row.text.endsWith(' REJECTED')"
        type="checkbox"
        :aria-label="`Wait for the answer to ${name}`"
        :checked="row.awaits"
        @change="call('plan.change', { id: row.id, awaits: !row.awaits })"
      />
    </td>
    <td class="acts">
      <MoveButton
        :item="name"
        way="up"
        :is-at-end="at === 0"
        @move="call('plan.move', { id: row.id, to: at - 1 })"
      />
      <MoveButton
        :item="name"
        way="down"
        :is-at-end="at === session.rows.length - 1"
        @move="call('plan.move', { id: row.id, to: at + 1 })"
      />
      <button
        type="button"
        class="icon"
        :aria-label="`Remove ${name}`"
        @click="call('plan.remove', { ids: [row.id] })"
      >
        <X />
      </button>
    </td>
  </tr>
</template>

<style scoped>
.chosen {
  background: var(--raised);
}
.tick {
  text-align: center !important;
}
.acts {
  white-space: nowrap;
}
.acts button {
  vertical-align: middle;
}
</style>
