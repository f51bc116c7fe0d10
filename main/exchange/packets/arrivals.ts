/** A file does not say when each packet came, so that is worked out from the packets' own times. */
import { PERIODIC_PACKETS } from '@shared/dictionary/telemetry'
import { InputError } from '@shared/input/errors'
import { timeOf } from '@shared/packets/ccsds'
import { readSlotNumber } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import type { LinkKind } from '@shared/physics/link'
import { formatGrouped } from '@shared/text/numbers'
import { DAY_S, formatIso } from '@shared/time/utc'
import type { FoundPacket } from './packet-file'

/** The ground lives through every second, with packets or without. */
const MAX_SILENT_DAYS = 31
/** Slow housekeeping is not silence. */
const LONGEST_PERIOD_S = 600
/** Housekeeping may seem this much ahead of the station, through rounding or a swap. */
const SLACK_S = 2

export class Arrivals {
  /** When the last packet came; null until one has told the time. */
  timeS: number | null = null
  firstS: number | null = null
  private lightTimeS = 0
  private silentS = 0
  private readonly heard = { delayed: 0, prompt: 0, hasStation: false, hasAnalyser: false }

  /** With no link, it only surveys the file. */
  constructor(private readonly link?: LinkKind) {}

  /** The link that the packets so far show. */
  get shownLink(): LinkKind {
    const { delayed, prompt, hasAnalyser } = this.heard
    if (hasAnalyser) return 'hardline'
    return delayed > prompt ? 'real' : 'instant'
  }

  add({ name, packet, offset }: FoundPacket): void {
    const { heard } = this
    const madeS = timeOf(packet)
    if (name === 'TEST_EQUIPMENT') heard.hasAnalyser = true
    if (name === 'STATION') {
      heard.hasStation = true
      this.lightTimeS = readSlotNumber(packet, PARAMETER_SLOTS.DSN_LIGHT_TIME)
      return this.advance(madeS, offset)
    }
    if (!PERIODIC_PACKETS.some((periodic) => periodic === name)) return
    if (!heard.hasStation) return this.advance(madeS, offset)
    if (name !== 'HOUSEKEEPING') return
    const nowS = this.timeS ?? madeS
    heard[nowS - madeS > Math.max(0, this.lightTimeS - SLACK_S) ? 'delayed' : 'prompt']++
    // The station's packets may stop before the spacecraft's do.
    const heardS = madeS + (this.link === 'real' ? Math.round(this.lightTimeS) : 0)
    if (heardS > nowS + SLACK_S) this.advance(heardS, offset)
  }

  private advance(timeS: number, offset: number): void {
    const lastS = this.timeS ?? timeS
    this.silentS += Math.max(0, timeS - lastS - LONGEST_PERIOD_S)
    if (this.silentS > MAX_SILENT_DAYS * DAY_S) {
      const jump = `at byte ${formatGrouped(offset)} the time jumps from ${formatIso(lastS)} to ${formatIso(timeS)}`
      throw new InputError(
        `${jump}; a recording may be silent for ${MAX_SILENT_DAYS} days in all, so split the file there`,
      )
    }
    this.firstS ??= timeS
    this.timeS = Math.max(lastS, timeS)
  }
}
