import { defineStore } from 'pinia'
import { computed, shallowReactive, watch } from 'vue'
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
import { hexToBytes } from '@shared/text/numbers'
import { connected, useTopic } from '../api/connection'
import { useClock } from '../shell/clock'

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

  /** The last value received, however old. */
  const read = ((name: ParameterName) => values[name] ?? null) as ParameterReader
  const isStale = (name: ParameterName): boolean => !connected.value || !fresh[PACKET_OF[name]]

  /** Since it was received; null if it never has been. */
  function ageS(name: ParameterName): number | null {
    const view = packets.value?.[PACKET_OF[name]]
    return view ? clock.timeS - view.receivedS : null
  }

  const picture = computed(() => linkPicture(read))
  return { read, isStale, ageS, picture, calibration }
})
