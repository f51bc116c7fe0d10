<script setup lang="ts">
/** The plotted and the watched parameters: each one's latest value, its age, and where it stands against its limits. */
import { X } from '@lucide/vue'
import { computed } from 'vue'
import StatusMark from '../common/StatusMark.vue'
import { withKeys } from '../common/keys'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { standingOf } from '../telemetry/standing'
import { fieldOf } from '../telemetry/fields'
import { usePlots } from './store'

const store = usePlots()
const names = computed(() => [...new Set([...store.plotted, ...store.watched])])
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
        <tr v-for="name in names" :key="name" data-holds-value>
          <td :title="fieldOf(name).description">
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
            <template v-for="state in [standingOf(name)]" :key="state?.level">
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
