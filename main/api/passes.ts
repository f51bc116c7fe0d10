import { passesApi } from '@shared/api/methods/passes'
import { InputError } from '@shared/input/errors'
import { gOverTDb } from '@shared/physics/link-budget'
import { parseCommandLine } from '@shared/procedure/step'
import { isPending, storedIn, type TimedCommand } from '@shared/records/command'
import { LONGEST_FORECAST_S } from '@shared/records/forecast'
import type { Pass } from '@shared/records/pass'
import { DAY_S } from '@shared/time/utc'
import { gapsOf } from '../ground/passes/gaps'
import { orbitView, ORBIT_STEP_S } from '../ground/passes/orbit-view'
import { planPass, playbackTimes } from '../ground/passes/pass-plan'
import { contactView, passOnView, passView, sunAxisOf } from '../ground/passes/pass-view'
import { scheduleLanes, viewPeriodsIn } from '../ground/passes/schedule-lanes'
import { MESSENGER_IN_ORBIT } from '../navigation/messenger'
import { Almanac } from '../navigation/passes/almanac'
import { Sky } from '../navigation/passes/sky'
import { importedTrajectory } from './exchange'
import { implement } from './feature'
import { keeping } from './topics/keeping'

export const feature = implement(passesApi, (desk) => {
  const keptPass = keeping<ReturnType<typeof passView>>()
  const keptOrbit = keeping<ReturnType<typeof orbitView>>()

  function coming(): Pass[] {
    const { schedule, timeS } = desk.viewed
    return schedule?.predict({ fromS: timeS, toS: timeS + LONGEST_FORECAST_S }).passes ?? []
  }

  /** Not known to have run or failed. */
  const sentAhead = (): TimedCommand[] =>
    desk.viewed.commanding.records
      .filter((record) => isPending(record) || record.effect === 'stored')
      .flatMap(({ command }) => storedIn(command) ?? [])

  function storedAhead(): TimedCommand[] {
    const { timeS } = desk.viewed
    const planned = desk.files.plan.content.rows.flatMap(({ storedS, text }) => {
      const step = storedS !== null && storedS > timeS && parseCommandLine(text)
      return step && step.kind === 'send' ? [{ timeS: storedS, command: step.command }] : []
    })
    return [...sentAhead(), ...planned]
  }

  return {
    methods: {
      'passes.gaps': () => {
        const { schedule, timeS: nowS, holdings } = desk.viewed
        if (!schedule) return []
        const { archive, line } = desk.history
        return gapsOf({
          ...{ schedule, nowS, holdings, startS: archive.scenario.startS },
          events: archive.records('event', line),
          commands: archive.records('command', line),
          excursions: archive.records('excursion', line),
        })
      },
      'passes.lanes': () => {
        const { schedule, timeS } = desk.viewed
        return (
          schedule &&
          scheduleLanes(schedule, { fromS: timeS - DAY_S, toS: timeS + LONGEST_FORECAST_S + DAY_S })
        )
      },
      'passes.playback': () =>
        desk.viewed.schedule && playbackTimes(desk.viewed, desk.viewed.schedule, sentAhead()),
      'passes.coming': coming,
      'passes.plan': ({ dss, passS, marginDb }) => {
        const ground = desk.viewed
        const pass = coming().find((one) => one.dss === dss && one.fromS === passS)
        if (!pass || !ground.schedule) throw new InputError('that pass is over, or is not in the coming week')
        const { scenario } = desk.rehearsal
        return planPass(ground, ground.schedule, { pass, marginDb, scenario, others: storedAhead() })
      },
      'passes.views': ({ startS, trajectoryId }) => {
        const sky = new Sky(importedTrajectory(desk, trajectoryId, startS) ?? MESSENGER_IN_ORBIT, true)
        return viewPeriodsIn(new Almanac(sky), { fromS: startS, toS: startS + 2 * DAY_S })
      },
    },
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
      predictedReadings: () => {
        const { schedule, telemetry } = desk.viewed
        const readS = telemetry.packetTimeS('TRACKING')
        const dss = Number.isFinite(readS) && schedule?.stageAt(readS).dss
        if (!schedule || !dss) return null
        return { dopplerHz: schedule.dopplerHzAt(readS), gOverTDb: gOverTDb(schedule.antennaAt(dss, readS)) }
      },
    },
  }
})
