import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useTopic } from '../api/connection'
import { useClock } from '../shell/clock'
import { useTelemetry } from '../telemetry/store'
import { dishText, silenceOf, uplinkLamp } from './wording'

/** The station at the moment on view: what it reports, beside what the schedule says. */
export const useContact = defineStore('contact', () => {
  const clock = useClock()
  const telemetry = useTelemetry()
  const view = useTopic('contact')
  return {
    view,
    /** Why nothing is heard, where that is as predicted. */
    silence: computed(() => (view.value ? silenceOf(view.value, clock.timeS) : null)),
    dish: computed(() => dishText(telemetry)),
    uplink: computed(() => view.value && uplinkLamp(view.value, telemetry, clock.timeS)),
  }
})
