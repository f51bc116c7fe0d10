<script setup lang="ts">
/** The upload's commands one at a time, in any order, right or wrong. The spacecraft's answers are in the dock. */
import { computed, ref } from 'vue'
import type { Command } from '@shared/dictionary/commands'
import type { StatusLevel } from '@shared/dictionary/events'
import { MEMORIES, type Memory } from '@shared/dictionary/hardware'
import { describeTarget } from '@shared/records/upload'
import { toBlocks } from '@shared/tables/blocks'
import { diffTables, summariseDifferences } from '@shared/tables/difference'
import { formatWord } from '@shared/text/numbers'
import { formatClock } from '@shared/time/utc'
import { call, useTopic } from '../api/connection'
import { useCommanding } from '../commanding/store'
import SegmentedControl from '../common/SegmentedControl.vue'
import StatusMark from '../common/StatusMark.vue'
import { useTelemetry } from '../telemetry/store'
import { useKnownTables } from './known'
import { useUploads } from './uploads'
import { useWorkbench } from './workbench'

const workbench = useWorkbench()
const commanding = useCommanding()
const uploads = useUploads()
const telemetry = useTelemetry()
const known = useKnownTables()
const map = useTopic('tableMap')
const memory = ref<Memory>(telemetry.read('TBL_LOAD_MEMORY') ?? 'RAM')

const place = computed(() => ({ table: workbench.array, memory: memory.value }))
const memories = computed(() => map.value?.arrays[workbench.array])
const blocks = computed(() =>
  toBlocks(workbench.draft.words).map((args, at) => ({
    command: { name: 'TBL_DATA', args } satisfies Command,
    isStaged: Boolean((memories.value?.staging?.blocks ?? 0) & (1 << at)),
  })),
)
const isWritable = computed(() => telemetry.read('TBL_EEPROM_WRITABLE') === 'YES')

const verdict = computed((): { level: StatusLevel; text: string } => {
  const dumpedS = memories.value?.[memory.value].dumpedS ?? null
  const dumped = known.onBoard(workbench.array, memory.value)
  if (dumpedS === null || !dumped)
    return { level: 'off', text: `There is no dump of what ${memory.value} holds now.` }
  const differences = diffTables(dumped.words, workbench.draft.words)
  const dump = `The dump of ${formatClock(dumpedS)}`
  const isCurrent = memories.value?.[memory.value].level !== 'off'
  const doubt = isCurrent ? '' : ` What ${memory.value} holds now is unknown.`
  return differences.length === 0
    ? { level: isCurrent ? 'normal' : 'off', text: `${dump} equals the workbench's table.${doubt}` }
    : { level: 'serious', text: `${dump} is not the workbench's table. ${summariseDifferences(differences)}` }
})

async function begin(): Promise<void> {
  const { name, words } = workbench.draft
  if (await commanding.submit({ name: 'TBL_BEGIN', args: { ...place.value, crc: workbench.crc } }))
    await call('tables.announce', { array: workbench.array, name, words })
}

async function sendMissing(): Promise<void> {
  for (const { command, isStaged } of blocks.value)
    if (!isStaged && !(await commanding.submit(command))) return
}
</script>

<template>
  <StatusMark v-if="uploads.underWay" level="standby" class="small">
    The upload to {{ describeTarget(uploads.underWay) }} has the staging buffer until it ends.
  </StatusMark>
  <fieldset class="steps grow" :disabled="!uploads.canUpload" aria-label="Upload by hand">
    <span class="muted">1 Begin</span>
    <div class="row">
      <SegmentedControl v-model="memory" label="Memory to load" :options="MEMORIES" />
      <button type="button" @click="begin">Begin load</button>
      <code class="muted truncate">table={{ workbench.array }} crc={{ formatWord(workbench.crc) }}</code>
    </div>
    <span class="muted">2 Send</span>
    <div class="row blocks">
      <button
        v-for="({ command, isStaged }, at) in blocks"
        :key="at"
        type="button"
        :aria-label="`Send block ${at + 1}${isStaged ? ' again' : ''}`"
        :title="`Entries ${command.args.first} to ${command.args.first + command.args.count - 1}`"
        @click="commanding.submit(command)"
      >
        <StatusMark :level="isStaged ? 'normal' : 'off'">{{ at + 1 }}</StatusMark>
      </button>
      <button type="button" :disabled="blocks.every(({ isStaged }) => isStaged)" @click="sendMissing">
        Send missing blocks
      </button>
    </div>
    <span class="muted">3 Commit</span>
    <div class="row">
      <button
        v-if="memory === 'EEPROM' || isWritable"
        type="button"
        @click="
          commanding.submit({ name: 'EEPROM_WRITE', args: { state: isWritable ? 'DISABLED' : 'ENABLED' } })
        "
      >
        {{ isWritable ? 'Disable' : 'Enable' }} EEPROM write
      </button>
      <button type="button" @click="commanding.submit({ name: 'TBL_COMMIT', args: {} })">Commit load</button>
      <button type="button" @click="commanding.submit({ name: 'TBL_ABORT', args: {} })">Abort load</button>
    </div>
    <span class="muted">4 Dump</span>
    <div class="row">
      <button type="button" @click="commanding.submit({ name: 'TBL_DUMP', args: place })">
        Dump {{ memory }}
      </button>
    </div>
    <span class="muted">5 Compare</span>
    <StatusMark :level="verdict.level" role="status">{{ verdict.text }}</StatusMark>
  </fieldset>
</template>

<style scoped>
.steps {
  display: grid;
  grid-auto-rows: 2rem;
  grid-template-columns: 6.5rem minmax(0, 1fr);
  align-content: start;
  align-items: center;
  gap: 0.6rem;
  padding-top: 0.4rem;
}
.blocks {
  gap: 4px;
}
</style>
