/** A processor reset. The SSPAs, their registers, the transponder and the attitude keep their state. */
import { RESET_DURATION_S } from '@shared/dictionary/hardware'
import type { Cycle, SpacecraftState } from '../state'
import { repeatSoon } from './command-log'
import { emptyDownlinkQueue } from './downlink-queue'
import { eraseTags } from './erasing'
import { bootPac } from './pac'
import { bootCdh } from './state'
import { bootTableMemory } from './table-memory'
import { emptyTagStore } from './time-tags'

export function beginReset(craft: SpacecraftState): void {
  craft.cdh.resetRequested = false
  craft.cdh.downForS = RESET_DURATION_S
  craft.cdh.bootPending = true
  if (craft.recorder) craft.recorder.isPlaying = false
  craft.downlink = emptyDownlinkQueue(craft.downlink.counts)
}

export function boot({ craft, timeS, report }: Cycle): void {
  eraseTags({ craft, timeS }, craft.timeTags.tags, 'RESET')
  repeatSoon(craft.commandLog, timeS)
  craft.cdh = bootCdh(craft.cdh.resets + 1, craft.cdh.answers)
  craft.pac = bootPac()
  craft.timeTags = emptyTagStore()
  craft.bus.retries = 0
  craft.bus.failures = 0
  report('BOOTED', craft.cdh.resets)
  bootTableMemory(craft.tables, report)
}
