<script setup lang="ts">
import { formatCommand } from '@shared/dictionary/command-text'
import { formatClock } from '@shared/time'
import { useTopic } from '../api/connection'

const commands = useTopic('commands')
</script>

<template>
  <table v-if="commands?.length" class="data" aria-label="Command history">
    <tr v-for="{ id, queuedS, command, status, reason } in commands.toReversed()" :key="id">
      <td class="mono muted">{{ formatClock(queuedS) }}</td>
      <td class="mono">{{ formatCommand(command) }}</td>
      <td>{{ status }} {{ reason }}</td>
    </tr>
  </table>
  <p v-else class="empty">No commands yet. Use a panel, or type one below.</p>
</template>
