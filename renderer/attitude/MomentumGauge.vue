<script setup lang="ts">
import { computed } from 'vue'
import { commonBand } from '@shared/dictionary/limits'
import { MOMENTUM_DUMP_NMS } from '@shared/physics/momentum'
import { formatFixed } from '@shared/text/numbers'
import { useLimits } from '../alarms/limits'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useTelemetry } from '../telemetry/store'

const telemetry = useTelemetry()
const percent = (momentumNms: number): string => `${((100 * momentumNms) / MOMENTUM_DUMP_NMS).toFixed(1)}%`
const totalNms = computed(() => telemetry.read('GNC_MOMENTUM_TOTAL') ?? 0)
const limits = useLimits()
const alarmNms = computed(() => {
  const { warning, critical } = limits.of('GNC_MOMENTUM_TOTAL') ?? {}
  return commonBand(warning, critical).max
})
const isStale = computed(() => telemetry.isStale('GNC_MOMENTUM_TOTAL'))
const parts = computed(() =>
  (['X', 'Y', 'Z'] as const).map((axis) => {
    const partNms = telemetry.read(`GNC_MOMENTUM_${axis}`)
    return { axis, text: partNms === null ? '—' : formatFixed(partNms, 3) }
  }),
)
</script>

<template>
  <section aria-label="Momentum">
    <div class="row">
      <span class="muted small">Momentum</span>
      <ParameterValue class="grow" name="GNC_MOMENTUM_TOTAL" hide-age />
      <span
        v-for="{ axis, text } in parts"
        :key="axis"
        :data-holds-value="`GNC_MOMENTUM_${axis}`"
        draggable="true"
        :title="`GNC_MOMENTUM_${axis}: along body ${axis}, in N·m·s`"
      >
        <span class="muted small">{{ axis }}&nbsp;</span
        ><span class="mono" :class="{ muted: isStale, old: isStale }">{{ text }}</span>
      </span>
    </div>
    <div class="gauge small muted">
      <div
        class="level"
        :class="{ high: totalNms > (alarmNms ?? Infinity), stale: isStale }"
        :style="{ width: percent(totalNms) }"
      />
      <span
        v-if="alarmNms !== undefined && alarmNms > 0 && alarmNms < MOMENTUM_DUMP_NMS"
        :style="{ width: percent(alarmNms) }"
        >alarm {{ alarmNms }}</span
      >
      <span class="grow">dump {{ MOMENTUM_DUMP_NMS }}</span>
    </div>
  </section>
</template>

<style scoped>
.gauge {
  position: relative;
  display: flex;
  margin-top: 0.2rem;
  background: linear-gradient(var(--line) 0.45rem, transparent 0);
  line-height: 1;
}
.gauge span {
  position: relative;
  padding: 0.55rem 0.3rem 0 0;
  border-right: 1px solid var(--line-strong);
  text-align: right;
}
.level {
  position: absolute;
  height: 0.45rem;
  background: var(--accent);
}
.old {
  font-style: italic;
}
.level.high {
  background: var(--caution);
}
.level.stale {
  background: var(--off);
}
</style>
