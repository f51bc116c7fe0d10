<script setup lang="ts">
/** What each Touchstone file gave, and the stick that it is for. */
import { computed } from 'vue'
import { STICKS } from '@shared/dictionary/hardware'
import { otherArrayCaution, SIGN_CONVENTION, sticksWithout } from '@shared/tables/cables'
import { formatFixed } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'
import { useImport } from './importing'

const importing = useImport()
const missing = computed(() => sticksWithout(importing.cables))
const caution = computed(() => otherArrayCaution(importing.cables, importing.array))
const base = computed(() => importing.source?.name ?? "the workbench's calibration")
</script>

<template>
  <table class="data figures" aria-label="Cables">
    <thead>
      <tr>
        <th>Stick</th>
        <th>File</th>
        <th class="number">Phase (°)</th>
        <th class="number">Gain (dB)</th>
        <th>Taken from</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(cable, at) in importing.cables" :key="at">
        <td>
          <select v-model="cable.stick" :aria-label="`Stick of cable ${at + 1}`">
            <option v-for="stick in STICKS" :key="stick" :value="stick">{{ stick }}</option>
          </select>
        </td>
        <td>{{ cable.file }}</td>
        <td class="number">{{ formatFixed(cable.phaseDeg, 1) }}</td>
        <td class="number">{{ formatFixed(cable.gainDb, 1) }}</td>
        <td class="small muted how">{{ cable.how }}</td>
      </tr>
    </tbody>
  </table>
  <p class="small muted">Sign: {{ SIGN_CONVENTION }}. The radiated phases are those of {{ base }}.</p>
  <StatusMark v-if="caution" level="caution">{{ caution }}</StatusMark>
  <StatusMark v-if="missing.length > 0" level="caution">
    No file gives stick {{ missing.join(', ') }}. The coax phases of {{ base }} are kept there, and must share
    the analyser's reference.
  </StatusMark>
</template>

<style scoped>
table.data td {
  --control-height: 1.6rem;
  padding-block: 0.1rem;
}
table.data .how {
  white-space: normal;
}
</style>
