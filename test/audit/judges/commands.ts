/** A command's status and effect. */
import { OUTCOMES } from '@shared/dictionary/outcomes'
import type { CommandRecord } from '@shared/records/command'
import type { Deed, Sent } from '../truth/truth'
import { shows } from './effects'
import type { Court, Judge } from './judge'

/** The longest that an effect takes to appear: a write of EEPROM. */
const SLOWEST_EFFECT_S = 5

export function describeFate(sent: Sent | undefined, { when }: Court): string {
  if (!sent) return 'it never left'
  const { deed, tag, lostS } = sent
  if (tag?.deed) return `its ${tag.command.name} was ${tag.deed.outcome} at ${when(tag.deed.timeS)}`
  if (tag)
    return `its ${tag.command.name} ${tag.erasedS ? `was erased at ${when(tag.erasedS)}` : 'still waits'}`
  if (deed) return `it was ${deed.outcome} at ${when(deed.timeS)}`
  return lostS === null ? 'it is still on its way' : `it was lost at ${when(lostS)}`
}

/** The deed that the record's effect speaks of: for a time tag, the stored command's. */
export const deedOf = (sent: Sent | undefined): Deed | null =>
  sent?.tag ? sent.tag.deed : (sent?.deed ?? null)

/** The first second, up to `toS`, in which the effect was there to be seen. */
export function effectS({ truth, heard }: Court, deed: Deed, toS: number): number | undefined {
  const { command, timeS } = deed
  if (deed.outcome !== 'ACCEPTED') return undefined
  if (command?.name === 'TBL_DUMP') {
    const { table, memory } = command.args
    return heard.dumps.find(
      (dump) =>
        dump.madeS >= timeS && dump.table === table && dump.memory === memory && dump.receivedS <= toS,
    )?.receivedS
  }
  return truth.first(timeS, toS, (frame) => shows(frame, deed, truth.at(timeS)))?.timeS
}

/** Null if the effect really failed, or something that the ground cannot know of undid it. */
function whyNotMissing(court: Court, deed: Deed, claimS: number): string | null {
  const { truth, heard, when } = court
  if (deed.outcome !== 'ACCEPTED') return null
  if (deed.command?.name === 'TBL_DUMP') {
    const { table, memory } = deed.command.args
    const own = heard.dumps.find(
      (one) => one.madeS === deed.timeS && one.table === table && one.memory === memory,
    )
    return own ? `its dump came whole at ${when(own.receivedS)}` : null
  }
  const isReset = deed.command?.name === 'CDH_RESET'
  if (isReset) return 'a reset that is accepted always follows'
  const shownS = effectS(court, deed, deed.timeS + (deed.wrote ? SLOWEST_EFFECT_S : 0))
  if (shownS === undefined) return null
  const gone = truth.first(
    shownS,
    heard.by(claimS).madeS,
    (frame) => !shows(frame, deed, truth.at(deed.timeS)),
  )
  if (!gone) return `its effect has held since ${when(shownS)}`
  // A reset leaves the SSPAs as they are, so what shows at its boot is a fault.
  const isLasting = deed.command?.name === 'SSPA_SET'
  if (!isLasting && gone.CDH_RESETS > truth.at(gone.timeS - 1).CDH_RESETS)
    return `a reset undid it at ${when(gone.timeS)}`
  if (gone.faults.length > 0 || truth.faultTimesS.includes(gone.timeS - 1)) return null
  const later = truth.deeds.find(({ timeS, outcome }) => timeS === gone.timeS && outcome === 'ACCEPTED')
  return later ? `${later.command?.name} undid it at ${when(gone.timeS)}` : null
}

function judge(court: Court, record: CommandRecord): void {
  const { truth, hold } = court
  const { id, command, status, effect, reason, flight, onBoardS } = record
  const sent = court.sentOf(record)
  const claim = (kind: string, isTrue: unknown, more = '') =>
    hold(`command ${kind}`, isTrue, () => {
      const said = `${effect ?? status}${reason ? ` (${reason})` : ''}`
      return `command ${id}, ${command.name}, is ${said}, but ${describeFate(sent, court)}${more}`
    })

  if (!flight || status === 'cancelled' || status === 'refused') return claim('unsent', !sent)
  const outcome = sent?.deed?.outcome
  if (status === 'accepted') claim('accepted', outcome === 'ACCEPTED')
  if (status === 'rejected')
    claim('rejected', outcome && outcome !== 'ACCEPTED' && reason?.includes(OUTCOMES[outcome]))
  if (onBoardS !== null && sent?.deed) claim('had run by then', sent.deed.timeS <= onBoardS)

  if (record.ranS !== undefined) claim('ran then', sent?.deed?.timeS === record.ranS)
  const { tag, fate } = record.stored ?? {}
  if (tag !== undefined) claim('tag number', sent?.tag?.number === tag, `; its number is not ${tag}`)
  if (fate) claim('fate', sent?.tag?.deed && (sent.tag.deed.outcome === 'ACCEPTED') === (fate === 'ran'))

  const deed = deedOf(sent)
  const claimS = record.effectS ?? truth.now.timeS
  if (effect === 'stored') claim('stored', sent?.tag)
  if (effect === 'erased') claim('erased', sent?.tag?.erasedS)
  if (effect === 'seen')
    claim('effect seen', deed && effectS(court, deed, claimS) !== undefined, ', and its effect had not come')
  if (effect === 'missing') {
    const why = deed ? whyNotMissing(court, deed, claimS) : 'it never ran'
    claim('effect missing', why === null, `; ${why}`)
  }
  if (effect === 'overtaken') {
    const isFollowed = (ran: Deed) =>
      truth.deeds.findLastIndex((other) => other.outcome === 'ACCEPTED') > truth.deeds.indexOf(ran) ||
      truth.first(ran.timeS, Infinity, (frame) => frame.isDown) ||
      // The end of a write that was under way turns write-enable off.
      (ran.command?.name === 'EEPROM_WRITE' &&
        truth.deeds.some(
          ({ wrote, timeS }) => wrote?.memory === 'EEPROM' && timeS >= ran.timeS - SLOWEST_EFFECT_S,
        ))
    claim('overtaken', deed?.outcome === 'ACCEPTED' && isFollowed(deed))
  }
}

export const commands: Judge = (court) => ({
  everySecond() {
    for (const record of court.claims.changedCommands) judge(court, record)
  },
  // What has come since may show an earlier verdict to be wrong.
  atEnd() {
    for (const record of court.claims.commands.values()) if (record.effect === 'missing') judge(court, record)
  },
})
