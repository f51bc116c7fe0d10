/** The plan and its review, kept fresh for as long as the screen is open. */
import { refDebounced } from '@vueuse/core'
import {
  computed,
  inject,
  onScopeDispose,
  provide,
  reactive,
  ref,
  shallowRef,
  watch,
  type InjectionKey,
} from 'vue'
import type { PlanReview, PlanView, RowView } from '@shared/api/plan'
import { messageOf } from '@shared/input/errors'
import { call, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import type { Timing } from './times'

/** An edit is reviewed at once. The clock alone asks this seldom, and less often still if a review is slow. */
const REFRESH_MS = 500
const REST_PER_WORK = 5
/** The last review stands this long after an edit, so that it does not flicker. */
const OUTDATED_MS = 400

export interface PlanSession {
  readonly plan: PlanView | undefined
  readonly rows: RowView[]
  readonly review: PlanReview | null
  /** Whether the review is of the rows as they now stand, and of every command sent. */
  readonly isCurrent: boolean
  /** Whether it has been of other rows for long enough to mislead. */
  readonly isAwaited: boolean
  readonly problem: string | null
  /** Times that are being tried, by a drag, and are not yet the rows' own. */
  trial: Timing[]
  /** How far the timeline must reach. */
  untilS: number
  chosenId: number | null
}

const KEY: InjectionKey<PlanSession> = Symbol()

export const usePlanSession = (): PlanSession => inject(KEY) as PlanSession

export function openPlanSession(): PlanSession {
  const clock = useClock()
  const plan = useTopic('plan')
  const commands = useTopic('commands')
  const review = shallowRef<PlanReview | null>(null)
  const problem = ref<string | null>(null)
  const trial = shallowRef<Timing[]>([])
  const untilS = ref(0)
  // A command that was sent since may undo any verdict.
  const newestCommand = computed(() => Math.max(0, ...(commands.value ?? []).map(({ id }) => id)))
  const subject = computed(() =>
    JSON.stringify([plan.value?.rows, trial.value, newestCommand.value, clock.historyId, clock.replaying]),
  )
  const reviewed = ref('')
  let [isAsking, isDue, isUrgent, restedMs, timer] = [false, false, false, 0, 0]

  /** One at a time, so that a drag never queues work that is already out of date. */
  async function ask(): Promise<void> {
    const [asked, startMs] = [subject.value, performance.now()]
    ;[isAsking, isDue, isUrgent] = [true, false, false]
    try {
      review.value = await call('plan.review', { timings: trial.value, untilS: untilS.value })
      problem.value = null
      reviewed.value = asked
    } catch (error) {
      review.value = null
      problem.value = messageOf(error)
    }
    restedMs = performance.now() + Math.max(REFRESH_MS, REST_PER_WORK * (performance.now() - startMs))
    isAsking = false
    if (isDue) want(isUrgent)
  }

  function want(isAtOnce: boolean): void {
    isDue = true
    isUrgent ||= isAtOnce
    window.clearTimeout(timer)
    if (!isAsking) timer = window.setTimeout(ask, isUrgent ? 0 : restedMs - performance.now())
  }

  watch(subject, () => want(true), { immediate: true })
  watch(untilS, (wantedS) => want(wantedS > (review.value?.timeline?.untilS ?? 0)))
  watch([() => clock.timeS, commands, plan], () => want(false))
  onScopeDispose(() => {
    isDue = false
    window.clearTimeout(timer)
  })

  const rows = computed(() => plan.value?.rows ?? [])
  const isCurrent = computed(() => review.value !== null && reviewed.value === subject.value)
  const wasCurrent = refDebounced(isCurrent, OUTDATED_MS)
  const session = reactive({
    ...{ plan, review, problem, trial, untilS, rows, isCurrent },
    isAwaited: computed(() => !isCurrent.value && !wasCurrent.value && rows.value.length > 0),
    chosenId: ref<number | null>(null),
  }) as PlanSession
  provide(KEY, session)
  return session
}
