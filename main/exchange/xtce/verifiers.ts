/**
 * A command is verified by its own acknowledgement. Its effect is not, since XTCE cannot ask that the housekeeping
 * which shows it was made after the command ran.
 */
import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'
import { PACKETS } from '@shared/dictionary/telemetry'
import { addConditions, type Condition } from './conditions'

/** Longer than a round trip from the far side of the Sun. */
const WINDOW = { timeToStopChecking: 'PT40M', timeWindowIsRelativeTo: 'commandRelease' }

/** XTCE has no name for what was sent, so these are Yamcs's. Its post-processor notes the count that it fills in. */
const IS_ITS_ANSWER: Condition[] = [
  ['/yamcs/cmdHist/ccsds-seqcount', '==', { parameterRef: 'ACK_SEQUENCE' }],
  ['/yamcs/cmd/arg/OPCODE', '==', { parameterRef: 'ACK_OPCODE' }],
  // Yamcs first tries the values in hand, which may answer another sender's command with the same count.
  ['PKT_APID', '==', String(PACKETS.ACKNOWLEDGEMENT.apid)],
]

/** For the base command, from which every other inherits them. */
export function addVerifiers(command: XMLBuilder): void {
  const set = command.ele('VerifierSet')
  const accepted = set.ele('AcceptedVerifier')
  // Otherwise the other verifier would go on waiting for a rejection.
  accepted.ele('AncillaryDataSet').ele('AncillaryData', { name: 'yamcs.onSuccess' }).txt('SUCCESS')
  addConditions(accepted, ...IS_ITS_ANSWER, ['ACK_OUTCOME', '==', 'ACCEPTED'])
  accepted.ele('CheckWindow', WINDOW)

  const failed = set.ele('FailedVerifier')
  addConditions(failed, ...IS_ITS_ANSWER, ['ACK_OUTCOME', '!=', 'ACCEPTED'])
  failed.ele('CheckWindow', WINDOW)
  failed.ele('ReturnParmRef', { parameterRef: 'ACK_OUTCOME' })
}
