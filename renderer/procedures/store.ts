import { computedAsync } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { StartRequest } from '@shared/api/methods/procedures'
import { MAX_ATTACHED_BYTES, type RunAction, type RunView, type StartQuestion } from '@shared/api/procedures'
import type { FileContent } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import { parseCommandLine } from '@shared/procedure/step'
import { call, useTopic } from '../api/connection'
import { chooseFiles, readFile, toFileContent } from '../common/files'
import { isRepeatedPress } from '../common/presses'
import { usePlanning } from '../plan/mode'
import { useShell } from '../shell/store'
import { useDrafts } from './drafts'

export const TABLE_EXTENSIONS = '.csv,.tsv,.txt,.bin'
/** Strict, so that a command which goes wrong cannot end in a pass. */
export const NEW_PROCEDURE = 'STRICT\n'

type Answer = Pick<StartRequest, 'where'> | null

export interface OpenQuestion extends StartQuestion {
  name: string
  /** Null to back out. */
  answer(answer: Answer): void
}

/** The page cannot open a path, so the operator points to the file that a typed UPLOAD names. */
async function chooseTable(name: string): Promise<FileContent> {
  const [file] = await chooseFiles(TABLE_EXTENSIONS)
  if (!file) throw new InputError(`choose ${name} in the file dialog; nothing was sent`)
  return { ...toFileContent(await readFile(file, MAX_ATTACHED_BYTES)), name }
}

/** Starts and controls runs, from any screen. */
export const useProcedures = defineStore('procedures', () => {
  const runs = useTopic('procedureRuns')
  const run = computed(() => runs.value?.procedure ?? null)
  const underWay = computed(() => runs.value?.underWay ?? null)
  const kept = computed(() => runs.value?.kept ?? [])
  const question = shallowRef<OpenQuestion | null>(null)

  /** An earlier run that the operator has chosen to look at, until another starts. */
  const chosenId = ref<string | null>(null)
  const earlier = computedAsync(async () => {
    const id = kept.value.find((one) => one.id === chosenId.value && one.id !== run.value?.id)?.id
    return id === undefined ? null : call('procedures.run', { id }).catch(() => null)
  }, null)
  watch(
    () => run.value?.id,
    () => (chosenId.value = null),
  )

  /** Gives false if the operator backed out. */
  async function start(request: StartRequest): Promise<boolean> {
    if (isRepeatedPress()) return false
    usePlanning().requireOff('a procedure')
    const asked = await call('procedures.start', request)
    if (!asked) return true
    const answer = await new Promise<Answer>(
      (resolve) => (question.value = { ...asked, name: request.name, answer: resolve }),
    )
    question.value = null
    return answer !== null && start({ ...request, ...answer, approved: asked.hazards.map(({ key }) => key) })
  }

  /** Starts one step from the command line. Its result shows above the line. */
  async function runStep(text: string): Promise<boolean> {
    const step = parseCommandLine(text)
    const files = step.kind === 'upload' && step.file !== null ? [await chooseTable(step.file)] : []
    const planning = usePlanning()
    if (planning.isOn) return planning.add({ lines: [text], file: files[0] })
    return start({ name: 'the step', text, files, typed: true })
  }

  function show(): void {
    useShell().screen = 'procedures'
  }

  /** Opens text in the editor, as a new procedure that is not yet saved. */
  function openDraft(text: string, name = 'untitled'): void {
    useDrafts().add({ name, text: text || NEW_PROCEDURE, files: [] })
    show()
  }

  return {
    run,
    shown: computed(() => earlier.value ?? run.value),
    underWay,
    kept,
    choose: (id: string) => void (chosenId.value = id),
    typed: computed(() => runs.value?.typed ?? []),
    question,
    start,
    runStep,
    show,
    openDraft,
    control: ({ id }: RunView, action: RunAction) => call('procedures.control', { id, action }),
  }
})
