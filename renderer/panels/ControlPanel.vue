<script setup lang="ts">
/** A panel's frame: its fields, and beneath them the input's fault, the prediction, or the last command's outcome. */
import { describeCommand, type CommandRecord } from '@shared/records/command'
import { formatClock } from '@shared/time/utc'
import PreviewSummary from '../commanding/PreviewSummary.vue'
import { nextNewsOf, outcomeVerdict } from '../commanding/wording'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import StaleBadge from '../telemetry/StaleBadge.vue'
import type { PanelDraft } from './draft'

defineProps<{ title: string; draft: PanelDraft; hint: string }>()
const clock = useClock()

/** An outcome may be hours old, and says nothing of the state now. */
function timeOf(record: CommandRecord): string | null {
  const settledS = record.effectS ?? record.answeredS
  return settledS === null ? nextNewsOf(record) : formatClock(settledS)
}
</script>

<template>
  <PanelCard :title="title" class="control">
    <template #actions><StaleBadge /><slot name="header" /></template>
    <fieldset
      class="stack fields"
      :disabled="!clock.canCommand"
      :aria-label="`${title} controls`"
      @input="draft.prepare()"
      @keydown.esc="draft.drop()"
    >
      <slot />
    </fieldset>
    <div class="says">
      <p v-if="draft.fault" class="error" role="alert" :title="draft.fault.message">
        {{ draft.fault.message }}
      </p>
      <PreviewSummary v-else-if="draft.preview" :preview="draft.preview" brief />
      <div v-else-if="draft.last" class="outcome small" role="status" :title="draft.last.reason ?? undefined">
        <StatusMark :level="outcomeVerdict(draft.last).level">{{
          [outcomeVerdict(draft.last).text, timeOf(draft.last)].filter(Boolean).join(' · ')
        }}</StatusMark>
        <span class="muted truncate" :class="{ mono: !draft.last.reason }">{{
          draft.last.reason ?? describeCommand(draft.last.command)
        }}</span>
      </div>
      <p v-else class="hint muted small" :title="hint">{{ hint }}</p>
    </div>
  </PanelCard>
</template>

<style scoped>
.control {
  flex: none;
}
.control :deep(.body) {
  gap: var(--row-gap);
  padding-bottom: var(--row-gap);
}
.fields {
  gap: var(--row-gap);
}
.says {
  overflow: hidden;
  height: var(--says-height, 2.4rem);
  line-height: 1.25;
}
/* While it is being prepared, a long remark hangs over the next panel, so that no control moves. */
.control:focus-within .says {
  z-index: 1;
  overflow: visible;
}
.control:focus-within .says > :is(.summary, .error) {
  margin: 0 -0.7rem;
  padding: 0 0.7rem;
  background: var(--panel);
}
.control:focus-within .says > .summary:has(.remark[data-level='serious']) {
  padding-bottom: 0.3rem;
  border-bottom: 2px solid var(--serious);
  box-shadow: 0 6px 6px -4px #0008;
}
.outcome {
  display: var(--says-display, grid);
  gap: 0 0.5rem;
}
.hint,
.outcome {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: var(--says-wrap, normal);
}
</style>
