/** All that an upload's commits write, and what it says of them. */
import type { UploadRecord } from '@shared/records/upload'
import type { Judge } from './judge'
import { isOver } from './uploads'

const NO_CHANGE = /no table (has )?changed|before any (table changed|commit)/i
const wordsOf = ({ problem }: UploadRecord) => (problem ? `${problem.cause}. ${problem.wayOut}` : '')

export const commits: Judge = ({ claims, truth, hold, when, sentOf }) => {
  /** By the commit's id: the upload that was under way when it was queued. */
  const owners = new Map<number, UploadRecord>()
  const judged = new Set<string>()
  const isNew = (key: string) => !judged.has(key) && judged.add(key)
  let deeds = 0
  // An upload that is taken up may commit in its first second, which can be the last of the one cut off.
  const before = { lastId: Math.max(0, ...claims.commands.keys()), uploads: [...claims.uploads] }

  const radiated = () =>
    [...owners].flatMap(([id, upload]) => {
      const record = claims.commands.get(id)
      const sent = record && sentOf(record)
      return sent ? [{ id, upload, sent, wrote: sent.deed?.wrote }] : []
    })

  function judgeWrites(): void {
    for (const { id, upload, sent, wrote } of radiated()) {
      if (!wrote || !isNew(`wrote ${id}`)) continue
      const { table, memory, crc } = wrote
      const isAsked =
        table === upload.array && crc === upload.crc && upload.loads.some((one) => one.memory === memory)
      hold('memory written as asked', isAsked, () => {
        const place = `${table} ${memory} at ${when(sent.deed?.timeS)}`
        return `the commit of upload ${upload.id}, to ${upload.array}, wrote another load to ${place}`
      })
    }
  }

  function judgeAbort(upload: UploadRecord): void {
    const isOnItsWay = radiated().some(
      ({ sent, upload: { id } }) => id === upload.id && !sent.deed && !sent.lostS,
    )
    if (!isOnItsWay) return
    const words = `${wordsOf(upload)} ${upload.notes.at(-1)?.text}`
    hold('abort after a commit', /commit/i.test(words) && !NO_CHANGE.test(words), () => {
      return `upload ${upload.id} was aborted with its commit on the way, and says "${words.trim()}"`
    })
  }

  return {
    everySecond() {
      for (const { id, origin, command, queuedS, flight } of claims.changedCommands) {
        if (origin !== 'upload' || command.name !== 'TBL_COMMIT') continue
        const { uploads } = id <= before.lastId ? before : claims
        const owner = uploads.findLast(({ startedS }) => startedS <= queuedS)
        if (!owner) continue
        owners.set(id, owner)
        const held = claims.held?.id === owner.id ? claims.held : null
        if (!flight || !held || flight.radiatedS < held.fromS || !isNew(`left ${id}`)) continue
        hold(
          'hold kept',
          flight.radiatedS >= held.toS,
          () => `upload ${owner.id} was held, and its commit left`,
        )
      }
      if (owners.size === 0) return
      if (truth.deeds.length !== deeds) judgeWrites()
      deeds = truth.deeds.length
      const newest = claims.uploads.at(-1)
      const isAborted = newest?.status === 'tidying' && newest.notes.at(-1)?.text.startsWith('Aborted')
      if (isAborted && isNew(`aborted ${newest.id}`)) judgeAbort(newest)
    },
    atEnd() {
      for (const upload of claims.uploads.filter(isOver)) {
        if (!NO_CHANGE.test(wordsOf(upload))) continue
        const change = radiated().find(
          ({ upload: { id }, wrote }) =>
            id === upload.id &&
            upload.loads.some(({ memory, before }) => memory === wrote?.memory && before?.crc !== wrote.crc),
        )
        hold('no table changed', !change, () => {
          return `upload ${upload.id} says "${wordsOf(upload)}", but its commit wrote ${change?.wrote?.memory}`
        })
      }
    },
  }
}
