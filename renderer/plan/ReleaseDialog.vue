<script setup lang="ts">
/** The review goes on while it is open, but only what stood in it when it opened, or was asked about again, is approved. */
import { computed, ref, shallowRef, watch } from 'vue'
import type { RowView } from '@shared/api/plan'
import { messageOf } from '@shared/input/errors'
import { isObjection, verdictOn } from '@shared/records/review'
import { counted } from '@shared/text/numbers'
import { call } from '../api/connection'
import { sentence } from '../commanding/wording'
import ModalDialog from '../common/ModalDialog.vue'
import StatusMark from '../common/StatusMark.vue'
import FindingList from './FindingList.vue'
import { usePlanning } from './mode'
import { usePlanSession } from './session'
import { formatNear } from './times'

const emit = defineEmits<{ close: [] }>()
const session = usePlanSession()
const planning = usePlanning()
const seen = shallowRef<{ rows: RowView[]; approved: string[] } | null>(null)
const problem = ref<string | null>(null)
/** A long plan's last review takes a while, and closing this would not call the release back. */
const isReleasing = ref(false)

watch(
  () => session.isCurrent && seen.value === null && session.review,
  (first) => {
    if (first) seen.value = { rows: session.rows, approved: first.findings.map(({ key }) => key) }
  },
  { immediate: true },
)

/** Null while the last review is of other rows. */
const review = computed(() => (session.isCurrent ? session.review : null))
const findings = computed(() => review.value?.findings ?? [])
const verdict = computed(() => verdictOn(findings.value, review.value?.timeline?.doubts ?? []))
const course = computed(() => {
  const times = Object.values(review.value?.times ?? {})
  if (times.length === 0) return ''
  const shown = (timeS: number): string => formatNear(timeS, review.value?.timeline?.nowS ?? 0)
  const [firstS, lastS] = [
    Math.min(...times.map(({ startS }) => startS)),
    Math.max(...times.map(({ endS }) => endS)),
  ]
  return `The first row leaves at ${shown(firstS)}, and the last news is due at ${shown(lastS)}.`
})

async function release(): Promise<void> {
  if (!seen.value) return
  isReleasing.value = true
  try {
    if (await call('plan.release', seen.value)) {
      planning.isOn = false
      return emit('close')
    }
    problem.value = 'The review has found something new, so nothing was sent. Read it again.'
  } catch (error) {
    problem.value = sentence(messageOf(error).replace(/\.$/, ''))
  } finally {
    isReleasing.value = false
  }
  seen.value = null
}
</script>

<template>
  <ModalDialog
    :title="`Release ${counted(session.rows.length, 'row')}?`"
    :width-rem="44"
    @close="isReleasing || emit('close')"
  >
    <p>{{ course }} If a command goes wrong, no later row is sent.</p>
    <template v-if="review">
      <StatusMark :level="verdict.level"
        ><b>{{ verdict.text }}</b></StatusMark
      >
      <FindingList :review="review" />
    </template>
    <p v-else-if="!session.problem" class="muted">The plan is being reviewed.</p>
    <p v-if="problem ?? session.problem" class="error" role="alert">{{ problem ?? session.problem }}</p>
    <template #actions>
      <button type="button" autofocus :disabled="isReleasing" @click="emit('close')">Cancel</button>
      <button
        type="button"
        :class="findings.some(isObjection) ? 'danger' : 'primary'"
        :disabled="!seen || !review || isReleasing"
        @click="release"
      >
        {{ findings.some(isObjection) ? 'Release in spite of this' : 'Release the plan' }}
      </button>
    </template>
  </ModalDialog>
</template>
