<script setup lang="ts">
/** What needs the operator, on whatever screen they are: a question before a start, a PROMPT, or a failure. */
import { computed, defineAsyncComponent, watch } from 'vue'
import { placeOf, type StepResult } from '@shared/procedure/results'
import { counted } from '@shared/text/numbers'
import { useNotices } from '../common/notices'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import { useShell } from '../shell/store'
import { useProcedures } from './store'

const StartDialog = defineAsyncComponent(() => import('./StartDialog.vue'))

const procedures = useProcedures()
const clock = useClock()
const shell = useShell()
const notices = useNotices()
let noticeId = 0
const prompting = computed(() =>
  [procedures.underWay, ...procedures.typed].flatMap((run) => (run?.prompt ? [run] : [])),
)

/** STRICT's message begins with the place. */
const whereAndWhy = (failure: StepResult): string =>
  failure.text === 'STRICT' ? failure.message : `${placeOf(failure)}: ${failure.message}`

watch(
  () => procedures.underWay?.id,
  (_, endedId) => {
    const { run } = procedures
    if (!run || run.id !== endedId || shell.isOnView('procedures')) return
    const { name, status, failure, warningCount } = run
    if (status === 'failed' && failure)
      noticeId = notices.show(`${name} failed at ${whereAndWhy(failure)}`, 'serious')
    else if (status === 'passed' && warningCount > 0)
      noticeId = notices.show(
        `${name} passed, with ${counted(warningCount, 'warning')}. Procedures has the details.`,
        'caution',
      )
    else if (status === 'passed') notices.show(`${name} passed.`)
  },
)
// The Procedures screen says the same, and the notice would cover its buttons.
watch(
  () => shell.isOnView('procedures'),
  (isOnView) => isOnView && notices.dismiss(noticeId),
)
</script>

<template>
  <div v-for="run in prompting" :key="run.id" class="prompt row" role="alert">
    <StatusMark class="grow" level="caution">
      <span
        ><b v-if="run === procedures.underWay && run.current"
          >{{ run.current.called?.name ?? run.name }}, line {{ run.current.line }}: </b
        >{{ run.prompt }}</span
      >
    </StatusMark>
    <button
      type="button"
      class="primary"
      :disabled="!clock.canCommand"
      @click="procedures.control(run, 'answer')"
    >
      Continue
    </button>
    <button type="button" @click="procedures.control(run, 'abort')">Abort</button>
  </div>
  <StartDialog v-if="procedures.question" :question="procedures.question" />
</template>

<style scoped>
.prompt {
  --control-height: 1.85rem;
  padding: 0.3rem 0.7rem 0.3rem 1rem;
  border-bottom: 1px solid var(--caution);
  background: var(--raised);
}
.prompt span span {
  max-height: 4.1rem;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
