<script setup lang="ts">
/** On every screen, since a command that was thought sent and was only planned could be costly. */
import { CalendarClock } from '@lucide/vue'
import { computed } from 'vue'
import { counted } from '@shared/text/numbers'
import { useTopic } from '../api/connection'
import { useShell } from '../shell/store'
import { usePlanning } from './mode'

const planning = usePlanning()
const shell = useShell()
const plan = useTopic('plan')
const rows = computed(() => plan.value?.rows ?? [])
</script>

<template>
  <div class="planning row" role="status" aria-label="Planning">
    <CalendarClock aria-hidden="true" />
    <span class="grow truncate">
      <b>Planning: nothing is sent.</b> Panels, forms, uploads and the command line add to the plan, which has
      {{ counted(rows.length, 'row')
      }}<template v-if="rows.length > 0"
        >, ending with <code>{{ rows.at(-1)?.text }}</code></template
      >.
    </span>
    <button v-if="shell.screen !== 'plan'" type="button" @click="shell.screen = 'plan'">Show the plan</button>
    <button type="button" @click="planning.toggle()">Stop planning</button>
  </div>
</template>

<style scoped>
.planning {
  --control-height: 1.7rem;
  padding: 0.2rem 0.7rem 0.2rem 1rem;
  border-bottom: 2px dashed var(--ghost);
  background: var(--raised);
}
b,
svg {
  color: var(--ghost);
}
</style>
