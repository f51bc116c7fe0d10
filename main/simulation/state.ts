import type { Fault } from '@shared/dictionary/faults'
import { InputError } from '@shared/input/errors'
import type { SequenceCounts } from '@shared/packets/telemetry-packet'
import type { Direction } from '@shared/physics/frames'
import { PLUS_Y_MIN_SUN_RANGE_AU } from '@shared/physics/keep-in'
import { seededRandom, type Random } from '../spacecraft/random'
import { DEFAULT_SCIENCE_BPS } from '@shared/records/pass'
import { HISTORY_S, type Scenario } from '@shared/records/scenario'
import { formatIso } from '@shared/time/utc'
import { settledGnc } from '../navigation/guidance/state'
import { settledSpacecraft, type SpacecraftState } from '../spacecraft/state'
import type { Ephemeris } from '../navigation/ephemeris'
import { nominalLink } from '../navigation/nominal-link'
import { startingRateBps } from '../navigation/passes/capacity'
import { scheduleOf } from '../navigation/passes/schedule'
import { newRecorder } from '../spacecraft/cdh/recorder'
import { settledNetwork, type NetworkState } from '../world/network/state'
import { delayS, emptyLink, type SpaceLink } from '../world/space-link'
import { lockedStation, type Station } from '../world/station'
import { NO_HARDLINE } from './track-settings'

/** The whole simulation as plain data: a copy of it is a snapshot. */
export interface SimulationState {
  timeS: number
  startS: number
  craft: SpacecraftState
  link: SpaceLink
  station: Station
  /** With tracks. Of `station`, only its noise is used then. */
  network?: NetworkState
  /** For the packets that the station and the test equipment send. */
  groundCounts: SequenceCounts
  analyserNoise: Random
  busMonitorOn: boolean
  /** Earth's true direction less G&C's estimate. */
  attitudeBias: Direction
  /** Those that last until they are cleared, in the order given. */
  faults: Fault[]
}

const STREAMS = { bus: 1, station: 2, analyser: 3, frameErrors: 4 }

/** The state from which the history before the scenario's start is made. */
export function initialState(scenario: Scenario, ephemeris: Ephemeris): SimulationState {
  const { startS, seed } = scenario
  const { trajectory } = ephemeris
  if (startS < trajectory.startS || startS > trajectory.endS) {
    const span = `${formatIso(trajectory.startS)} to ${formatIso(trajectory.endS)}`
    throw new InputError(`${formatIso(startS)} is outside ${trajectory.name}, which runs from ${span}`, {
      field: 'start',
    })
  }
  const geometry = ephemeris.at(startS)
  if (scenario.sunAxis === 'PLUS_Y' && geometry.sunRangeAu < PLUS_Y_MIN_SUN_RANGE_AU) {
    const rangeAu = geometry.sunRangeAu.toFixed(2)
    throw new InputError(
      `+Y may not face the Sun inside ${PLUS_Y_MIN_SUN_RANGE_AU} AU, and this date is at ${rangeAu} AU`,
      { field: 'sun_axis' },
    )
  }
  const sunAxis = scenario.sunAxis ?? trajectory.sunAxisAt(startS)
  if (scenario.tracks && scenario.link === 'hardline') throw new InputError(NO_HARDLINE, { field: 'link' })
  const schedule = scheduleOf(scenario, trajectory)
  const rateBps =
    scenario.rateBps ??
    (schedule
      ? startingRateBps(schedule, startS, sunAxis)
      : nominalLink(geometry, sunAxis, scenario.station).rateBps)
  const gnc = settledGnc(geometry, sunAxis, scenario.skiEnabled)
  const state: SimulationState = {
    timeS: startS - HISTORY_S - Math.ceil(delayS(scenario.link, geometry)) - 1,
    startS,
    craft: settledSpacecraft(gnc, rateBps, seededRandom(seed, STREAMS.bus)),
    link: emptyLink(scenario.link),
    station: lockedStation(scenario.station, rateBps, seededRandom(seed, STREAMS.station)),
    groundCounts: {},
    analyserNoise: seededRandom(seed, STREAMS.analyser),
    busMonitorOn: false,
    attitudeBias: { azimuthDeg: 0, elevationDeg: 0 },
    faults: [],
  }
  if (!schedule) return state
  const frameErrors = seededRandom(seed, STREAMS.frameErrors)
  state.network = settledNetwork(scenario, schedule, { timeS: state.timeS, rateBps, frameErrors })
  state.craft.recorder = newRecorder(startS, scenario.scienceBps ?? DEFAULT_SCIENCE_BPS)
  return state
}
