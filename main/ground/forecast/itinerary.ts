/** When each command leaves the station and reaches the spacecraft: those in flight, those queued and those planned. */
import type { Command } from '@shared/dictionary/commands'
import { radiationTimeS } from '@shared/physics/link'
import { runTimeS, type CommandRecord } from '@shared/records/command'
import { packetBytes, sizeOf } from '../commanding/uplink'
import type { Basis } from './basis'
import type { Setting } from './setting'

export interface Arrival {
  command: Command
  source: 'queued' | 'inFlight' | 'planned'
  id: number | null
  /** Its place among the commands of a plan. */
  planned?: number
  /** When it is handed to the uplink, when it leaves, and the cycle in which it is read. */
  wantedS: number
  sentS: number
  arrivalS: number
  /** Why it does not get there. */
  loss: string | null
}

type Way = Pick<Arrival, 'wantedS' | 'sentS' | 'arrivalS' | 'loss'>

/** The station's transmitter, which sends one packet after another. */
export class Transmitter {
  private freeS: number
  /** The ways of what is queued already. */
  readonly queued: Arrival[]

  constructor(
    private readonly ground: Basis,
    private readonly setting: Setting,
  ) {
    const { commanding, timeS } = ground
    this.freeS = commanding.transmitter.freeS
    this.queued = commanding.transmitter.waiting.flatMap((item): Arrival[] => {
      const way = this.pass(sizeOf(item), timeS)
      const command = item.id === null ? undefined : commanding.find(item.id)?.command
      return command ? [{ command, source: 'queued', id: item.id, ...way }] : []
    })
  }

  /** A past time means now. */
  send(command: Command, wantedS: number): Way {
    return this.pass(packetBytes(command), Math.max(wantedS, this.ground.timeS))
  }

  /** As `send`, but it leaves the transmitter free. Null is a packet of no length. */
  tryOut(command: Command | null, wantedS: number): Way {
    const { freeS } = this
    const way = this.pass(command ? packetBytes(command) : 0, Math.max(wantedS, this.ground.timeS))
    this.freeS = freeS
    return way
  }

  private pass(sizeBytes: number, wantedS: number): Way {
    const { contact, sky, link } = this.setting
    const lengthS = radiationTimeS(link, sizeBytes)
    const firstBitS = contact.radiateS(Math.max(this.freeS, wantedS), lengthS)
    const sentS = Math.floor(firstBitS)
    this.freeS = firstBitS + lengthS
    const arrivalS = Math.max(sentS + 1, Math.ceil(this.freeS + contact.delayS(sky.at(sentS))))
    return { wantedS, sentS, arrivalS, loss: contact.lossOf(sentS) }
  }
}

/** Commands arrive in the order of their records, so only the newest are looked at. */
function radiatedAfter(records: readonly CommandRecord[], timeS: number): CommandRecord[] {
  const older = records.findLastIndex(({ flight }) => flight !== null && flight.arrivalS < timeS - 1)
  return records.slice(older + 1)
}

/** Those that have left and arrive after `timeS`. `isHeeded` can leave out what their answers say. */
export function inFlightAfter(
  ground: Basis,
  timeS: number,
  { contact }: Setting,
  isHeeded = true,
): Arrival[] {
  return radiatedAfter(ground.commanding.records, timeS).flatMap((record): Arrival[] => {
    const { command, id, flight, queuedS: wantedS, status } = record
    const arrivalS = runTimeS(record) ?? (isHeeded ? null : flight?.arrivalS)
    if (!flight || !arrivalS || arrivalS <= timeS) return []
    const loss = status === 'accepted' ? null : contact.lossOf(flight.radiatedS)
    return [{ command, source: 'inFlight', id, wantedS, sentS: flight.radiatedS, arrivalS, loss }]
  })
}

export function arrivalsAfter(ground: Basis, timeS: number, setting: Setting): Arrival[] {
  return [...inFlightAfter(ground, timeS, setting), ...new Transmitter(ground, setting).queued]
}

/** Whether a reset was accepted by `timeS`, and its boot is still to be seen. */
export function resetUnderWay({ commanding }: Basis, timeS: number): boolean {
  return commanding.records.some(
    (record) =>
      record.command.name === 'CDH_RESET' &&
      record.effect === 'awaited' &&
      (runTimeS(record) ?? Infinity) <= timeS,
  )
}
