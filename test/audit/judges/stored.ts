/** What the ground says is waiting on board. It answers for all that its newest housekeeping shows. */
import type { CommandRecord } from '@shared/records/command'
import type { Tag } from '../truth/truth'
import { describeFate } from './commands'
import type { Court, Judge } from './judge'

/** By a reset since, or by a store that has emptied. */
function isShownGone({ truth, heard }: Court, tag: Tag): boolean {
  const frame = truth.at(heard.newest.madeS)
  if (frame.timeS < tag.storedS) return false
  return frame.CDH_RESETS > tag.resets || (frame.CDH_TAGS === 0 && tag.erasedS !== null)
}

export const stored: Judge = (court) => {
  const { claims, truth, heard, hold, when } = court
  const waiting = new Set<CommandRecord>()
  let judged: { list?: unknown; deeds?: number } = {}

  function judgeList(): void {
    for (const { tag: number, timeS, command, listedS } of claims.stored) {
      const tag = truth.tags.findLast((one) => one.number === number && one.storedS <= listedS)
      const isSame = tag?.timeS === timeS && JSON.stringify(tag.command) === JSON.stringify(command)
      const hasRun = (tag?.deed?.timeS ?? Infinity) <= heard.newest.madeS
      hold('stored list', isSame && !hasRun && !isShownGone(court, tag), () => {
        const truly = isSame ? `housekeeping of ${when(heard.newest.madeS)} shows it gone` : 'none was so'
        return `the list has tag ${number}, ${command?.name} for ${when(timeS)}, but ${truly}`
      })
    }
  }

  return {
    everySecond() {
      for (const record of claims.changedCommands) {
        if (record.effect === 'stored') waiting.add(record)
        else waiting.delete(record)
      }
      if (heard.newest.receivedS !== truth.now.timeS || waiting.size + claims.stored.length === 0) return
      const frame = truth.at(heard.newest.madeS)
      const now = { list: claims.stored, deeds: frame.CDH_RESETS * 1000 + frame.CDH_TAGS }
      if (now.list === judged.list && now.deeds === judged.deeds && claims.changedCommands.size === 0) return
      judged = now
      judgeList()
      for (const record of waiting) {
        const sent = court.sentOf(record)
        // One that ran may wait a little for the news of its effect.
        const isGone = sent?.tag?.erasedS && isShownGone(court, sent.tag)
        hold(
          'still stored',
          !isGone,
          () => `command ${record.id} is stored, but ${describeFate(sent, court)}`,
        )
      }
    },
    // The spacecraft's own list is an answer too.
    atEnd() {
      for (const record of claims.commands.values()) {
        const tag = court.sentOf(record)?.tag
        if (!tag || record.origin === 'external') continue
        const isListed = heard.listings.some(
          ({ number, madeS }) =>
            number === tag.number && madeS >= tag.storedS && truth.at(madeS).CDH_RESETS === tag.resets,
        )
        if (!isListed) continue
        hold('listed, so confirmed', record.status === 'accepted', () => {
          return `command ${record.id} is ${record.status}, though the list that came down has it as tag ${tag.number}`
        })
      }
    },
  }
}
