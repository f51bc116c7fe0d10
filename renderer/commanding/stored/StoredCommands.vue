<script setup lang="ts">
/** The commands waiting on board, as telemetry lists them, and those on their way there. */
import { CalendarPlus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { MAX_TIME_TAGS } from '@shared/dictionary/commands'
import { useTopic } from '../../api/connection'
import PanelActions from '../../common/PanelActions.vue'
import { useClock } from '../../shell/clock'
import ParameterValue from '../../telemetry/ParameterValue.vue'
import StaleBadge from '../../telemetry/StaleBadge.vue'
import { useTelemetry } from '../../telemetry/store'
import { useCommanding } from '../store'
import { exampleDelay, storedRows } from './rows'
import StoredList from './StoredList.vue'
import { useTimeline } from './use-timeline'

const clock = useClock()
const telemetry = useTelemetry()
const commanding = useCommanding()
const stored = useTopic('storedCommands')
const commands = useTopic('commands')
const timeline = useTimeline()

const count = computed(() => telemetry.read('CDH_TAGS') ?? 0)
const unlisted = computed(() => count.value - (stored.value?.length ?? 0))
const rows = computed(() =>
  storedRows({
    listed: stored.value ?? [],
    records: commands.value ?? [],
    timeline: timeline.value,
    nowS: clock.timeS,
  }),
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
      @click="commanding.openForm({ at: exampleDelay(timeline, 30) })"
    >
      <CalendarPlus /> Store a command…
    </button>
    <button
      type="button"
      class="quiet"
      :disabled="!clock.canCommand || (count === 0 && rows.length === 0)"
      @click="commanding.openForm({ name: 'CDH_CLEAR_TAGS' })"
    >
      <Trash2 /> Cancel all…
    </button>
  </PanelActions>
  <StoredList v-if="rows.length > 0" :rows="rows" />
  <p v-if="unlisted > 0" class="empty">{{ unlisted }} more on board, still to be listed in telemetry.</p>
  <p v-else-if="rows.length === 0" class="empty">
    <span
      >Nothing is stored on board. Type <code>AT {{ exampleDelay(timeline) }} PAC_GNC</code>, or give a form a
      time.</span
    >
  </p>
</template>
