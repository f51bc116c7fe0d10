/** What telemetry has proved of the guided pass's acts. The page keeps its own place in the pass. */
import type { GuideProofs } from '@shared/api/drills'
import type { Command } from '@shared/dictionary/commands'
import { runTimeS, storedIn, type CommandRecord } from '@shared/records/command'
import type { UploadRecord } from '@shared/records/upload'
import type { Evidence } from '../ground/evidence/evidence'

interface Sources {
  readonly timeS: number
  readonly evidence: Pick<Evidence, 'readSince'>
  readonly commanding: { readonly records: readonly CommandRecord[] }
  readonly tables: { readonly uploads: readonly UploadRecord[] }
}

export function guideProofs({ timeS, evidence, commanding, tables }: Sources): GuideProofs {
  const read = evidence.readSince()
  const lastSeen = (isAct: (command: Command) => boolean): CommandRecord | undefined =>
    commanding.records.findLast(
      ({ command, effect }) => effect === 'seen' && isAct(storedIn(command)?.command ?? command),
    )
  const earthIndex = read('GNC_INDEX')
  const bypass = lastSeen(
    ({ name, args }) => name === 'PAC_BYPASS_INDEX' && args.index !== (earthIndex ?? args.index),
  )
  const inhibit = lastSeen(({ name }) => name === 'PAC_INHIBIT')
  const hasEnded = inhibit && evidence.readSince(runTimeS(inhibit) ?? timeS)('PAC_INHIBIT_LEFT') === 0
  const upload = tables.uploads.findLast(
    ({ status, loads, array, crc }) =>
      status === 'verified' &&
      loads.some(({ memory }) => memory === 'RAM') &&
      read(`TBL_${array}_RAM_CRC`) === crc,
  )
  return {
    timeS,
    actsS: {
      bypass: bypass?.queuedS ?? null,
      giveBack: lastSeen(({ name }) => name === 'PAC_GNC')?.queuedS ?? null,
      inhibit: lastSeen(({ name, args }) => name === 'PAC_INHIBIT' && args.seconds > 0)?.queuedS ?? null,
      endInhibit: hasEnded ? inhibit.queuedS : null,
      upload: upload?.startedS ?? null,
    },
  }
}
