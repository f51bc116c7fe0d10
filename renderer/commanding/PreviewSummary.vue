<script setup lang="ts">
/** What a draft is expected to do. `brief` keeps it to the figures and the gravest remark, with the rest on hover. */
import { computed } from 'vue'
import type { Preview } from '@shared/records/prediction'
import StatusMark from '../common/StatusMark.vue'
import { usePlanning } from '../plan/mode'
import { figuresOf, headlineOf, notesOn, sentence, type Verdict } from './wording'

const props = defineProps<{ preview: Preview; brief?: boolean }>()

const planning = usePlanning()

const LOSS_IN_BRIEF = 'Telemetry would stop. You will be asked first.'

const headline = computed(() => headlineOf(props.preview, planning.isOn))

const remarks = computed<Verdict[]>(() => {
  const { refusal, rejection, loss, hazards, prediction } = props.preview
  const notes = prediction ? notesOn(prediction) : []
  // The headline has the figures, and one line has no room to repeat them.
  const isInHeadline = props.brief && prediction?.lock === 'lost'
  const warnings = [
    ...(refusal === null ? [] : [sentence(refusal)]),
    ...(loss === null ? [] : [sentence(`it will be lost: ${loss}`)]),
    ...(rejection === null ? [] : [sentence(`it will be rejected: ${rejection}`)]),
    ...hazards.map(({ name, consequence }) =>
      isInHeadline && !planning.isOn && name === 'LOSES_LOCK' ? LOSS_IN_BRIEF : consequence,
    ),
  ].map((text): Verdict => ({ level: 'serious', text }))
  // With room for one remark, staleness goes first: a hazard will have its confirmation anyway.
  const isStale = typeof prediction?.staleS === 'number'
  return props.brief && isStale ? [...notes, ...warnings] : [...warnings, ...notes]
})
</script>

<template>
  <div
    class="summary"
    :class="{ brief }"
    role="group"
    aria-label="Prediction"
    :title="brief ? remarks.map(({ text }) => text).join('\n') : undefined"
  >
    <p v-if="preview.prediction" class="headline">
      <StatusMark :level="headline.level">{{ headline.text }}</StatusMark>
      <span class="figures">{{ figuresOf(preview.prediction) }}</span>
    </p>
    <StatusMark
      v-for="{ level, text } in brief ? remarks.slice(0, 1) : remarks"
      :key="text"
      class="remark"
      :class="{ muted: level === 'off' }"
      :level="level"
    >
      {{ text }}
    </StatusMark>
  </div>
</template>

<style scoped>
.summary {
  display: flex;
  flex-direction: column;
  gap: 0.35rem;
  min-width: 0;
}
.brief {
  gap: 0 0.9rem;
}
.headline {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 0.7rem;
  white-space: nowrap;
}
.figures {
  color: var(--ghost);
  font-weight: 600;
}
.remark {
  min-width: 0;
}
.brief .remark {
  font-size: 0.88rem;
}
</style>
