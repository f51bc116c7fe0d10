/** The simulator's own record: its state at every second, and what became of every packet sent to it. */
import type { Simulation } from '@main/simulation/simulation'
import type { SimulationState } from '@main/simulation/state'
import type { Load } from '@main/spacecraft/cdh/table-memory'
import type { Command } from '@shared/dictionary/commands'
import type { Outcome } from '@shared/dictionary/outcomes'
import { decodeCommand, decodeStoredCommand } from '@shared/packets/command-packet'
import { dishesOf, lastBreakS } from './dishes'
import { frameOf, type ArrayName, type Frame, type Memory } from './frame'

/** A command that the flight software carried out or rejected. */
export interface Deed {
  timeS: number
  command: Command | undefined
  outcome: Outcome
  /** What an accepted commit wrote. */
  wrote?: { table: ArrayName; memory: Memory; crc: number }
}

export interface Tag {
  number: number
  timeS: number
  command: Command
  storedS: number
  /** CDH_RESETS when it was stored. Each boot numbers its tags afresh. */
  resets: number
  /** What happened at its time. */
  deed: Deed | null
  /** When it was removed, or a reset doomed it. */
  erasedS: number | null
}

export interface Sent {
  hex: string
  /** The cycle in which it left. */
  leftS: number
  /** When it was dropped, damaged or ignored. */
  lostS: number | null
  deed: Deed | null
  tag: Tag | null
}

export class Truth {
  sent: Sent[] = []
  deeds: Deed[] = []
  tags: Tag[] = []
  /** The seconds after which the instructor broke or mended something. */
  faultTimesS: number[] = []
  state!: SimulationState
  /** With tracks: from then on, contact is unbroken. */
  steadyS = -Infinity

  private readonly frames: Frame[] = []
  /** In step with the link's own queue. */
  private onTheWay: Sent[] = []
  private waiting: Tag[] = []
  /** The staging buffer as it was before the command in hand. */
  private load: Load | null = null

  get now(): Frame {
    return this.frames.at(-1) as Frame
  }

  get firstS(): number {
    return this.frames[0]?.timeS ?? 0
  }

  /** Before the record begins, nothing had happened. */
  at(timeS: number): Frame {
    return this.frames[Math.max(0, timeS - this.firstS)] ?? this.now
  }

  /** The first frame of that span, ends included, that passes the test. */
  first(fromS: number, toS: number, test: (frame: Frame) => boolean): Frame | undefined {
    if (fromS > toS) return undefined
    const lastS = Math.min(Math.max(toS, this.firstS), this.now.timeS)
    for (let timeS = Math.max(fromS, this.firstS); timeS <= lastS; timeS++)
      if (test(this.at(timeS))) return this.at(timeS)
    return undefined
  }

  /** Follows a new simulator, which may stand at an earlier second than the last. */
  watch(simulation: Simulation): void {
    const state = (this.state = simulation['state'])
    this.steadyS = lastBreakS(simulation, state.startS)
    if (this.frames.length > 0) this.forgetAfter(state.timeS)
    else {
      const { FRONT, BACK } = state.craft.tables.ram
      this.frames.push(frameOf(state, { FRONT: FRONT.crc, BACK: BACK.crc }))
    }
    const [step, uplink, apply] = [simulation.step, simulation.uplink, simulation.apply]
    simulation.step = () => this.recordCycle(simulation, () => step.call(simulation))
    simulation.uplink = (packet) => this.recordUplink(packet, () => uplink.call(simulation, packet))
    simulation.apply = (input) => {
      apply.call(simulation, input)
      this.faultTimesS.push(state.timeS)
    }
    simulation.witness = {
      received: (outcome) => this.received(outcome),
      ranStored: (number, outcome) => this.ranStored(number, outcome),
    }
  }

  private recordUplink(packet: Uint8Array, send: () => void): void {
    const { link, timeS } = this.state
    const before = link.up.length
    send()
    const isDropped = link.up.length === before
    const hex = Buffer.from(packet).toString('hex')
    const sent = { hex, leftS: timeS + 1, lostS: isDropped ? timeS + 1 : null, deed: null, tag: null }
    this.sent.push(sent)
    if (!isDropped) this.onTheWay.push(sent)
  }

  private recordCycle(simulation: Simulation, step: () => Uint8Array[]): Uint8Array[] {
    const { state } = this
    const { tables } = state.craft
    const { FRONT, BACK } = tables.ram
    this.load = tables.load
    const packets = step()
    // What arrived and was not read met a processor that was down.
    while (this.onTheWay.length > state.link.up.length) (this.onTheWay.shift() as Sent).lostS = state.timeS
    const { resetRequested, bootPending } = state.craft.cdh
    if (resetRequested || bootPending) this.eraseAllBut([])
    // Upsets come between cycles, so a change within one is a load or a boot.
    let { soundCrcs } = this.now
    if (tables.ram.FRONT !== FRONT) soundCrcs = { ...soundCrcs, FRONT: tables.ram.FRONT.crc }
    if (tables.ram.BACK !== BACK) soundCrcs = { ...soundCrcs, BACK: tables.ram.BACK.crc }
    this.frames.push(Object.assign(frameOf(state, soundCrcs), dishesOf(simulation, packets)))
    return packets
  }

  private received(outcome: Outcome | null): void {
    const { timeS, craft } = this.state
    const sent = this.onTheWay.shift() as Sent
    if (outcome === null) {
      sent.lostS = timeS
      return
    }
    const { command } = decodeCommand(Buffer.from(sent.hex, 'hex'))
    sent.deed = this.did(command, outcome)
    if (command?.name !== 'CDH_TIME_TAG' || outcome !== 'ACCEPTED') return
    sent.tag = {
      number: craft.timeTags.lastTag,
      timeS: command.args.time,
      command: decodeStoredCommand(command.args.command).command as Command,
      storedS: timeS,
      resets: craft.cdh.resets,
      deed: null,
      erasedS: null,
    }
    this.tags.push(sent.tag)
    this.waiting.push(sent.tag)
  }

  private ranStored(number: number, outcome: Outcome): void {
    const tag = this.waiting.find((one) => one.number === number) as Tag
    this.waiting = this.waiting.filter((other) => other !== tag)
    tag.deed = this.did(tag.command, outcome)
  }

  private did(command: Command | undefined, outcome: Outcome): Deed {
    const { timeS, craft } = this.state
    const deed: Deed = { timeS, command, outcome }
    const { load } = this
    if (command?.name === 'TBL_COMMIT' && outcome === 'ACCEPTED' && load)
      deed.wrote = { table: load.table, memory: load.memory, crc: load.crc }
    if (command?.name === 'CDH_CANCEL_TAG' || command?.name === 'CDH_CLEAR_TAGS')
      this.eraseAllBut(craft.timeTags.tags.map(({ tag }) => tag))
    this.load = craft.tables.load
    this.deeds.push(deed)
    return deed
  }

  private eraseAllBut(numbers: number[]): void {
    for (const tag of this.waiting) if (!numbers.includes(tag.number)) tag.erasedS = this.state.timeS
    this.waiting = this.waiting.filter(({ erasedS }) => erasedS === null)
  }

  private forgetAfter(timeS: number): void {
    const isLater = (otherS: number | null | undefined) => (otherS ?? 0) > timeS
    this.frames.length = timeS - this.firstS + 1
    this.faultTimesS = this.faultTimesS.filter((faultS) => !isLater(faultS))
    this.deeds = this.deeds.filter((deed) => !isLater(deed.timeS))
    this.tags = this.tags.filter(({ storedS }) => !isLater(storedS))
    this.sent = this.sent.filter(({ leftS }) => !isLater(leftS))
    for (const sent of this.sent) {
      if (isLater(sent.lostS)) sent.lostS = null
      if (isLater(sent.deed?.timeS)) sent.deed = sent.tag = null
    }
    for (const tag of this.tags) {
      if (isLater(tag.erasedS)) tag.erasedS = null
      if (isLater(tag.deed?.timeS)) tag.deed = null
    }
    this.onTheWay = this.sent.filter(({ lostS, deed }) => lostS === null && !deed)
    this.waiting = this.tags.filter(({ erasedS, deed }) => erasedS === null && !deed)
  }
}
