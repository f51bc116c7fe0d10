<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { isUnderWay } from '@shared/procedure/results'
import { useClock } from '../../shell/clock'
import { usePlanSession } from '../session'
import type { LaneProps } from './axis'
import CommandMark from './CommandMark.vue'
import { describeMark, plannedMarks, staggered, type PlannedMark } from './marks'
import { useMoving } from './use-moving'

const { timeline, span } = defineProps<LaneProps>()
const clock = useClock()
const session = usePlanSession()
const lane = useTemplateRef('lane')
const { move, tryAt, finish, finishSoon, cancel } = useMoving(session)

const LEVELS = 2
const KEY_STEPS_S: Record<string, number> = { ArrowLeft: -10, ArrowRight: 10, PageDown: -600, PageUp: 600 }
const SHIFTED_STEPS = 6
/** A drag lands on the roundest of these that is no wider than a few pixels. */
const SNAPS_S = [600, 60, 10, 1]
const SLACK_PX = 4

const idOf = (mark: PlannedMark): number => mark.rows[0]?.row.id ?? 0
const marksOf = (rows: typeof session.rows): PlannedMark[] =>
  session.review ? plannedMarks(rows, session.review) : []
const settled = computed(() => move.value?.marks ?? marksOf(session.rows))
const released = computed(() => {
  const release = session.plan?.release
  return release && isUnderWay(release.status) ? marksOf(release.rows) : []
})

/** The one in hand follows the pointer at once, and takes its hazards from each review as it comes. */
const marks = computed(() => {
  const fresh = new Map(move.value ? marksOf(session.rows).map((mark) => [idOf(mark), mark]) : [])
  return settled.value.map((mark) => {
    if (mark !== move.value?.mark)
      return { ...mark, ...fresh.get(idOf(mark)), rows: mark.rows, label: mark.label }
    const byS = move.value.runS - mark.runS
    const sentS = mark.isStored ? mark.sentS : (mark.sentS ?? 0) + byS
    return {
      ...mark,
      sentS,
      runS: mark.runS + byS,
      heardS: mark.heardS + byS,
      isHazard: fresh.get(idOf(mark))?.isHazard ?? false,
    }
  })
})
/** In an order that no move changes, since an element that is moved loses the focus. */
const placedMarks = computed(() =>
  staggered([...released.value, ...marks.value], span, LEVELS).sort((a, b) => idOf(a.mark) - idOf(b.mark)),
)
const isReleased = (mark: PlannedMark): boolean => released.value.includes(mark)
const originalOf = (mark: PlannedMark): PlannedMark =>
  settled.value.find((one) => idOf(one) === idOf(mark)) ?? mark

let grip: { x: number; runS: number } | null = null

function grab(event: PointerEvent, mark: PlannedMark): void {
  if (event.button !== 0) return
  ;(event.currentTarget as HTMLElement).setPointerCapture(event.pointerId)
  grip = { x: event.clientX, runS: mark.runS }
}

function drag({ clientX }: PointerEvent, mark: PlannedMark): void {
  if (!grip || (!move.value && Math.abs(clientX - grip.x) < SLACK_PX)) return
  const pixelS = (span.toS - span.fromS) / (lane.value?.clientWidth ?? 1)
  const snapS = SNAPS_S.find((stepS) => stepS <= SLACK_PX * pixelS) ?? 1
  tryAt(
    settled.value,
    originalOf(mark),
    snapS * Math.round((grip.runS + (clientX - grip.x) * pixelS) / snapS),
  )
}

function letGo(ending: () => unknown): unknown {
  grip = null
  return ending()
}

function nudge(event: KeyboardEvent, mark: PlannedMark): void {
  const stepS = KEY_STEPS_S[event.key]
  if (stepS === undefined || event.altKey) return
  event.preventDefault()
  tryAt(settled.value, originalOf(mark), mark.runS + stepS * (event.shiftKey ? SHIFTED_STEPS : 1))
  finishSoon()
}
</script>

<template>
  <div ref="lane">
    <template v-for="placed in placedMarks" :key="idOf(placed.mark)">
      <CommandMark
        v-if="isReleased(placed.mark) || !clock.canCommand"
        v-bind="placed"
        :span="span"
        :levels="LEVELS"
        is-planned
        role="img"
        :aria-label="`${placed.mark.label}, released`"
        :title="`Released: ${describeMark(placed.mark, timeline.nowS)}`"
      />
      <CommandMark
        v-else
        v-bind="placed"
        :span="span"
        :levels="LEVELS"
        is-planned
        role="slider"
        tabindex="0"
        :class="{ chosen: placed.mark.rows.some(({ row }) => row.id === session.chosenId) }"
        :aria-label="placed.mark.label"
        :aria-valuenow="placed.mark.runS"
        :aria-valuemin="timeline.horizonS"
        :aria-valuemax="Math.max(timeline.untilS, placed.mark.runS)"
        :aria-valuetext="describeMark(placed.mark, timeline.nowS)"
        :title="`${describeMark(placed.mark, timeline.nowS)}\nDrag it, or use the arrow keys`"
        @focus="session.chosenId = idOf(placed.mark)"
        @pointerdown="grab($event, placed.mark)"
        @pointermove="drag($event, placed.mark)"
        @pointerup="letGo(finish)"
        @pointercancel="letGo(cancel)"
        @keydown.esc="letGo(cancel)"
        @keydown="nudge($event, placed.mark)"
      />
    </template>
  </div>
</template>
