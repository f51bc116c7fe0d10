/**
 * Runs a console's ground on another system's telemetry. The ground's clock takes every second in turn and never
 * goes back, while the other system may run fast, pause, jump or start again.
 */
import type { Contact } from '@shared/api/exchange'
import { attempt, messageOf } from '@shared/input/errors'
import { apidOf, IDLE_APID, framingFault, MAX_LATE_S, timeOf } from '@shared/packets/ccsds'
import { identifyTelemetry } from '@shared/packets/telemetry-packet'
import { IN_MEMORY } from '../../archive/archive'
import type { MissionConsole } from '../../console/console'
import { RemoteEnd, remoteScenario } from '../../rehearsal/remote'

/** One second's packets come together, and are all in after this long. */
const GATHER_MS = 20
/** Half a second late at 1×. From then on the wall clock ticks, so that values go stale. */
const SILENCE_MS = 1500
/** A longer jump forward begins a new rehearsal. */
const MAX_GAP_S = 3600
/** After a pause the ground is ahead. Up to this much, it runs at half speed until the packets catch up. */
const MAX_LEAD_S = 120
/** After a silence, a packet older than the last by more than this may be of a new start. */
const MAX_OVERTAKEN_S = 5

/** These say what time it is. Any other packet may have waited on board. */
type ClockPacket = 'STATION' | 'HOUSEKEEPING'
const SUSPECT = Symbol('suspect')

export class Follower {
  contact: Contact = 'waiting'
  /** Old packets that broke a silence: either strays, or the first of a new start. */
  private suspects = new Map<ClockPacket, Uint8Array>()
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
    const cause = name === 'STATION' || name === 'HOUSEKEEPING' ? this.follow(name, packet) : null
    if (cause === SUSPECT) return null
    if (cause !== null) return cause
    return this.end.isFull ? 'too many came at once' : this.end.intake.add(name, packet)
  }

  close(): void {
    clearTimeout(this.timer)
  }

  private follow(name: ClockPacket, packet: Uint8Array): string | typeof SUSPECT | null {
    const [timeS, groundS] = [timeOf(packet), this.end.timeS]
    const previousS = this.newestS[name] ?? -Infinity
    const isOld = timeS < previousS - MAX_OVERTAKEN_S
    if (isOld && this.contact === 'silent' && timeS > 1) return this.suspect(name, packet)
    if (timeS <= previousS) return timeS < previousS - MAX_LATE_S ? 'its time does not fit' : null
    const hasJumped = timeS > groundS + MAX_GAP_S || (timeS > this.theirS && timeS < groundS - MAX_LEAD_S)
    if (hasJumped || this.contact === 'waiting') {
      // One stray packet must not end a rehearsal that is going well. The station's time outranks the spacecraft's.
      const outranks = name === 'STATION' && previousS === -Infinity
      if ((this.contact === 'live' && !outranks) || timeS <= 1) return 'its time does not fit'
      if (!this.beginRehearsal(timeS - 1)) return 'the archive could not be written'
    }

    this.newestS[name] = timeS
    if (timeS <= this.theirS) return null
    if (this.isGathering) this.deliver()
    this.theirS = timeS
    this.contact = 'live'
    this.suspects.clear()
    this.isGathering = true
    this.after(GATHER_MS, () => this.deliver())
    return null
  }

  /** One old packet must not pass for news, so a new start takes two of a kind, the second soon after the first. */
  private suspect(name: ClockPacket, packet: Uint8Array): typeof SUSPECT {
    const first = this.suspects.get(name)
    const stepS = first ? timeOf(packet) - timeOf(first) : 0
    if (stepS <= 0 || stepS > MAX_LATE_S) this.suspects.set(name, packet)
    else {
      const opening = [this.suspects.get('STATION'), this.suspects.get('HOUSEKEEPING'), packet]
      this.contact = 'waiting'
      this.newestS = {}
      for (const one of opening) if (one) this.receive(one)
    }
    return SUSPECT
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
    this.newestS = {}
    this.theirS = -Infinity
    this.isGathering = false
    return true
  }

  private deliver(): void {
    this.isGathering = false
    this.after(SILENCE_MS, () => this.tick())
    while (this.end.timeS < this.theirS - 1) if (!this.runCycle()) return
    this.hasSkipped = this.end.timeS >= this.theirS && !this.hasSkipped
    if (!this.hasSkipped) this.runOnPackets()
    this.desk.changed()
  }

  private tick(): void {
    if (this.contact === 'live') this.contact = 'silent'
    this.after(1000, () => this.tick())
    this.runOnPackets()
    this.desk.changed()
  }

  private runOnPackets(): void {
    this.end.release(this.desk.rehearsal)
    this.runCycle()
    this.end.keepTallies(this.desk.rehearsal)
  }

  /** False if the clock could not move, as on a full disk. The packets then wait for the next cycle. */
  private runCycle(): boolean {
    const { end } = this
    const beforeS = end.timeS
    if (this.isArchivedIfCommanding()) this.desk.runCycle()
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
