/** What a row of outlooks comes to: the link's samples, its outages, and the rolls and conjunctions. */
import type { LinkSample, Outage, Roll, Span, Timeline } from '@shared/records/forecast'
import type { Outlook } from './outlook'
import { causeOf, heardLink, isLocked, momentOf } from './reception'
import type { Setting } from './setting'

function sampleOf(outlook: Outlook, setting: Setting): LinkSample {
  const link = heardLink(outlook)
  const { onBoardS, receivedS } = momentOf(outlook, setting)
  return {
    onBoardS,
    receivedS,
    receivedDbm: link && link.receivedDbm,
    marginDb: link && link.telemetryMarginDb,
    isLocked: setting.link === 'hardline' || isLocked(outlook),
  }
}

function outagesOf(outlooks: readonly Outlook[], setting: Setting): Outage[] {
  const outages: Outage[] = []
  let open: Outage | null = null
  for (const outlook of outlooks) {
    if (isLocked(outlook)) {
      if (open) open.back = momentOf(outlook, setting)
      open = null
    } else if (!open) {
      const lost = outlook === outlooks[0] ? null : momentOf(outlook, setting)
      outages.push((open = { lost, back: null, cause: causeOf(outlook) }))
    } else if (open.cause === 'retune') open.cause = causeOf(outlook)
  }
  return outages
}

/** A roll is a slew that begins with a change of G&C's solution. One that outlasts the outlooks ends with them. */
function rollsOf(outlooks: readonly Outlook[]): Roll[] {
  const rolls: Roll[] = []
  let open: Roll | null = null
  for (const [at, { timeS, gnc }] of outlooks.entries()) {
    const sign = outlooks[at - 1]?.gnc.sign
    if (!open && gnc.slewing && sign && gnc.sign === -sign)
      rolls.push((open = { startS: timeS, endS: timeS, to: gnc.entry.table }))
    if (open) Object.assign(open, { endS: timeS, to: gnc.entry.table })
    if (!gnc.slewing) open = null
  }
  return rolls
}

function conjunctionsOf(outlooks: readonly Outlook[]): Span[] {
  const spans: Span[] = []
  let open: Span | null = null
  for (const { timeS, reception } of outlooks) {
    const isHidden = reception.silence === 'conjunction'
    if (isHidden && !open) spans.push((open = { startS: timeS, endS: timeS }))
    if (open) open.endS = timeS
    if (!isHidden) open = null
  }
  return spans
}

export function spansOf(
  outlooks: readonly Outlook[],
  setting: Setting,
): Pick<Timeline, 'samples' | 'outages' | 'rolls' | 'conjunctions'> {
  // Without Earth's direction nothing is known of the signal, which is not to say that there is none.
  const known = outlooks[0]?.gnc.ephemerisLost ? [] : outlooks
  return {
    samples: known.map((outlook) => sampleOf(outlook, setting)),
    outages: setting.link === 'hardline' ? [] : outagesOf(known, setting),
    rolls: rollsOf(outlooks),
    conjunctions: conjunctionsOf(outlooks),
  }
}
