<script setup lang="ts">
/** The plotted and the watched parameters: each one's latest value, its age, and where it stands against its limits. */
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'
import { isOutside, LIMITS } from '@shared/dictionary/limits'
import { PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { formatDuration } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import { withKeys } from '../common/keys'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useTelemetry } from '../telemetry/store'
import { usePlots } from './store'

const store = usePlots()
const telemetry = useTelemetry()
const names = computed(() => [...new Set([...store.plotted, ...store.watched])])

/** Null for a fresh value that has no limits. */
function standing(name: ParameterName): { level: StatusLevel; text: string } | null {
  const ageS = telemetry.isStale(name) ? telemetry.ageS(name) : undefined
  if (ageS !== undefined)
    return { level: 'off', text: ageS === null ? 'No data' : `Stale for ${formatDuration(ageS)}` }
  const value = telemetry.read(name)
  const limits = LIMITS[name]
  if (value === null) return { level: 'off', text: 'Invalid' }
  if (!limits || typeof value !== 'number') return null
  if (isOutside(limits.critical ?? {}, value)) return { level: 'critical', text: 'Beyond its critical limit' }
  if (isOutside(limits.warning, value)) return { level: 'serious', text: 'Beyond its warning limit' }
  // Under an upper limit alone, as with saturation, a value may still be far too low.
  if (limits.warning.min === undefined) return { level: 'off', text: 'Below its upper limit' }
  return { level: 'normal', text: 'Within limits' }
}
</script>

<template>
  <div v-if="names.length > 0" class="latest grow" role="group" aria-label="Latest values" tabindex="0">
    <table class="data">
      <thead>
        <tr>
          <th>Parameter</th>
          <th class="number">Value</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="name in names" :key="name">
          <td :title="PARAMETERS[name].description">
            <div class="row">
              <span class="truncate small">{{ name }}</span>
              <button
                v-if="store.watched.includes(name)"
                type="button"
                class="icon"
                :aria-label="`Stop watching ${name}`"
                @click="store.toggleWatched(name)"
              >
                <X />
              </button>
            </div>
            <template v-for="state in [standing(name)]" :key="state?.level">
              <StatusMark v-if="state" :level="state.level" class="small muted">{{ state.text }}</StatusMark>
            </template>
          </td>
          <td class="number"><ParameterValue :name="name" hide-age /></td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-else class="empty">
    Plotted parameters are listed here. {{ withKeys('Ctrl-click') }} one in Parameters to list it without a
    plot.
  </p>
</template>

<style scoped>
.latest {
  --control-height: 24px;
  overflow: auto;
  contain: strict;
}
table {
  table-layout: fixed;
}
th.number {
  width: 7.6rem;
}
table.data td.number {
  padding-left: 0;
}
.row {
  gap: 0;
}
</style>
