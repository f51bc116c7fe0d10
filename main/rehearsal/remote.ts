/** Another system as the far end of the link, whether its packets come over UDP or from a file. */
import type { PacketTally } from '@shared/api/exchange'
import type { LinkKind } from '@shared/physics/link'
import type { Scenario } from '@shared/records/scenario'
import type { Archive } from '../archive/archive'
import { Intake } from '../exchange/packets/intake'
import { shippedScenario } from '../simulation/scenarios'
import type { FarEnd, Rehearsal } from './rehearsal'

export const MAX_PACKETS_A_CYCLE = 1000
const TALLIES = 'packet-tallies'

export function remoteScenario(startS: number, link: LinkKind): Scenario {
  return {
    ...shippedScenario(),
    name: 'remote',
    description: "Another system's spacecraft, over UDP",
    startS,
    link,
  }
}

/** Over the whole recording. Empty for a simulated rehearsal. */
export const talliesOf = (archive: Archive): PacketTally[] => (archive.kept(TALLIES) ?? []) as PacketTally[]

export class RemoteEnd implements FarEnd {
  readonly endS = 2 ** 32
  readonly intake = new Intake()
  /** They wait here while the clock cannot move, as on a full disk. */
  private readonly arriving: Uint8Array[] = []
  private keptTallies = '[]'

  constructor(
    public timeS: number,
    readonly uplink: (packet: Uint8Array) => void,
  ) {}

  get isFull(): boolean {
    return this.intake.heldCount + this.arriving.length >= MAX_PACKETS_A_CYCLE
  }

  /** Hands what the intake holds to the rehearsal's next cycle. */
  release({ ground }: Rehearsal): void {
    const { packets, lostEvents } = this.intake.take()
    this.arriving.push(...packets)
    if (lostEvents > 0) ground.apply({ kind: 'eventsLost', count: lostEvents })
  }

  keepTallies({ archive }: Rehearsal): void {
    const { tallies } = this.intake
    const text = JSON.stringify(tallies)
    if (text !== this.keptTallies) archive?.keep(TALLIES, tallies)
    this.keptTallies = text
  }

  step(): Uint8Array[] {
    this.timeS++
    return this.arriving.splice(0)
  }
}
