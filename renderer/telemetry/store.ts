import { defineStore } from 'pinia'
import { computed, shallowReactive, watch } from 'vue'
import { isDerivedName, type SeriesName } from '@shared/derived/names'
import type { Value } from '@shared/dictionary/fields'
import {
  PACKET_OF,
  PERIODIC_PACKETS,
  type ParameterName,
  type ParameterReader,
} from '@shared/dictionary/telemetry'
import { linkPicture } from '@shared/physics/link-estimate'
import { readSlot } from '@shared/packets/layout'
import { TELEMETRY_LAYOUTS } from '@shared/packets/telemetry-packet'
import { evaluate } from '@shared/procedure/expression'
import { hexToBytes } from '@shared/text/numbers'
import { connected, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import { derivedDefinitions, derivedOf } from './fields'

/** The latest values, live or in a replay. Each is reactive by itself, so a widget draws only when its own changes. */
export const useTelemetry = defineStore('telemetry', () => {
  const clock = useClock()
  const packets = useTopic('packets')
  const calibration = useTopic('calibration')
  const values = shallowReactive<Record<string, Value | null>>({})
  const fresh = shallowReactive<Record<string, boolean>>({})

  watch(
    packets,
    (views, before) => {
      for (const name of PERIODIC_PACKETS) {
        const view = views?.[name]
        fresh[name] = view?.stale === false
        if (view?.hex === before?.[name]?.hex) continue
        const packet = view && hexToBytes(view.hex)
        for (const slot of TELEMETRY_LAYOUTS[name].slots)
          values[slot.name] = packet ? readSlot(packet, slot) : null
      }
    },
    { flush: 'sync', immediate: true },
  )

  watch(useTopic('derived'), (view) => (derivedDefinitions.value = view?.definitions ?? []), {
    immediate: true,
  })

  /** The last value received, however old. */
  const read = ((name: ParameterName) => values[name] ?? null) as ParameterReader
  const inputsOf = (name: SeriesName): ParameterName[] =>
    isDerivedName(name) ? (derivedOf(name).value?.inputs ?? []) : [name]
  const isStale = (name: SeriesName): boolean =>
    !connected.value || (isDerivedName(name) ? inputsOf(name).some(isStale) : !fresh[PACKET_OF[name]])

  /** As `read`, but a derived parameter has no value once any of its inputs is stale: they might never have gone together. */
  function shown(name: SeriesName): Value | null {
    if (!isDerivedName(name)) return read(name)
    const { value: derived } = derivedOf(name)
    return derived && !isStale(name) ? evaluate(derived.formula, read) : null
  }

  /** Since it, or the oldest of its inputs, was received; null if it never has been, or the clock is not heard. */
  function ageS(name: SeriesName): number | null {
    const receivedS = Math.min(
      ...inputsOf(name).map((input) => packets.value?.[PACKET_OF[input]]?.receivedS ?? NaN),
    )
    return connected.value && Number.isFinite(receivedS) ? clock.timeS - receivedS : null
  }

  const picture = computed(() => linkPicture(read))
  return { read, shown, isStale, ageS, picture, calibration }
})
