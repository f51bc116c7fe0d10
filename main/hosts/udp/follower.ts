/**
 * Runs a console's ground on another system's telemetry. The ground's clock takes every second in turn and never
 * goes back, while the other system may run fast, pause, jump or start again.
 */
import type { Contact } from '@shared/api/exchange'
import { attempt, messageOf } from '@shared/input/errors'
import type { LinkKind } from '@shared/physics/link'
import { apidOf, IDLE_APID, framingFault, timeOf } from '@shared/packets/ccsds'
import { identifyTelemetry } from '@shared/packets/telemetry-packet'
import type { Scenario } from '@shared/records/scenario'
import { IN_MEMORY } from '../../archive/archive'
import type { MissionConsole } from '../../console/console'
import type { FarEnd } from '../../rehearsal/rehearsal'
import { shippedScenario } from '../../simulation/scenarios'

/** One second's packets come together, and are all in after this long. */
const GATHER_MS = 20
/** Half a second late at 1×. From then on the wall clock ticks, so that values go stale. */
const SILENCE_MS = 1500
/** A longer jump forward begins a new rehearsal. */
const MAX_GAP_S = 3600
/** After a pause the ground is ahead. Up to this much, it runs at half speed until the packets catch up. */
const MAX_LEAD_S = 120
/** A packet older than the last by more than this was not merely overtaken. */
const MAX_OVERTAKEN_S = 5
const MAX_PACKETS_A_CYCLE = 1000

/** These say what time it is. Any other packet may have waited on board. */
type ClockPacket = 'STATION' | 'HOUSEKEEPING'

export function remoteScenario(startS: number, link: LinkKind): Scenario {
  return {
    ...shippedScenario(),
    name: 'remote',
    description: "Another system's spacecraft, over UDP",
    startS,
    link,
  }
}

/** The far end of the ground's link. Whoever runs a cycle first puts that second's packets here. */
export class RemoteEnd implements FarEnd {
  readonly endS = 2 ** 32
  arriving: Uint8Array[] = []

  constructor(
    public timeS: number,
    readonly uplink: (packet: Uint8Array) => void,
  ) {}

  step(): Uint8Array[] {
    this.timeS++
    return this.arriving.splice(0)
  }
}

export class Follower {
  contact: Contact = 'waiting'
  private held: Uint8Array[] = []
  private newestS: Partial<Record<ClockPacket, number>> = {}
  /** The other system's time: the newest of those. */
  private theirS = -Infinity
  private isGathering = false
  private hasSkipped = false
  private timer = setTimeout(() => this.tick(), SILENCE_MS)

  /** The desk's rehearsal must already have `end` as its far end. */
  constructor(
    private readonly desk: MissionConsole,
    private end: RemoteEnd,
  ) {}

  /** Gives why the packet was dropped, or null. */
  receive(packet: Uint8Array): string | null {
    const { name } = identifyTelemetry(packet)
    if (name === undefined) {
      if (packet.length > 1 && apidOf(packet) === IDLE_APID) return 'it is an idle packet'
      return framingFault(packet, 'telemetry') ?? 'it is not in the dictionary'
    }
    const cause = name === 'STATION' || name === 'HOUSEKEEPING' ? this.follow(name, timeOf(packet)) : null
    if (cause !== null) return cause
    if (this.held.length >= MAX_PACKETS_A_CYCLE) return 'too many came at once'
    this.held.push(packet)
    return null
  }

  close(): void {
    clearTimeout(this.timer)
  }

  private follow(name: ClockPacket, timeS: number): string | null {
    const groundS = this.end.timeS
    const previousS = this.newestS[name] ?? -Infinity
    const hasJumped =
      timeS > groundS + MAX_GAP_S ||
      timeS < previousS - MAX_OVERTAKEN_S ||
      (timeS > this.theirS && timeS < groundS - MAX_LEAD_S)
    if (hasJumped || this.contact === 'waiting') {
      // One stray packet must not end a rehearsal that is going well. The station's time outranks the spacecraft's.
      const outranks = name === 'STATION' && previousS === -Infinity
      if ((this.contact === 'live' && !outranks) || timeS <= 1) return 'its time does not fit'
      if (!this.beginRehearsal(timeS - 1)) return 'the archive could not be written'
    } else if (timeS <= previousS) return 'it came late, or twice'

    this.newestS[name] = timeS
    if (timeS <= this.theirS) return null
    if (this.isGathering) this.deliver()
    this.theirS = timeS
    this.contact = 'live'
    this.isGathering = true
    this.after(GATHER_MS, () => this.deliver())
    return null
  }

  private beginRehearsal(startS: number): boolean {
    const { desk } = this
    const end = new RemoteEnd(startS, this.end.uplink)
    try {
      desk.connect(remoteScenario(startS, desk.rehearsal.scenario.link), end)
    } catch (error) {
      desk.hold.problem = messageOf(error)
      return false
    }
    this.end = end
    this.held = []
    this.newestS = {}
    this.theirS = -Infinity
    this.isGathering = false
    return true
  }

  private deliver(): void {
    this.isGathering = false
    this.after(SILENCE_MS, () => this.tick())
    while (this.end.timeS < this.theirS - 1) if (!this.runCycle([])) return
    this.hasSkipped = this.end.timeS >= this.theirS && !this.hasSkipped
    if (!this.hasSkipped) this.runCycle(this.held.splice(0))
    this.desk.changed()
  }

  private tick(): void {
    if (this.contact === 'live') this.contact = 'silent'
    this.after(1000, () => this.tick())
    this.runCycle(this.held.splice(0))
    this.desk.changed()
  }

  /** False if the clock could not move, as on a full disk. The packets then wait for the next cycle. */
  private runCycle(packets: Uint8Array[]): boolean {
    const { end } = this
    const beforeS = end.timeS
    end.arriving = packets
    if (this.isArchivedIfCommanding()) this.desk.runCycle()
    this.held.unshift(...end.arriving.splice(0))
    return end.timeS > beforeS
  }

  /** Before the first telemetry the archive is in memory, and no command leaves that is not on the disk. */
  private isArchivedIfCommanding(): boolean {
    const { archive, rehearsal, library, hold } = this.desk
    if (archive.path !== IN_MEMORY || !rehearsal.ground.commanding.hasQueued) return true
    // The console is itself waiting for a place on the disk.
    if (hold.isForDisk) return false
    const { error } = attempt(() => {
      rehearsal.flush()
      archive.moveTo(library.newPath())
    })
    hold.problem = error ? `no command can leave until it is in the archive: ${error.message}` : null
    return !error
  }

  private after(delayMs: number, act: () => void): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(act, delayMs)
  }
}
