<script setup lang="ts">
import { ArrowRight } from '@lucide/vue'
import { computed, ref } from 'vue'
import { correctedCalibration, type SweepResult } from '@shared/recalibration/result'
import type { Sweep } from '@shared/recalibration/sweep'
import { describeFindings, describeSlope } from '@shared/recalibration/wording'
import PanelCard from '../common/PanelCard.vue'
import SegmentedControl from '../common/SegmentedControl.vue'

const { sweep, result } = defineProps<{ sweep: Sweep; result: SweepResult }>()
const slopeCause = ref<'Cables' | 'Attitude'>('Cables')
const corrected = computed(() =>
  correctedCalibration(sweep.calibration, result, slopeCause.value === 'Attitude' ? result.slopeDeg : 0),
)

async function openInWorkbench(): Promise<void> {
  const { useWorkbench } = await import('../tables/workbench')
  await useWorkbench().openCalibration(sweep.array, corrected.value, 'Recalibrated')
}
</script>

<template>
  <PanelCard :title="`Result, ${sweep.array.toLowerCase()} array`">
    <div class="stack grow text" tabindex="0" role="group" aria-label="Findings">
      <p class="findings">{{ describeFindings(result) }}</p>
      <p class="muted">{{ describeSlope(result) }}</p>
      <div class="row">
        <span class="grow">Put the slope down to</span>
        <SegmentedControl v-model="slopeCause" label="Cause of the slope" :options="['Cables', 'Attitude']" />
      </div>
      <table class="data small figures">
        <caption class="visually-hidden">
          Cable phases in degrees
        </caption>
        <thead>
          <tr>
            <th scope="col">Coax, °</th>
            <th v-for="{ stick } in result.sticks" :key="stick" scope="col" class="number">{{ stick }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(sticks, name) in { Before: sweep.calibration, After: corrected }" :key="name">
            <th scope="row">{{ name }}</th>
            <td v-for="({ coaxDeg }, at) in sticks" :key="at" class="number">
              {{ String(Math.round(coaxDeg)).replace('-', '−') }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <button type="button" class="primary" @click="openInWorkbench">
      Build the table in the workbench <ArrowRight />
    </button>
  </PanelCard>
</template>

<style scoped>
.text {
  overflow: auto;
}
.findings {
  font-weight: 600;
}
table.data :is(th, td) {
  padding-inline: 0.2rem;
  white-space: nowrap;
}
</style>
