import { storedIn, type CommandRecord } from '@shared/records/command'
import { formatUtc } from '@shared/time/utc'
import { sendLine } from '../entry'

/** When the procedure would go on if it waited for this answer. Null if the operator did not, or it would fail. */
function answeredBeforeS({ answeredS, flight }: CommandRecord, nextS: number): number | null {
  return answeredS !== null && flight && answeredS <= Math.min(nextS, flight.deadlineS) ? answeredS : null
}

/**
 * A procedure that sends the same commands with the same pauses. Those that never went up are left out, and time
 * tags become relative, so that it can run on any date.
 */
export function asProcedure(records: readonly CommandRecord[]): string {
  const sent = records
    .filter(({ status }) => status !== 'refused' && status !== 'cancelled')
    .sort((a, b) => a.id - b.id)
  const steps = sent.flatMap((record, at) => {
    const nextS = sent[at + 1]?.queuedS ?? Infinity
    const answeredS = answeredBeforeS(record, nextS)
    const stored = storedIn(record.command)
    const delay = stored && { afterS: Math.max(0, stored.timeS - record.queuedS) }
    const ending = answeredS === null ? ' NOWAIT' : record.status === 'rejected' ? ' EXPECT REJECTED' : ''
    const waitS = nextS - (answeredS ?? record.queuedS)
    const send = sendLine({ command: stored?.command ?? record.command, at: delay }) + ending
    return waitS > 0 && waitS < Infinity ? [send, `WAIT ${waitS}`] : [send]
  })
  const heading = sent[0]
    ? `# Commands sent from ${formatUtc(sent[0].queuedS)} UTC`
    : '# None of these commands was sent'
  return `${[heading, ...steps].join('\n')}\n`
}
