<script setup lang="ts">
/** A lane of the Plan's timeline: one complex's view periods and tracks, or the uplink and the occultations. */
import { computedAsync } from '@vueuse/core'
import { computed, defineAsyncComponent, shallowRef } from 'vue'
import type { ScheduleLanes } from '@shared/api/passes'
import { COMPLEX_DISHES, type Dss, type Span } from '@shared/records/pass'
import { call } from '../api/connection'
import { extent, type LaneProps } from '../plan/timeline/axis'
import { formatNear } from '../plan/times'
import { useClock } from '../shell/clock'

type Band = Span & { kind: string; label: string; text: string }

const PassPlanDialog = defineAsyncComponent(() => import('./PassPlanDialog.vue'))
const REFRESH_S = 6 * 3600

const { timeline, span, row } = defineProps<LaneProps & { row: keyof typeof COMPLEX_DISHES | 'Uplink' }>()
const clock = useClock()
const planned = shallowRef<{ dss: Dss; passS: number } | null>(null)

const era = computed(() => [clock.historyId, Math.floor(clock.timeS / REFRESH_S)].join())
// It fails only while the core is away, which the shell says.
const lanes = computedAsync<ScheduleLanes | null>(
  () => (era.value ? call('passes.lanes').catch(() => null) : null),
  null,
)

const inSight = <S extends Span>(spans: S[] = []): S[] =>
  spans.filter(({ fromS, toS }) => toS > span.fromS && fromS < span.toS)
const told = (what: string, { fromS, toS }: Span): string =>
  `${what}, from ${formatNear(fromS, timeline.nowS)} to ${formatNear(toS, timeline.nowS)} on board`

const dishes = computed((): readonly Dss[] => (row === 'Uplink' ? [] : COMPLEX_DISHES[row]))
const bands = computed(() => {
  const named = (spans: Span[] | undefined, kind: string, label: string, what: string): Band[] =>
    inSight(spans).map((one) => ({ ...one, kind, label, text: told(what, one) }))
  if (row !== 'Uplink')
    return named(
      lanes.value?.views.filter(({ dss }) => dss === dishes.value[0]),
      'view',
      '',
      `In view of ${row}`,
    )
  return [
    ...named(lanes.value?.uplinks, 'uplink', 'Commands can arrive', 'Commands can arrive'),
    ...named(lanes.value?.occultations, 'hidden', 'Occulted', 'Occulted'),
  ]
})
const passes = computed(() => inSight(lanes.value?.passes).filter(({ dss }) => dishes.value.includes(dss)))
</script>

<template>
  <div>
    <span
      v-for="{ fromS, toS, kind, label, text } in bands"
      :key="`${kind} ${fromS}`"
      class="band"
      :class="kind"
      role="img"
      :aria-label="text"
      :title="text"
      :style="extent(span, fromS, toS)"
      >{{ label }}</span
    >
    <button
      v-for="pass in passes"
      :key="`${pass.dss} ${pass.passS}`"
      type="button"
      class="band"
      :title="`${told(`The track at DSS-${pass.dss}`, pass)}. Choose it to plan the pass.`"
      :style="extent(span, pass.fromS, pass.toS)"
      :disabled="!clock.canCommand"
      @click="planned = pass"
    >
      DSS-{{ pass.dss }}
    </button>
    <Teleport v-if="planned" to="body"><PassPlanDialog :start="planned" @close="planned = null" /></Teleport>
  </div>
</template>

<style scoped>
.band {
  position: absolute;
  inset-block: 1px;
  display: block;
  overflow: hidden;
  min-width: 3px;
  height: auto;
  padding: 0;
  border: 1px dashed var(--colour);
  border-radius: 3px;
  background: color-mix(in srgb, var(--colour) 20%, var(--panel));
  font-size: 0.8rem;
  line-height: 1;
  text-align: left;
  text-indent: 0.4rem;
  white-space: nowrap;
}
button.band {
  --colour: var(--accent);
  border-style: solid;
}
.view {
  inset-block: 35%;
  border: 0;
  background: var(--line-strong);
  opacity: 0.6;
}
.uplink {
  --colour: var(--trace-3);
}
.hidden {
  --colour: var(--off);
}
</style>
