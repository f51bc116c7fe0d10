import { passesApi } from '@shared/api/methods/passes'
import { orbitView, ORBIT_STEP_S } from '../ground/passes/orbit-view'
import { contactView, passOnView, passView, sunAxisOf } from '../ground/passes/pass-view'
import type { Schedule } from '../navigation/passes/schedule'
import { implement } from './feature'

/** A topic is read ten times a second, and these change only with their key. */
function keeping<View>(): (schedule: Schedule, key: unknown[], make: () => View) => View {
  const kept = new WeakMap<Schedule, { key: string; view: View }>()
  return (schedule, parts, make) => {
    const [key, last] = [parts.join(), kept.get(schedule)]
    if (last?.key === key) return last.view
    const view = make()
    kept.set(schedule, { key, view })
    return view
  }
}

export const feature = implement(passesApi, (desk) => {
  const keptPass = keeping<ReturnType<typeof passView>>()
  const keptOrbit = keeping<ReturnType<typeof orbitView>>()

  return {
    methods: {},
    topics: {
      contact: () => {
        const { schedule, timeS } = desk.viewed
        return schedule && contactView(schedule, timeS)
      },
      pass: () => {
        const { schedule, timeS, telemetry } = desk.viewed
        const pass = schedule && passOnView(schedule, timeS)
        if (!pass) return null
        const sunAxis = sunAxisOf(schedule, telemetry.read, timeS)
        return keptPass(schedule, [pass.dss, pass.fromS, sunAxis], () => passView(schedule, pass, sunAxis))
      },
      orbit: () => {
        const { schedule, timeS } = desk.viewed
        if (!schedule) return null
        const { isOcculted } = schedule.stageAt(timeS)
        const key = [Math.floor(timeS / ORBIT_STEP_S), isOcculted]
        return keptOrbit(schedule, key, () => orbitView(schedule, timeS))
      },
      predictedDoppler: () => {
        const { schedule, telemetry } = desk.viewed
        const readS = telemetry.packetTimeS('TRACKING')
        return schedule && Number.isFinite(readS) ? schedule.dopplerHzAt(readS) : null
      },
    },
  }
})
