/** One pass as a controller follows it. It is all prediction, from the schedule. */
import type { ContactView, PassEvent, PassSample, PassView } from '@shared/api/passes'
import type { SunAxis } from '@shared/dictionary/hardware'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { receivedPowerDbm } from '@shared/physics/link-budget'
import type { Pass, Stage } from '@shared/records/pass'
import { nominalEirpDbm } from '../../navigation/nominal-link'
import { DISHES } from '../../navigation/passes/dishes'
import type { Schedule } from '../../navigation/passes/schedule'
import { holds, within } from '../../navigation/passes/spans'

const SAMPLES = 240
/** Of the pass's length, on each side of it. */
const SURROUND = 0.03

export const sunAxisOf = (schedule: Schedule, read: ParameterReader, timeS: number): SunAxis =>
  read('GNC_SUN_AXIS') ?? schedule.sky.trajectory.sunAxisAt(timeS)

export function contactView(schedule: Schedule, timeS: number): ContactView {
  const { fromS, dss, way, uplink, isOcculted, lockedFromS } = schedule.stageAt(timeS)
  return {
    stage: { fromS, dss, way, uplink, isOcculted, lockedFromS },
    isSilenceExpected: !schedule.expectsSignal(timeS),
    window: schedule.windowFrom(timeS),
    lock: schedule.contactFrom(timeS),
  }
}

export function passOnView(schedule: Schedule, timeS: number): Pass | undefined {
  const { dss } = schedule.stageAt(timeS)
  const { passes } = schedule.until(dss === null ? (schedule.contactFrom(timeS)?.fromS ?? timeS) : timeS)
  if (dss !== null) return passes.find((pass) => pass.dss === dss && holds(pass, timeS))
  return passes.find(({ fromS }) => fromS > timeS) ?? passes.at(-1)
}

const WAY_NAMES = { ONE: 'one-way', TWO: 'two-way', THREE: 'three-way' }
const UPLINK_NEWS = { OFF: 'uplink ends', SWEEP: 'sweep begins', COMMAND: 'commands can go' }

function changesOf(before: Stage, after: Stage): string[] {
  if (after.dss === null) return before.dss === null ? [] : [`loss of signal at DSS-${before.dss}`]
  const changes: string[] = []
  if (before.dss === null) changes.push(`DSS-${after.dss} ${after.way === 'NONE' ? 'listens' : 'acquires'}`)
  else if (before.dss !== after.dss) {
    const isHandover = before.uplink !== 'OFF' && after.uplink === 'COMMAND'
    changes.push(`${isHandover ? 'handover' : 'the console turns'} to DSS-${after.dss}`)
  }
  if (before.dss !== null && before.isOcculted !== after.isOcculted)
    changes.push(`occultation ${after.isOcculted ? 'begins' : 'ends'}`)
  else if (before.way !== after.way && after.way === 'NONE') changes.push('the Sun hides the signal')
  if (before.way !== after.way && after.way !== 'NONE') changes.push(WAY_NAMES[after.way])
  if (before.uplink !== after.uplink) changes.push(UPLINK_NEWS[after.uplink])
  return changes
}

export function eventsOf(stages: readonly Stage[]): PassEvent[] {
  return stages.slice(1).flatMap((stage, at) => {
    const text = changesOf(stages[at] as Stage, stage).join(', ')
    return text ? [{ timeS: stage.fromS, text: text.charAt(0).toUpperCase() + text.slice(1) }] : []
  })
}

function sampleAt(schedule: Schedule, pass: Pass, sunAxis: SunAxis, timeS: number): PassSample {
  const { sky } = schedule
  const { dss, way } = schedule.stageAt(timeS)
  const { azimuthDeg, elevationDeg } = sky.look(pass.dss, timeS)
  const geometry = sky.geometryAt(timeS - sky.delayS(timeS))
  return {
    timeS,
    look: holds(pass, timeS) ? { azimuthDeg, elevationDeg } : null,
    powerDbm:
      dss === null || way === 'NONE'
        ? null
        : receivedPowerDbm(
            nominalEirpDbm(geometry, sunAxis),
            geometry.earthRangeKm,
            schedule.antennaAt(dss, timeS),
          ),
    dopplerHz: schedule.dopplerHzAt(timeS),
  }
}

export function passView(schedule: Schedule, pass: Pass, sunAxis: SunAxis): PassView {
  const surroundS = Math.ceil(SURROUND * (pass.toS - pass.fromS))
  const wanted = { fromS: pass.fromS - surroundS, toS: pass.toS + surroundS }
  const span = within([schedule.almanac.bounds], wanted)[0] ?? wanted
  const stages = within(schedule.stages(span), span)
  const stepS = Math.ceil((span.toS - span.fromS) / SAMPLES)
  // Each stage has a sample at both of its ends, so that a jump is drawn where it is.
  const timesS = stages.flatMap(({ fromS, toS }) => [
    ...Array.from({ length: Math.ceil((toS - 1 - fromS) / stepS) }, (_, at) => fromS + at * stepS),
    toS - 1,
  ])
  const nextS = schedule.contactFrom(pass.toS + 1)?.fromS ?? pass.toS
  const events = eventsOf(schedule.stages({ fromS: pass.fromS - 1, toS: Math.max(nextS, pass.toS) + 1 }))
  const later = events.findIndex(({ timeS }) => timeS > pass.toS)
  return {
    pass,
    complex: DISHES[pass.dss].complex,
    span,
    stages,
    samples: timesS.map((timeS) => sampleAt(schedule, pass, sunAxis, timeS)),
    events: later < 0 ? events : events.slice(0, later + 1),
  }
}
