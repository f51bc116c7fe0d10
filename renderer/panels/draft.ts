/** What a control panel is about to send, and what became of the last thing that it sent. */
import { computed, onScopeDispose, reactive, ref } from 'vue'
import type { DraftPreview } from '@shared/api/commanding'
import { formatCommand } from '@shared/dictionary/command-text'
import type { Command, CommandName } from '@shared/dictionary/commands'
import { attempt } from '@shared/input/errors'
import type { CommandRecord } from '@shared/records/command'
import { useTopic } from '../api/connection'
import { usePreview } from '../commanding/preview'
import { useCommanding } from '../commanding/store'

/** The one panel that shows a prediction, so that the ghost is never in doubt. */
const preparing = ref<symbol | null>(null)

export interface PanelDraft {
  /** What is wrong with the input, with the field at fault. */
  fault: { message: string; field: string | undefined } | null
  preview: DraftPreview | null
  last: CommandRecord | undefined
  prepare(): void
  drop(): void
  send(): Promise<void>
}

/** `read` gives the command from the panel's fields, or throws an InputError. `names` are the commands it can send. */
export function usePanelDraft(names: readonly CommandName[], read: () => Command): PanelDraft {
  const commanding = useCommanding()
  const commands = useTopic('commands')
  const owner = Symbol()
  const entered = computed(() => (preparing.value === owner ? attempt(read) : null))
  const draft = computed(() =>
    entered.value?.value ? { lines: [formatCommand(entered.value.value)], throughOff: true } : null,
  )
  let isSending = false

  function drop(): void {
    if (preparing.value === owner) preparing.value = null
  }

  async function send(): Promise<void> {
    preparing.value = owner
    if (!draft.value || isSending) return
    isSending = true
    if (await commanding.send(draft.value).finally(() => (isSending = false))) drop()
  }

  onScopeDispose(drop)
  return reactive({
    fault: computed(() => {
      const error = entered.value?.error
      return error ? { message: error.message, field: error.place.field } : null
    }),
    preview: usePreview(() => draft.value),
    last: computed(() => commands.value?.findLast(({ command }) => names.includes(command.name))),
    prepare: () => void (preparing.value = owner),
    drop,
    send,
  })
}
