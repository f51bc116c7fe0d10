/** Where the ground says that each table is. */
import type { Remedy } from '@shared/api/tables'
import { holdsTable, type Frame } from '../truth/frame'
import type { Court, Judge } from './judge'

const ARRAYS = ['FRONT', 'BACK'] as const
const MEMORIES = ['RAM', 'EEPROM'] as const

const hasSameTables = (one: Frame, other: Frame) =>
  one.TBL_FRONT_RAM_CRC === other.TBL_FRONT_RAM_CRC &&
  one.TBL_BACK_RAM_CRC === other.TBL_BACK_RAM_CRC &&
  one.TBL_FRONT_EEPROM_CRC === other.TBL_FRONT_EEPROM_CRC &&
  one.TBL_BACK_EEPROM_CRC === other.TBL_BACK_EEPROM_CRC &&
  one.TBL_STATE === other.TBL_STATE

/** When the spacecraft went down for a reset that the ground has had news of, if its housekeeping is older. */
export function knownResetS({ truth, heard, claims, sentOf }: Court, nowS: number): number | undefined {
  const { madeS } = heard.by(nowS)
  const boot = heard.boots.find((one) => one.receivedS <= nowS && one.madeS > madeS)
  if (boot) return boot.madeS
  for (const record of claims.commands.values()) {
    if (record.command.name !== 'CDH_RESET' || record.status !== 'accepted') continue
    const ranS = sentOf(record)?.deed?.timeS ?? Infinity
    const isKnown = (record.answeredS ?? Infinity) <= nowS
    if (isKnown && truth.at(madeS).CDH_RESETS <= truth.at(ranS).CDH_RESETS) return ranS
  }
  return undefined
}

/** When an upload has just changed EEPROM alone, the first offer must not be to undo it. */
function judgeFirstOffer(
  { claims, truth, hold }: Court,
  offer: Extract<Remedy, { crc: number }>,
  frame: Frame,
): void {
  const { array, memory, crc, label } = offer
  const upload = claims.uploads.at(-1)
  const last = truth.deeds.findLast(({ wrote }) => wrote?.table === array)?.wrote
  if (upload?.status !== 'verified' || last?.memory !== 'EEPROM' || last.crc !== upload.crc) return
  if (upload.array !== array || !holdsTable(frame, array, 'EEPROM', last.crc)) return
  hold('newer table offered first', memory === 'RAM' || crc === last.crc, () => {
    return `the first offer is "${label}", which writes the older table over the one just uploaded`
  })
}

function judge(court: Court): void {
  const { claims, truth, heard, hold, when } = court
  const { arrays, findings, reportedS } = claims.memoryMap
  if (reportedS === null) return
  const frame = truth.at(reportedS)
  const resetS = knownResetS(court, truth.now.timeS)
  for (const array of ARRAYS) {
    for (const memory of MEMORIES) {
      const { crc, level, dumpedS } = arrays[array][memory]
      const says = `the map has ${array} ${memory} as of ${when(reportedS)}`
      hold('memory CRC', crc === null || crc === frame[`TBL_${array}_${memory}_CRC`], () => `${says} wrong`)
      if (level === 'normal') {
        const isSo = holdsTable(frame, array, memory, arrays[array].ground.crc)
        hold('memory green', isSo, () => `${says} green, but it did not hold the ground's table`)
        if (memory === 'RAM' && !holdsTable(frame, array, 'EEPROM', crc ?? 0))
          hold(
            'memory green after a reset',
            !resetS,
            () => `${says} green, and knows of the reset at ${when(resetS)}`,
          )
      }
      if (dumpedS === null) continue
      const dump = heard.dumps.find(
        (one) => one.madeS === dumpedS && one.table === array && one.memory === memory && one.crc === crc,
      )
      hold('memory dumped', dump, () => `${says} dumped at ${when(dumpedS)}, but no such dump came`)
    }
  }
  for (const { text, remedies } of findings) {
    if (text.includes('would change neither table')) {
      const isSafe = ARRAYS.every((array) =>
        holdsTable(frame, array, 'EEPROM', frame[`TBL_${array}_RAM_CRC`]),
      )
      hold(
        'safe from a reset',
        isSafe,
        () => `the map says "${text}", which was not so at ${when(reportedS)}`,
      )
    }
    if (remedies[0] && 'crc' in remedies[0]) judgeFirstOffer(court, remedies[0], frame)
    for (const remedy of remedies) {
      if (!('crc' in remedy)) continue
      const { array, crc, label } = remedy
      const isUpset = crc === frame[`TBL_${array}_RAM_CRC`] && crc !== frame.soundCrcs[array]
      hold('remedy keeps no upset', !isUpset, () => `"${label}" would upload the upset table in ${array} RAM`)
    }
  }
}

/** Gives a test of whether anything has been heard of the tables since it was last asked. */
export function watchingTables({ claims, truth, heard }: Court): () => boolean {
  let last: { frame: Frame; news: number } | undefined
  return () => {
    const frame = truth.at(heard.newest.madeS)
    const news = heard.dumps.length + heard.boots.length + (claims.uploads.at(-1)?.endedS ?? 0)
    let isResetNews = false
    for (const { command } of claims.changedCommands) isResetNews ||= command.name === 'CDH_RESET'
    if (last?.news === news && hasSameTables(frame, last.frame) && !isResetNews) return false
    last = { frame, news }
    return true
  }
}

export const memoryMap: Judge = (court) => {
  const hasTableNews = watchingTables(court)
  return { everySecond: () => hasTableNews() && judge(court) }
}
