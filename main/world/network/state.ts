/** The dishes of a scenario with tracks, as plain data. */
import type { StationName } from '@shared/physics/link-budget'
import type { Dss } from '@shared/records/pass'
import { HISTORY_S, type Scenario } from '@shared/records/scenario'
import type { Booking, Schedule } from '../../navigation/passes/schedule'
import { holds, spanAt, touching } from '../../navigation/passes/spans'
import type { Random } from '../../spacecraft/random'
import type { Locks } from '../station'
import { noCarrier, stepTransmitter, type Carrier } from './uplink'

export interface DishState extends Locks {
  /** The dish whose uplink the last signal was made from. */
  uplinkDss: Dss | null
}

export interface NetworkState {
  booking: Booking
  carrier: Carrier
  /** Those that receive. */
  dishes: Partial<Record<Dss, DishState>>
  /** What the faults have done. */
  rain: Partial<Record<Dss, number>>
  down: Dss[]
  /** The kind of the last dish that was heard, and the rate of the last signal. */
  station: StationName
  rateBps: number
  scienceBits: number
  frameErrors: Random
  /** A rehearsal that starts out of contact is given one packet, as if from the last track. */
  owesHousekeeping: boolean
}

/** The uplink as the schedule has it by `timeS`, from one light time before, so that what is on its way is there too. */
function carrierAt(schedule: Schedule, timeS: number): Carrier {
  const carrier = noCarrier()
  const fromS = timeS - Math.ceil(schedule.sky.delayS(timeS)) - 2
  const { transmissions, chances } = schedule.until(timeS)
  const ableAt = (atS: number): typeof chances => chances.filter((chance) => holds(chance, atS))
  const first = spanAt(transmissions, fromS)
  const chance = ableAt(fromS).find(({ dss }) => dss === first?.dss)
  if (first && chance) {
    carrier.transmitter = { dss: first.dss, rank: chance.rank, commandFromS: first.commandFromS }
    carrier.hearsSweep = true
  }
  for (let atS = fromS; atS <= timeS; atS++)
    stepTransmitter(carrier, atS, ableAt(atS), schedule.sky.delayS(atS))
  return carrier
}

export function settledNetwork(
  { tracks, startS, link, weather }: Scenario,
  schedule: Schedule,
  { timeS, rateBps, frameErrors }: { timeS: number; rateBps: number; frameErrors: Random },
): NetworkState {
  const history = { fromS: startS - HISTORY_S, toS: startS }
  return {
    booking: { tracks, startS, link, ...(weather !== undefined && { weather }) },
    carrier: carrierAt(schedule, timeS),
    dishes: {},
    rain: {},
    down: [],
    station: '34M',
    rateBps,
    scienceBits: 0,
    frameErrors,
    owesHousekeeping: touching(schedule.until(startS).contacts, history).length === 0,
  }
}
