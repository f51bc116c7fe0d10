/** The limits that played-back housekeeping broke. The live alarms never see these packets. */
import type { AlarmContext } from '@shared/dictionary/alarm-checks'
import { ALARM_LEVELS } from '@shared/dictionary/alarms'
import { RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import { PACKET_OF, type ParameterName, type ParameterReader } from '@shared/dictionary/telemetry'
import { timeOf } from '@shared/packets/ccsds'
import { readSlot } from '@shared/packets/layout'
import { PARAMETER_SLOTS } from '@shared/packets/telemetry-packet'
import type { Excursion } from '@shared/records/excursion'
import type { LimitChanges } from '@shared/records/limit'
import { applies, detailOf } from '../alarms/judge'
import { rulesFor, type Rule } from '../alarms/rules'
import { followRam, type SoundCrcs, type TableSources } from '../alarms/sound-ram'
import type { GroundClock, Logbook } from '../clock'

const KEPT_EXCURSIONS = 200

export interface ExcursionsState {
  lastId: number
  /** In the order in which they were found. The archive has them all. */
  recent: Excursion[]
  /** The last that was played back. */
  previous: Uint8Array | null
  /** What a load or a boot had put in RAM by then. */
  soundCrcs?: SoundCrcs
}

export const noExcursions = (): ExcursionsState => ({ lastId: 0, recent: [], previous: null })

const isReviewed = ({ packet }: Rule): boolean => packet === 'HOUSEKEEPING'

export const housekeepingReader = (packet: Uint8Array): ParameterReader =>
  ((name: ParameterName) =>
    PACKET_OF[name] === 'HOUSEKEEPING' ? readSlot(packet, PARAMETER_SLOTS[name]) : null) as ParameterReader

export class Excursions {
  constructor(
    private readonly state: ExcursionsState,
    private readonly ground: GroundClock & Logbook & TableSources,
  ) {}

  get recent(): readonly Excursion[] {
    return this.state.recent
  }

  /** Takes a housekeeping packet that is new to the ground, in its live form. The limits are those in force now. */
  review(packet: Uint8Array, changedLimits: LimitChanges): void {
    const { state } = this
    const timeS = timeOf(packet)
    // A reset can take the place of one packet.
    const isNext = (earlierS: number): boolean =>
      earlierS < timeS && earlierS >= timeS - 2 * RECORDING_PERIOD_S
    const before = state.previous && isNext(timeOf(state.previous)) ? state.previous : packet
    state.previous = packet
    const soundCrcs = (state.soundCrcs = before === packet ? {} : (state.soundCrcs ?? {}))
    const read = housekeepingReader(packet)
    const then: AlarmContext = {
      read,
      before: housekeepingReader(before),
      link: this.ground.link,
      overdueS: 0,
      isSilenceExpected: false,
      soundCrcs,
      spoilt: null,
      changedLimits,
    }
    followRam(soundCrcs, then, this.ground)
    for (const { name, definition, judge } of rulesFor(changedLimits, []).filter(isReviewed)) {
      const level = judge(then)
      if (level === null || !applies(definition, then)) continue
      const found = { level, detail: definition.detail?.(then) ?? detailOf(definition, read) }
      const last =
        before === packet
          ? undefined
          : state.recent.find((one) => one.name === name && one.toS === timeOf(before))
      if (!last) this.keep(this.open({ id: ++state.lastId, name, ...found, fromS: timeS, toS: timeS }))
      else {
        const isWorse = ALARM_LEVELS.indexOf(level) > ALARM_LEVELS.indexOf(last.level)
        this.keep(Object.assign(last, { toS: timeS }, isWorse && found))
      }
    }
  }

  private open(excursion: Excursion): Excursion {
    if (this.state.recent.push(excursion) > KEPT_EXCURSIONS) this.state.recent.shift()
    return excursion
  }

  private keep(excursion: Excursion): void {
    const { journal, timeS } = this.ground
    journal.record('excursion', timeS, { id: excursion.id, timeS: excursion.fromS, value: excursion })
  }
}
