/** What may be said of a time out of contact. Nothing is called quiet without the packets that show it. */
import type { Gap } from '@shared/api/passes'
import { RECORDING_PERIOD_S } from '@shared/dictionary/hardware'
import type { Verdict } from '../commanding/wording'

export const missingCount = ({ missing }: Gap): number =>
  missing.reduce((sum, { fromS, toS }) => sum + (toS - fromS) / RECORDING_PERIOD_S, 0)

export function gapVerdict(gap: Gap): Verdict {
  const count = missingCount(gap)
  if (gap.isOpen) return { level: 'standby', text: 'Still out of contact' }
  if (count === gap.packetCount) return { level: 'caution', text: 'None of it is down' }
  if (count > 0) return { level: 'caution', text: `${count} of ${gap.packetCount} minutes missing` }
  if (gap.eventTally === 'missing') return { level: 'caution', text: 'Events missing' }
  return { level: 'standby', text: `All ${gap.packetCount} minutes are down` }
}

export function eventsNote({ eventTally, events, missing, isOpen }: Gap): string {
  if (eventTally === 'whole')
    return events.length > 0
      ? 'By their counts, these are all.'
      : 'There were none: their counts have no break.'
  const none = events.length > 0 ? '' : 'None has come down. '
  if (eventTally === 'missing')
    return `${none}Their counts have a break, so some from about this time are missing.`
  return missing.length > 0 || isOpen
    ? `${none}The recorder may hold ${none ? 'some' : 'more'}.`
    : `${none}None is known to be missing, but only a later event can prove that.`
}

export function limitsNote(gap: Gap): string {
  const [lacking, found] = [missingCount(gap), gap.excursions.length > 0]
  const count = gap.packetCount - lacking
  if (count === 0) return 'Not known: no housekeeping from this time has come down.'
  if (lacking > 0)
    return `${found ? 'These are' : 'None is broken'} in the ${count} packets that have come. The other ${lacking} are not known.`
  return `${found ? 'These are' : 'None is broken'} in the ${count} packets. What passed between two of them is not known.`
}
