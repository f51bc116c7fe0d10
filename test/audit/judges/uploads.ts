/** An upload's verdict, and how long that stays green. */
import type { UploadRecord } from '@shared/records/upload'
import { holdsTable } from '../truth/frame'
import type { Court, Judge } from './judge'
import { knownResetS, watchingTables } from './memory-map'

export const isOver = ({ status }: UploadRecord) => !['running', 'holding', 'tidying'].includes(status)

function judgeLoad(court: Court, upload: UploadRecord, memory: 'RAM' | 'EEPROM'): void {
  const { truth, heard, hold } = court
  const { id, array, crc } = upload
  // One that takes up another may rest on what that one did.
  const sinceS = upload.resumes ? 0 : upload.startedS
  const commit = truth.deeds.find(
    ({ timeS, wrote }) =>
      timeS > sinceS && wrote?.table === array && wrote.memory === memory && wrote.crc === crc,
  )
  const dump = heard.dumps.findLast((one) => one.table === array && one.memory === memory && one.crc === crc)
  const says = `upload ${id} has verified ${array} ${memory}`
  hold(
    'load verified',
    dump && dump.madeS > sinceS,
    () => `${says}, but no dump since it began has that table`,
  )
  // With the table already there, a dump proves nothing of this upload's commit.
  const isCommitted = upload.resumes || (commit && dump && dump.madeS >= commit.timeS)
  hold('load committed', isCommitted, () => `${says}, but no commit of that table ran before its dump`)
}

/** The newest upload's mark is green until it has a lapse. */
function judgeStanding(court: Court): void {
  const { claims, truth, heard, hold, when } = court
  const upload = claims.uploads.at(-1)
  if (upload?.status !== 'verified') return
  const { id, array, crc } = upload
  const frame = truth.at(heard.newest.madeS)
  const isResetting = knownResetS(court, truth.now.timeS) !== undefined
  const lapses = claims.lapsesOf(upload)
  for (const { memory } of upload.loads) {
    const lapse = lapses.find((one) => one.memory === memory)
    const isHeld = holdsTable(frame, array, memory, crc)
    const says = `upload ${id} to ${array} ${memory}`
    if (lapse?.isSure)
      hold('upload lapsed', !isHeld, () => `${says} has lapsed, but held at ${when(frame.timeS)}`)
    if (lapse) continue
    const isDoomed = isResetting && !holdsTable(frame, array, 'EEPROM', crc)
    hold(
      'upload still green',
      isHeld && !isDoomed,
      () => `${says} is green, though the news is that it is gone`,
    )
  }
}

export const uploads: Judge = (court) => {
  const { claims, truth, heard, hold, when } = court
  const judged = new Set<string>()
  const isNew = (key: string) => !judged.has(key) && judged.add(key)
  const hasTableNews = watchingTables(court)
  let last: UploadRecord | undefined

  for (const upload of claims.uploads)
    hold(
      'upload cut off',
      isOver(upload),
      () => `upload ${upload.id} was cut off, and is still ${upload.status}`,
    )

  function judgeVerdict(upload: UploadRecord): void {
    const { id, array, crc, loads, status, endedS } = upload
    for (const { memory, verifiedS } of loads)
      if (verifiedS !== null && isNew(`${id} ${memory} ${verifiedS}`)) judgeLoad(court, upload, memory)
    if (status !== 'verified' || !isNew(`${id}`)) return
    const frame = truth.at(heard.by(endedS ?? Infinity).madeS)
    for (const { memory, verifiedS } of loads) {
      hold('upload verified', verifiedS !== null && holdsTable(frame, array, memory, crc), () => {
        return `upload ${id} is verified, but ${array} ${memory} did not hold its table at ${when(frame.timeS)}`
      })
    }
  }

  return {
    everySecond() {
      const newest = claims.uploads.at(-1)
      if (newest !== last) claims.uploads.forEach(judgeVerdict)
      if (hasTableNews() || newest !== last) judgeStanding(court)
      last = newest
    },
  }
}
