<script setup lang="ts">
/** What is queued, in flight or on board. It cannot be moved. */
import { computed } from 'vue'
import { formatCommand } from '@shared/dictionary/command-text'
import type { Command } from '@shared/dictionary/commands'
import type { LaneProps } from './axis'
import CommandMark from './CommandMark.vue'
import { describeMark, labelOf, staggered, type Mark } from './marks'

const { timeline, span } = defineProps<LaneProps>()

const SOURCES = { queued: 'queued', inFlight: 'in flight', stored: 'on board' }

/** A block's words would fill the lane. */
const textFor = (command: Command): string =>
  command.name === 'TBL_DATA' ? `TBL_DATA first=${command.args.first}` : formatCommand(command)

const marks = computed(() => {
  const bySecond = new Map<number, Mark & { lines: string[] }>()
  for (const {
    source,
    command,
    sentS,
    runS,
    heardS,
    isTimeTagged,
    hazards,
    fate,
    reason,
  } of timeline.commands) {
    if (source === 'planned' || heardS < span.fromS || runS > span.toS) continue
    const earlier = bySecond.get(runS)
    const troubles = [
      ...(fate === 'runs' ? [] : [`${fate}: ${reason}`]),
      ...hazards.map((one) => one.consequence),
    ]
    const lines = [
      ...(earlier?.lines ?? []),
      [`${textFor(command)} (${SOURCES[source]})`, ...troubles].join(' '),
    ]
    const isHazard = troubles.length > 0 || earlier?.isHazard === true
    const label = labelOf(textFor(command), lines.length)
    bySecond.set(runS, { label, lines, sentS, runS, heardS, isStored: isTimeTagged, isHazard })
  }
  return [...bySecond.values()]
})
const textOf = (mark: (typeof marks.value)[number]): string =>
  [...mark.lines, describeMark(mark, timeline.nowS)].join('\n')
</script>

<template>
  <div>
    <CommandMark
      v-for="placed in staggered(marks, span, 1)"
      :key="placed.mark.runS"
      v-bind="placed"
      :span="span"
      :levels="1"
      role="img"
      :aria-label="textOf(placed.mark)"
      :title="textOf(placed.mark)"
    />
  </div>
</template>
