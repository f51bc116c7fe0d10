import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue'
import type { Draft } from '@shared/api/methods/commanding'
import type { DraftPreview, OperatorOrigin } from '@shared/api/commanding'
import type { Command, CommandName } from '@shared/dictionary/commands'
import type { Value } from '@shared/dictionary/fields'
import type { HazardName } from '@shared/dictionary/hazards'
import type { LinkPicture } from '@shared/physics/link-estimate'
import { describeCommand } from '@shared/records/command'
import { call } from '../api/connection'
import { isRepeatedPress } from '../common/presses'
import { usePlanning } from '../plan/mode'
import { useClock } from '../shell/clock'

export interface Confirmation {
  held: DraftPreview
  answer: (goAhead: boolean) => void
}

/** What the form is filled with when it opens. */
export interface FormStart {
  name?: CommandName
  args?: Record<string, Value>
  /** When it is to run, as typed. */
  at?: string
}

/** The one way in which anything on screen sends a command, or adds it to the plan instead. */
export const useCommanding = defineStore('commanding', () => {
  const clock = useClock()
  const planning = usePlanning()
  const confirmation = shallowRef<Confirmation | null>(null)
  /** By whoever is preparing a command, the most recent last. */
  const ghosts = shallowReactive(new Map<symbol, LinkPicture>())
  /** The link as it would be after the command being prepared. The beam view draws it as a ghost. */
  const ghost = computed(
    () => confirmation.value?.held.prediction?.picture ?? [...ghosts.values()].at(-1) ?? null,
  )
  const form = shallowRef<FormStart | null>(null)
  const line = ref('')
  /** Goes up each time the command line should take the focus. */
  const lineCalls = ref(0)

  // What was approved for one history must not go into another.
  watch(
    () => [clock.historyId, clock.canCommand],
    ([historyId, canCommand], [before]) => {
      if (historyId !== before || !canCommand) confirmation.value?.answer(false)
    },
  )

  function confirm(held: DraftPreview): Promise<boolean> {
    confirmation.value?.answer(false)
    return new Promise((resolve) => {
      const answer = (goAhead: boolean): void => {
        // The dialog may have opened under the pointer, between the two clicks.
        if (goAhead && isRepeatedPress()) return
        confirmation.value = null
        resolve(goAhead)
      }
      confirmation.value = { held, answer }
    })
  }

  /** Gives false if the operator backed out of a confirmation. A hazard that arises meanwhile is asked about too. */
  async function send(draft: Draft, origin: OperatorOrigin = 'panel'): Promise<boolean> {
    if (isRepeatedPress()) return false
    if (planning.isOn) return planning.add(draft)
    let confirmed: HazardName[] = []
    for (;;) {
      const { held } = await call('commands.send', { ...draft, origin, confirmed })
      if (!held) return true
      if (!(await confirm(held))) return false
      confirmed = held.hazards.map(({ name }) => name)
    }
  }

  return {
    confirmation,
    ghosts,
    ghost,
    form,
    line,
    lineCalls,
    send,
    submit: (command: Command, origin?: OperatorOrigin) =>
      send({ lines: [describeCommand(command)] }, origin),
    openForm: (start: FormStart = {}) => (form.value = start),
    /** Puts the cursor on the command line, with this text if any is given. */
    editLine(text = line.value): void {
      line.value = text
      lineCalls.value++
    },
  }
})
