/** An upload's verdict, and all that its commits write. */
import type { UploadRecord } from '@shared/records/upload'
import { holdsTable } from '../truth/frame'
import type { Court, Judge } from './judge'

const isOver = ({ status }: UploadRecord) => !['running', 'holding', 'tidying'].includes(status)

/** The accepted commits that the ground's uploads sent, each with the upload that was then under way. */
function commitsOfUploads({ claims, sentOf }: Court, owners: Map<number, UploadRecord>) {
  return [...owners].flatMap(([id, upload]) => {
    const record = claims.commands.get(id)
    const deed = record && sentOf(record)?.deed
    return deed?.wrote ? [{ id, upload, timeS: deed.timeS, ...deed.wrote }] : []
  })
}

export const uploads: Judge = (court) => {
  const { claims, truth, heard, hold, when } = court
  const owners = new Map<number, UploadRecord>()
  const judged = new Set<string>()
  const once = (key: string) => !judged.has(key) && judged.add(key)
  let last: UploadRecord | undefined
  let deeds = 0

  function judgeVerdict({ id, array, crc, loads, status, startedS, endedS }: UploadRecord): void {
    for (const { memory, verifiedS } of loads) {
      if (verifiedS === null || !once(`${id} ${memory} ${verifiedS}`)) continue
      const dump = heard.dumps.find(
        (one) => one.madeS > startedS && one.table === array && one.memory === memory && one.crc === crc,
      )
      const says = `upload ${id} has verified ${array} ${memory}`
      hold('load verified', dump, () => `${says}, but no whole dump made since it began has that table`)
      const commit = truth.deeds.find(
        ({ wrote }) => wrote?.table === array && wrote.memory === memory && wrote.crc === crc,
      )
      const isDumpedSince = heard.dumps.some(
        (one) => one.madeS >= (commit?.timeS ?? Infinity) && one.table === array && one.memory === memory,
      )
      hold('load committed', isDumpedSince, () => `${says}, but no commit of that table ran before its dump`)
    }
    if (status !== 'verified' || !once(`${id}`)) return
    const frame = truth.at(heard.by(endedS ?? Infinity).madeS)
    for (const { memory, verifiedS } of loads) {
      hold('upload verified', verifiedS !== null && holdsTable(frame, array, memory, crc), () => {
        return `upload ${id} is verified, but ${array} ${memory} did not hold its table at ${when(frame.timeS)}`
      })
    }
  }

  function judgeWrites(): void {
    for (const { id, upload, timeS, table, memory, crc } of commitsOfUploads(court, owners)) {
      if (!once(`commit ${id}`)) continue
      const isAsked =
        table === upload.array && crc === upload.crc && upload.loads.some((one) => one.memory === memory)
      hold('memory written as asked', isAsked, () => {
        return `the commit of upload ${upload.id}, to ${upload.array}, wrote another load to ${table} ${memory} at ${when(timeS)}`
      })
    }
  }

  return {
    everySecond() {
      const newest = claims.uploads.at(-1)
      for (const { id, origin, command, queuedS } of claims.changedCommands) {
        if (origin !== 'upload' || command.name !== 'TBL_COMMIT' || owners.has(id)) continue
        const owner = claims.uploads.findLast(({ startedS }) => startedS < queuedS)
        if (owner) owners.set(id, owner)
      }
      if (newest !== last) claims.uploads.forEach(judgeVerdict)
      if (truth.deeds.length !== deeds && owners.size > 0) judgeWrites()
      last = newest
      deeds = truth.deeds.length
    },
    atEnd() {
      const commits = commitsOfUploads(court, owners)
      for (const upload of claims.uploads.filter(isOver)) {
        const { id, problem, loads } = upload
        const words = `${problem?.cause} ${problem?.wayOut}`
        if (!/no table (has )?changed|before any table changed/i.test(words)) continue
        const change = commits.find(
          (commit) =>
            commit.upload.id === id &&
            loads.some(({ memory, before }) => memory === commit.memory && before?.crc !== commit.crc),
        )
        hold('no table changed', !change, () => {
          return `upload ${id} says "${words}", but its commit wrote ${change?.memory} at ${when(change?.timeS)}`
        })
      }
    },
  }
}
