<script setup lang="ts">
/** Plans one pass, and sets what it carries against a fixed rate and against the fanbeam. */
import { computed, onMounted, ref, shallowRef, watch } from 'vue'
import { PLAN_MARGINS_DB, type PassPlan } from '@shared/api/passes'
import { messageOf } from '@shared/input/errors'
import type { Dss, Pass } from '@shared/records/pass'
import { counted, formatFixed, formatGrouped } from '@shared/text/numbers'
import { formatClock, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import type { XyAxis } from '../common/xy-chart'
import XyChart from '../common/XyChart.vue'
import { useClock } from '../shell/clock'
import { useShell } from '../shell/store'
import { useAnswer } from './use-answer'

const { start } = defineProps<{ start?: { dss: Dss; passS: number } }>()
const emit = defineEmits<{ close: [] }>()
const clock = useClock()
const shell = useShell()

const passes = shallowRef<Pass[] | null>(null)
const chosen = shallowRef<Pass>()
const marginDb = ref<number | string>(PLAN_MARGINS_DB.usual)
const refusal = ref<string | null>(null)
const isAdding = ref(false)

function ask(): Promise<PassPlan> | null {
  const pass = chosen.value
  return pass
    ? call('passes.plan', { dss: pass.dss, passS: pass.fromS, marginDb: Number(marginDb.value) })
    : null
}
const { answer: plan, problem } = useAnswer(() => [chosen.value, marginDb.value], ask)

onMounted(async () => {
  const all = (passes.value = await call('passes.coming'))
  chosen.value = all.find(({ dss, fromS }) => dss === start?.dss && fromS === start.passS) ?? all[0]
})
watch([chosen, marginDb], () => (refusal.value = null))
watch(
  () => [clock.historyId, clock.canCommand].join(),
  () => emit('close'),
)

const megabits = (value: number): string =>
  `${value < 100 ? formatFixed(value, 1) : formatGrouped(Math.round(value))} Mbit`
const bars = computed(() => {
  if (!plan.value) return []
  const { megabits: most, fixed, fanbeamMegabits, steps } = plan.value
  return [
    { name: `Array, in ${counted(steps.length, 'step')}`, value: most },
    { name: `Array, fixed at ${formatGrouped(fixed.rateBps)} bit/s`, value: fixed.megabits },
    { name: 'Fanbeam, in steps', value: fanbeamMegabits },
  ].map((bar) => ({ ...bar, percent: most > 0 ? (100 * bar.value) / most : 0 }))
})
const series = computed(() => {
  const { steps = [], fixed } = plan.value ?? {}
  const points = steps.flatMap(({ fromS, toS, rateBps }, at) => [
    { x: fromS, y: rateBps / 1000 },
    { x: toS, y: rateBps / 1000 },
    ...((steps[at + 1]?.fromS ?? toS) > toS + 1 ? [{ x: toS, y: NaN }] : []),
  ])
  const ends = [steps[0]?.fromS ?? 0, steps.at(-1)?.toS ?? 0]
  return [
    { label: 'Planned', points },
    {
      label: 'Best fixed rate',
      style: 'dashed' as const,
      points: ends.map((x) => ({ x, y: (fixed?.rateBps ?? 0) / 1000 })),
    },
  ]
})

const timeAxis = computed((): XyAxis => {
  const [fromS = 0, toS = 0] = [plan.value?.steps[0]?.fromS, plan.value?.steps.at(-1)?.toS]
  const step = toS - fromS > 3 * 3600 ? 3600 : 900
  const format = (timeS: number): string => formatClock(timeS).slice(0, 5)
  return { min: step * Math.floor(fromS / step), max: step * Math.ceil(toS / step), step, format }
})

async function add(): Promise<void> {
  if (isAdding.value) return
  isAdding.value = true
  try {
    // The clock may have run since the figures on view were made.
    const fresh = await ask()
    if (!fresh) return
    await call('plan.add', { lines: fresh.lines })
    emit('close')
    shell.show('plan')
  } catch (error) {
    refusal.value = messageOf(error)
  } finally {
    isAdding.value = false
  }
}
</script>

<template>
  <ModalDialog title="Plan a pass" :width-rem="50" @close="emit('close')">
    <form id="plan-pass" class="row choices" novalidate @submit.prevent="add">
      <label class="grow">
        <span class="muted small">Pass, in time at Earth</span>
        <select v-model="chosen">
          <option v-for="pass in passes" :key="`${pass.dss} ${pass.fromS}`" :value="pass">
            DSS-{{ pass.dss }}, {{ formatUtc(pass.fromS) }} to {{ formatClock(pass.toS) }}, up to
            {{ formatFixed(pass.maxElevationDeg, 0) }}°
          </option>
        </select>
      </label>
      <label>
        <span class="muted small">Margin (dB)</span>
        <input
          v-model="marginDb"
          type="number"
          step="0.5"
          :min="PLAN_MARGINS_DB.least"
          :max="PLAN_MARGINS_DB.most"
        />
      </label>
    </form>
    <div class="outcome stack">
      <p v-if="refusal ?? problem" class="error" role="alert">{{ refusal ?? problem }}</p>
      <p v-else-if="passes?.length === 0" class="empty">There is no pass in the coming week.</p>
      <template v-if="plan">
        <XyChart
          label="The planned data rate"
          :series="series"
          :x="timeAxis"
          :y="{ title: 'kbit/s', min: 0 }"
        />
        <table aria-label="What the link can carry, as predicted">
          <tbody>
            <tr v-for="{ name, value, percent } in bars" :key="name">
              <th scope="row">{{ name }}</th>
              <td class="bar"><span :style="{ width: `${percent}%` }" /></td>
              <td class="mono">{{ megabits(value) }}</td>
              <td class="mono muted">{{ formatFixed(percent, 0) }}%</td>
            </tr>
          </tbody>
        </table>
        <p>
          <b>{{ megabits(plan.scienceMegabits) }} of science</b> is predicted to come down, from a settled
          spacecraft in the scenario's weather. Playback stops round each gap and each change of rate.
          {{ plan.notes.join(' ') }}
        </p>
      </template>
    </div>
    <template #actions>
      <span class="muted small grow">Nothing is sent until you release the plan.</span>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="submit" form="plan-pass" class="primary" :disabled="!plan">
        Add {{ plan?.lines.length }} stored commands
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
label {
  display: grid;
  gap: 0.1rem;
}
input {
  width: 6rem;
}
.outcome {
  height: 24rem;
}
th {
  font-weight: 400;
  text-align: left;
  white-space: nowrap;
}
td {
  padding-left: 0.8rem;
  text-align: right;
  white-space: nowrap;
}
.bar {
  width: 100%;
}
.bar span {
  display: block;
  max-width: 100%;
  height: 0.8rem;
  border-radius: 2px;
  background: var(--line-strong);
}
tr:first-child .bar span {
  background: var(--trace-1);
}
b {
  font-weight: 600;
}
</style>
