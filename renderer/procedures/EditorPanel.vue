<script setup lang="ts">
import { ArrowDownFromLine } from '@lucide/vue'
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import { counted } from '@shared/text/numbers'
import { call, useTopic } from '../api/connection'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import AttachedFiles from './AttachedFiles.vue'
import { useCheck } from './check'
import DocumentActions from './DocumentActions.vue'
import { useDrafts } from './drafts'
import ProcedureEditor from './editor/ProcedureEditor.vue'
import { takeFiles } from './files'
import { problemMarks, resultMarks } from './marks'
import ParamForm from './ParamForm.vue'
import { useResults } from './results'
import { useSetup } from './setup'
import { NEW_PROCEDURE, useProcedures } from './store'

const { content } = defineProps<{ content: ProcedureContent }>()
const emit = defineEmits<{ run: [fromLine?: number] }>()

const drafts = useDrafts()
const procedures = useProcedures()
const results = useResults()
const setup = useSetup()
const clock = useClock()
const library = useTopic('procedureLibrary')
const check = useCheck()
const editor = useTemplateRef('editor')
const actions = useTemplateRef('actions')
const hint = ref<string | null>(null)

/** Results stand beside the very text that gave them, and no other. */
const showsRun = computed(() => results.source?.text === content.text)
const isBlank = computed(() => ['', NEW_PROCEDURE.trim()].includes(content.text.trim()))
const problems = computed(() => (isBlank.value ? [] : (check.value?.problems ?? [])))
const firstProblem = computed(() => problems.value[0])
const nextLine = computed(() => procedures.shown?.nextLine ?? null)
const marks = computed(() =>
  showsRun.value && problems.value.length === 0
    ? resultMarks(results.byLine, nextLine.value)
    : problemMarks(problems.value),
)
const place = computed(() => ({
  scenarios: library.value?.scenarios ?? [],
  procedures: library.value?.entries.map(({ name }) => name).filter((name) => name !== content.name) ?? [],
  files: content.files.map(({ name }) => name),
}))
const lineInHand = computed(() => {
  const { endS = null, failure, current } = procedures.shown ?? {}
  const step = (endS !== null && failure) || current
  return showsRun.value ? (nextLine.value ?? step?.called?.fromLine ?? step?.line) : undefined
})

async function breakAt(lines: number[]): Promise<void> {
  setup.breakAt(lines)
  const { underWay } = procedures
  // The lines of an edited text are not those of the run.
  if (showsRun.value && underWay && underWay.id === results.source?.id)
    await call('procedures.breakpoints', { id: underWay.id, lines })
}

const revealRun = (): void => editor.value?.reveal(lineInHand.value ?? 0)
watch(lineInHand, revealRun, { flush: 'post' })
onMounted(() => {
  setup.cursorLine = 1
  if (isBlank.value) editor.value?.reveal(content.text.split('\n').length, true)
  else revealRun()
})
defineExpose({ revealStep: (line: number) => showsRun.value && editor.value?.reveal(line, true) })
</script>

<template>
  <PanelCard title="Editor" flush>
    <template #title>
      <h2 class="truncate">{{ content.name }}</h2>
      <span class="muted small state">{{
        drafts.isUnsaved ? 'unsaved' : drafts.ownName === null ? 'shipped' : 'saved'
      }}</span>
    </template>
    <template #actions><DocumentActions ref="actions" :content="content" /></template>
    <div class="sheet grow">
      <ParamForm />
      <ProcedureEditor
        ref="editor"
        :text="content.text"
        :marks="marks"
        :place="place"
        :breakpoints="setup.breakpoints"
        @change="drafts.change({ text: $event })"
        @hint="hint = $event"
        @cursor="setup.cursorLine = $event"
        @breakpoints="breakAt"
        @run="emit('run', $event)"
        @save="actions?.save()"
        @files="takeFiles"
      />
      <footer class="row small">
        <span class="grow row" role="status" aria-label="Check">
          <span v-if="hint" class="truncate muted" :title="hint">{{ hint }}</span>
          <button
            v-else-if="firstProblem"
            type="button"
            class="quiet problem"
            :title="firstProblem.reason"
            @click="editor?.reveal(firstProblem.line, true)"
          >
            <StatusMark level="critical">{{ counted(problems.length, 'problem') }}</StatusMark>
            <span class="truncate muted"
              >{{ firstProblem.line ? `Line ${firstProblem.line}: ` : '' }}{{ firstProblem.reason }}</span
            >
          </button>
          <StatusMark v-else-if="check?.stepCount" level="normal"
            >{{ counted(check.stepCount, 'step') }}, no problems</StatusMark
          >
        </span>
        <button
          v-if="setup.cursorLine > 1 && !isBlank"
          type="button"
          class="quiet"
          title="Leave out the steps above the cursor (Ctrl+Shift+Enter)"
          :disabled="!clock.canCommand || procedures.underWay !== null"
          @click="emit('run', setup.cursorLine)"
        >
          <ArrowDownFromLine /> Run from line {{ setup.cursorLine }}
        </button>
        <AttachedFiles :files="content.files" />
      </footer>
    </div>
  </PanelCard>
</template>

<style scoped>
h2 {
  font-size: 1.05rem;
  font-weight: 600;
}
.state {
  flex: none;
}
.sheet {
  display: flex;
  flex-direction: column;
  border-top: 1px solid var(--line);
}
footer {
  --control-height: 1.7rem;
  padding: 2px 4px 2px 0.7rem;
  border-top: 1px solid var(--line);
}
.problem {
  flex: 0 1 auto;
  margin-left: -0.4rem;
  padding: 0 0.35rem;
}
</style>
