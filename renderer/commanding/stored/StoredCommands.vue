<script setup lang="ts">
/** The commands waiting on board, as telemetry lists them. */
import { CalendarPlus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { formatCommand } from '@shared/dictionary/command-text'
import { MAX_TIME_TAGS } from '@shared/dictionary/commands'
import { isPending } from '@shared/records/command'
import { formatDuration, formatUtc } from '@shared/time/utc'
import { useTopic } from '../../api/connection'
import PanelActions from '../../common/PanelActions.vue'
import { useClock } from '../../shell/clock'
import ParameterValue from '../../telemetry/ParameterValue.vue'
import StaleBadge from '../../telemetry/StaleBadge.vue'
import { useTelemetry } from '../../telemetry/store'
import { useCommanding } from '../store'

const clock = useClock()
const telemetry = useTelemetry()
const commanding = useCommanding()
const stored = useTopic('storedCommands')
const commands = useTopic('commands')

const count = computed(() => telemetry.read('CDH_TAGS') ?? 0)
const unlisted = computed(() => count.value - (stored.value?.length ?? 0))
const cancelling = computed(() =>
  (commands.value ?? [])
    .filter(isPending)
    .flatMap(({ command: { name, args } }) => (name === 'CDH_CANCEL_TAG' ? [args.tag] : [])),
)
</script>

<template>
  <PanelActions>
    <StaleBadge />
    <span class="muted small"
      ><ParameterValue name="CDH_TAGS" hide-age /> of {{ MAX_TIME_TAGS }} on board</span
    >
    <button
      type="button"
      class="quiet"
      :disabled="!clock.canCommand"
      @click="commanding.openForm({ at: '+30m' })"
    >
      <CalendarPlus /> Store a command…
    </button>
    <button
      type="button"
      class="quiet"
      :disabled="!clock.canCommand || count === 0"
      @click="commanding.openForm({ name: 'CDH_CLEAR_TAGS' })"
    >
      <Trash2 /> Cancel all…
    </button>
  </PanelActions>
  <ol v-if="stored?.length" aria-label="Stored commands" :class="{ muted: telemetry.isStale('CDH_TAGS') }">
    <li v-for="{ tag, timeS, command } in stored" :key="tag">
      <span class="muted small">tag {{ tag }}</span>
      <time class="mono">{{ formatUtc(timeS) }}</time>
      <span class="muted figures">{{
        timeS > clock.timeS ? `in ${formatDuration(timeS - clock.timeS)}` : 'was due'
      }}</span>
      <span class="mono truncate">{{ command ? formatCommand(command) : 'not in the dictionary' }}</span>
      <span v-if="cancelling.includes(tag)" class="muted small">cancelling…</span>
      <button
        v-else
        type="button"
        class="small"
        :aria-label="`Cancel tag ${tag}`"
        :disabled="!clock.canCommand || timeS <= clock.timeS"
        @click="commanding.submit({ name: 'CDH_CANCEL_TAG', args: { tag } })"
      >
        Cancel
      </button>
    </li>
  </ol>
  <p v-if="unlisted > 0" class="empty">{{ unlisted }} more on board, still to be listed in telemetry.</p>
  <p v-else-if="!stored?.length" class="empty">
    <span>Nothing is stored on board. Type <code>AT +5m PAC_GNC</code>, or give a form a time.</span>
  </p>
</template>

<style scoped>
ol {
  padding: 0;
}
li {
  --control-height: 1.45rem;
  display: grid;
  grid-template-columns: 4rem 10.5rem 7.5rem minmax(0, 1fr) auto;
  align-items: center;
  gap: 0.6rem;
  height: 1.6rem;
  padding: 0 0.5rem 0 0.7rem;
}
li:hover {
  background: var(--raised);
}
</style>
