import { watchThrottled } from '@vueuse/core'
import { computed, onScopeDispose, shallowRef, watch, watchEffect, type ShallowRef } from 'vue'
import type { Draft } from '@shared/api/methods/commanding'
import type { DraftPreview } from '@shared/api/commanding'
import { messageOf } from '@shared/input/errors'
import type { LinkPicture } from '@shared/physics/link-estimate'
import { call, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import { useTelemetry } from '../telemetry/store'
import { useCommanding } from './store'

/** A changed draft is asked about at once; changing telemetry, only this often. */
const REFRESH_MS = 500

/** A ghost that looks like the present beam would only blur it. */
const lookOf = ({ drive, earth }: LinkPicture): string =>
  JSON.stringify([drive, earth && Math.round(earth.azimuthDeg)])

/** Runs `refresh` as the clock and the commands on their way move on. */
export function onGroundChange(refresh: () => unknown): void {
  const clock = useClock()
  watchThrottled([() => clock.timeS, useTopic('commands')], refresh, { throttle: REFRESH_MS })
}

/**
 * Keeps the core's preview of a draft up to date, and shows its beam as the ghost. Null while there is no draft,
 * and in a replay, where a prediction for the live spacecraft would be drawn over the past.
 */
export function usePreview(draft: () => Draft | null): Readonly<ShallowRef<DraftPreview | null>> {
  const { ghosts } = useCommanding()
  const clock = useClock()
  const telemetry = useTelemetry()
  const liveDraft = (): Draft | null => (clock.replaying ? null : draft())
  const preview = shallowRef<DraftPreview | null>(null)
  const owner = Symbol()
  let lastRequest = 0

  async function refresh(): Promise<void> {
    const request = ++lastRequest
    const asked = liveDraft()
    const failed = (error: unknown): DraftPreview => ({
      commands: [],
      prediction: null,
      hazards: [],
      refusal: messageOf(error),
      rejection: null,
      loss: null,
    })
    const answer = asked && (await call('commands.preview', asked).catch(failed))
    if (request === lastRequest) preview.value = answer
  }

  watch(() => JSON.stringify(liveDraft()), refresh, { immediate: true })
  onGroundChange(refresh)

  const presentLook = computed(() => telemetry.picture && lookOf(telemetry.picture))
  watchEffect(() => {
    const picture = preview.value?.prediction?.picture
    if (picture && lookOf(picture) !== presentLook.value) ghosts.set(owner, picture)
    else ghosts.delete(owner)
  })
  onScopeDispose(() => ghosts.delete(owner))
  return preview
}
