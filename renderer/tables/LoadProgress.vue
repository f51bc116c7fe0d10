<script setup lang="ts">
/** One memory's way through the five steps, with each block's fate. */
import { computed } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'
import {
  countResends,
  isUnderWay,
  LOAD_STEPS,
  type BlockStatus,
  type LoadRecord,
  type LoadStep,
  type UploadView,
} from '@shared/records/upload'
import { BLOCK_COUNT } from '@shared/tables/blocks'
import { keysOf } from '@shared/text/names'
import StatusMark from '../common/StatusMark.vue'

const { upload, load } = defineProps<{ upload: UploadView; load: LoadRecord }>()

const BLOCK_STATUS: Record<BlockStatus, { level: StatusLevel; text: string }> = {
  accepted: { level: 'normal', text: 'accepted' },
  inFlight: { level: 'standby', text: 'in flight' },
  queued: { level: 'off', text: 'queued' },
  lost: { level: 'serious', text: 'lost' },
  unconfirmed: { level: 'caution', text: 'unconfirmed' },
  unsent: { level: 'off', text: 'not sent' },
}
const TITLES: Record<LoadStep, string> = { send: 'Send', commit: 'Commit', dump: 'Dump', compare: 'Compare' }

const lapse = computed(() => upload.lapses.find(({ memory }) => memory === load.memory))
/** An upload that is taken up leaves out what is already done on board. */
const isOnlyDumped = computed(() => !load.hasCommitLeft && (load.step === 'dump' || load.step === 'compare'))

function levelOf(step: LoadStep): StatusLevel {
  if (step === 'compare' && lapse.value) return lapse.value.isSure ? 'caution' : 'off'
  if (isOnlyDumped.value && (step === 'send' || step === 'commit')) return 'off'
  const ahead = LOAD_STEPS.indexOf(step) - (load.step ? LOAD_STEPS.indexOf(load.step) : -1)
  if (ahead < 0 || load.verifiedS !== null) return 'normal'
  if (ahead > 0) return 'off'
  return isUnderWay(upload) && upload.status !== 'tidying'
    ? 'standby'
    : upload.status === 'aborted'
      ? 'caution'
      : 'serious'
}

const tally = computed(() => {
  const counts = keysOf(BLOCK_STATUS).flatMap((status) => {
    const { length } = load.blocks.filter((block) => block.status === status)
    return length > 0 ? `${length} ${BLOCK_STATUS[status].text}` : []
  })
  return [...counts, ...(countResends(load) > 0 ? [`${countResends(load)} resent`] : [])].join(', ')
})

const details = computed((): Record<LoadStep, string> => ({
  send: isOnlyDumped.value ? 'already on board' : tally.value,
  commit: levelOf('commit') === 'normal' ? 'done' : load.hasCommitLeft ? 'sent' : 'not sent',
  dump: `${load.dumpedBlocks} of ${BLOCK_COUNT}`,
  compare:
    load.verifiedS !== null
      ? lapse.value
        ? 'was equal'
        : 'equal'
      : load.dumpedCrc === null
        ? '—'
        : load.dumpedCrc === upload.crc
          ? 'undone'
          : 'differs',
}))
</script>

<template>
  <div class="load" role="group" :aria-label="`Load of ${load.memory}`">
    <strong class="small">{{ load.memory }}</strong>
    <div class="step" :data-level="upload.passedCheck ? 'normal' : 'caution'">
      <StatusMark :level="upload.passedCheck ? 'normal' : 'caution'">Check</StatusMark>
      <p class="small muted">{{ upload.passedCheck ? 'passed' : 'flagged' }}</p>
    </div>
    <div v-for="step in LOAD_STEPS" :key="step" class="step" :data-level="levelOf(step)">
      <div class="row">
        <StatusMark :level="levelOf(step)">{{ TITLES[step] }}</StatusMark>
        <ol v-if="step === 'send'" class="blocks small figures" aria-label="Blocks">
          <li
            v-for="({ status, sends }, at) in load.blocks"
            :key="at"
            :class="[status, { resent: sends > 1 }]"
            :aria-label="`Block ${at + 1} ${BLOCK_STATUS[status].text}`"
            :title="`Block ${at + 1}: ${BLOCK_STATUS[status].text}${sends > 1 ? `, sent ${sends} times` : ''}`"
          >
            <StatusMark :level="BLOCK_STATUS[status].level">{{ at + 1 }}</StatusMark>
          </li>
        </ol>
      </div>
      <p class="small muted truncate figures">{{ details[step] }}</p>
    </div>
  </div>
</template>

<style scoped>
.load {
  display: grid;
  flex: none;
  grid-template-columns: 4.2rem 1fr minmax(25rem, 4fr) repeat(3, 1fr);
  align-items: center;
  gap: 3px;
}
.step {
  min-width: 0;
  padding: 0.2rem 0.5rem;
  border-bottom: 2px solid var(--line);
  border-radius: 4px 4px 0 0;
  background: var(--raised);
}
.step[data-level='normal'] {
  border-color: color-mix(in srgb, var(--normal) 55%, transparent);
}
.step[data-level='standby'] {
  border-color: var(--standby);
}
.step:is([data-level='serious'], [data-level='caution']) {
  border-color: var(--serious);
}
.blocks {
  display: flex;
  flex: 1;
  gap: 2px;
  padding: 0;
  list-style: none;
}
li {
  flex: 1;
  border: 1px solid var(--line);
  border-radius: 3px;
  background: var(--page);
  text-align: center;
}
li.unsent {
  border-style: dashed;
  background: none;
}
li.inFlight {
  border-color: var(--standby);
}
li.lost,
li.resent {
  border-color: var(--serious);
}
</style>
