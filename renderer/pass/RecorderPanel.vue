<script setup lang="ts">
import { computed } from 'vue'
import { RECORDER_CAPACITY_BITS } from '@shared/dictionary/hardware'
import { describeCommand, storedIn } from '@shared/records/command'
import { formatClock, formatUtc } from '@shared/time/utc'
import { useTopic } from '../api/connection'
import { useCommanding } from '../commanding/store'
import { outcomeVerdict } from '../commanding/wording'
import PanelActions from '../common/PanelActions.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import ReadingTile from '../telemetry/ReadingTile.vue'
import StaleBadge from '../telemetry/StaleBadge.vue'
import { useTelemetry } from '../telemetry/store'
import { useContact } from './contact'
import NoTracks from './NoTracks.vue'
import PlanPassButton from './PlanPassButton.vue'
import { startPlayback } from './playback'
import QueueWait from './QueueWait.vue'

const clock = useClock()
const telemetry = useTelemetry()
const commanding = useCommanding()
const contact = useContact()
const stored = useTopic('storedCommands')
const commands = useTopic('commands')

const share = computed(() => (1e6 * (telemetry.read('SSR_USED') ?? 0)) / RECORDER_CAPACITY_BITS)
const next = computed(
  () =>
    stored.value
      ?.flatMap(({ timeS, command }) => (command?.name.startsWith('SSR_') ? [{ timeS, command }] : []))
      .sort((one, other) => one.timeS - other.timeS)[0],
)
/** The one sent last, unless that waits on board. */
const last = computed(() => {
  const record = commands.value?.findLast(({ command }) =>
    (storedIn(command)?.command ?? command).name.startsWith('SSR_'),
  )
  return record?.effect === 'stored' && next.value ? undefined : record
})

/** When lock is next lost, if nothing that is stored stops the playback before then. */
const spillS = computed(() => {
  const { lock, isSilenceExpected } = contact.view ?? {}
  if (!lock || isSilenceExpected || telemetry.read('SSR_PLAYING') !== 'YES') return null
  const lastS = lock.toS - (clock.scenario?.link === 'real' ? (telemetry.read('DSN_LIGHT_TIME') ?? 0) : 0)
  const isStopped = stored.value?.some(
    ({ timeS, command }) =>
      timeS <= lastS && command?.name === 'SSR_PLAYBACK' && command.args.state === 'DISABLED',
  )
  return isStopped ? null : lock.toS
})

const stop = (): Promise<boolean> => commanding.submit({ name: 'SSR_PLAYBACK', args: { state: 'DISABLED' } })
const rewind = (): unknown => commanding.openForm({ name: 'SSR_REWIND', args: { time: clock.timeS - 3600 } })
</script>

<template>
  <div v-if="contact.view" class="recorder grow">
    <PanelActions
      ><StatusMark v-if="spillS" level="caution" class="small truncate" title="What plays after that is lost"
        >No stop is stored before lock ends at {{ formatClock(spillS) }}</StatusMark
      ><StaleBadge of="SSR_USED" /><PlanPassButton
    /></PanelActions>
    <div class="tiles">
      <ReadingTile label="Used, of 8,000" name="SSR_USED" />
      <ReadingTile label="Playing" name="SSR_PLAYING" />
      <ReadingTile label="Unsent packets" name="SSR_UNSENT" />
      <ReadingTile label="Science received" name="GND_SCIENCE" />
    </div>
    <div class="gauge" :class="{ stale: telemetry.isStale('SSR_USED') }">
      <span :style="{ width: `${100 * share}%` }" />
    </div>
    <fieldset class="row" aria-label="Recorder controls" :disabled="!clock.canCommand">
      <button type="button" @click="startPlayback()">Play back</button>
      <button type="button" @click="stop">Stop</button>
      <button type="button" @click="rewind">Rewind…</button>
      <span
        v-if="last"
        class="row small"
        role="status"
        :title="`${describeCommand(last.command)}, ${formatUtc(last.queuedS)}`"
      >
        <StatusMark :level="outcomeVerdict(last).level" class="verdict">{{
          outcomeVerdict(last).text
        }}</StatusMark>
        <QueueWait v-if="last.status === 'queued'" />
        <span class="mono muted truncate">{{ describeCommand(last.command) }}</span>
      </span>
      <span v-else-if="next" class="muted small truncate"
        >Stored next: <span class="mono">{{ describeCommand(next.command) }}</span> at
        {{ formatClock(next.timeS) }} on board</span
      >
      <span v-else class="muted small truncate">What plays while no dish is in lock is lost.</span>
    </fieldset>
  </div>
  <NoTracks v-else><p>Only a scenario with tracks has a recorder.</p></NoTracks>
</template>

<style scoped>
.recorder {
  --control-height: 1.8rem;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: space-evenly;
  gap: 0.25rem;
  overflow: auto;
  padding: 0.2rem 0.7rem;
}
.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(7.5rem, 1fr));
}
.gauge {
  display: flex;
  overflow: hidden;
  height: 0.4rem;
  border-radius: 0.2rem;
  background: var(--line);
}
.gauge span {
  background: var(--accent);
}
.gauge.stale span {
  background: var(--off);
}
.verdict {
  white-space: nowrap;
}
</style>
