<script setup lang="ts">
import type { ScriptsView } from '@shared/api/scripts'
import { call } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import StatusMark from '../common/StatusMark.vue'

defineProps<{ scripts: ScriptsView }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <ModalDialog title="Scripts" class="wrapping" :width-rem="38" @close="$emit('close')">
    <table v-if="scripts.connected.length > 0">
      <thead>
        <tr>
          <th>Connected</th>
          <th>Last sent</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, lastAct } in scripts.connected" :key="name">
          <td>{{ name }}</td>
          <td>
            <code v-if="lastAct">{{ lastAct }}</code>
            <span v-else class="muted">Nothing; it only reads</span>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">No script is connected.</p>
    <StatusMark v-if="scripts.isStopped" level="serious" role="status">
      Scripts are stopped. They can still read, but cannot command or move the clock.
    </StatusMark>
    <p v-else class="muted">
      Stopping aborts their steps and procedures, takes back their queued commands, and refuses any more. What
      has been radiated or stored on board stays.
    </p>
    <template #actions>
      <button
        type="button"
        class="primary"
        @click="call(scripts.isStopped ? 'scripts.allow' : 'scripts.stop')"
      >
        {{ scripts.isStopped ? 'Allow scripts' : 'Stop scripts' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
/* It opens from the status bar, where nothing wraps. */
.wrapping,
td {
  white-space: normal;
  overflow-wrap: anywhere;
}
th {
  color: var(--muted);
  font-weight: 400;
  text-align: left;
}
th,
td {
  padding: 0.15rem 0.8rem 0.15rem 0;
  vertical-align: baseline;
}
th:first-child {
  width: 12rem;
}
</style>
