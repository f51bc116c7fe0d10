<script setup lang="ts">
/** What each APID's sequence counts show of another system's telemetry. */
import type { PacketTally } from '@shared/api/exchange'
import { PACKET_NAMES, PACKETS } from '@shared/dictionary/telemetry'
import { formatGrouped } from '@shared/text/numbers'
import StatusMark from '../common/StatusMark.vue'

defineProps<{ tallies: PacketTally[] }>()

const nameOf = (apid: number): string | undefined => PACKET_NAMES.find((name) => PACKETS[name].apid === apid)
</script>

<template>
  <table>
    <thead>
      <tr class="muted">
        <th scope="col">APID</th>
        <th scope="col">Missing</th>
        <th scope="col">Late</th>
        <th scope="col">Twice</th>
      </tr>
    </thead>
    <tbody class="mono">
      <tr v-for="{ apid, lost, late, twice } in tallies" :key="apid">
        <th scope="row">{{ apid }} {{ nameOf(apid) }}</th>
        <td>
          <StatusMark v-if="lost > 0" level="caution">{{ formatGrouped(lost) }}</StatusMark>
          <template v-else>0</template>
        </td>
        <td>{{ formatGrouped(late) }}</td>
        <td>{{ formatGrouped(twice) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  border-collapse: collapse;
}
th,
td {
  padding: 0.05rem 0 0.05rem 0.8rem;
  font-weight: inherit;
  text-align: right;
  white-space: nowrap;
}
th:first-child {
  padding-left: 0;
  text-align: left;
}
</style>
