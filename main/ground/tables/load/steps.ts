/** Takes the table into each memory in two round trips: all the blocks at once, then the commit and the dump. */
import { waitForNews } from '../../coverage'
import type { Task } from '../../tasks'
import { doubtOf } from '../lapses'
import { actsOnLoad } from '../ownership'
import { UploadProblem, type UploadRun } from '../upload-run'
import { Claim } from './claim'
import { commitLoad } from './commit'
import { verifyByDump } from './dump'
import { Load } from './load'
import { sendBlocks } from './send'

export function* loadAll(run: UploadRun): Task {
  const { loads, resumes } = run.record
  for (const record of loads) {
    const load = new Load(run, record)
    load.enter('send')
    if (resumes) yield* awaitEarlierCommands(load)
    if (resumes && run.isLoaded(record)) {
      run.note('standby', `${record.memory} already has the table's CRC, so it is only dumped.`)
      yield* verifyByDump(load, null)
      continue
    }
    const claim = new Claim(run)
    yield* claim.guard(sendBlocks(load, Boolean(resumes) && run.isStaging(record)))
    yield* verifyByDump(load, yield* commitLoad(load, claim))
  }
  yield* confirmStanding(run)
}

/** Those of the upload that was cut off may still be on their way, or writing EEPROM. */
function* awaitEarlierCommands(load: Load): Task {
  const { ground, record } = load.run
  const { commanding, evidence, telemetry } = ground
  const runs = commanding
    .runs(evidence.madeS() + 1, Infinity)
    .filter(({ command, isStored }) => actsOnLoad(command) && !isStored)
  const lastS = Math.max(...runs.map(({ latestS }) => latestS))
  const heardS = Math.max(ground.timeS, Math.ceil(lastS + telemetry.delayS))
  record.dueS += heardS - ground.timeS
  while (ground.timeS < heardS) yield
  yield* load.awaitShown(lastS)
  yield* waitForNews(ground, () => telemetry.read('TBL_STATE') !== 'WRITING', commanding.answerWaitS)
}

/** The first memory may have changed during the second's load, and either since its dump was read. */
function* confirmStanding(run: UploadRun): Task {
  const { ground, record } = run
  const doubts = (): string[] =>
    record.loads.flatMap(({ memory }) => {
      const doubt = doubtOf(ground, record.array, memory)
      return doubt === null ? [] : `${memory} may have changed since its dump: ${doubt}`
    })
  yield* waitForNews(
    ground,
    () => doubts().length === 0,
    2 * (ground.telemetry.delayS + ground.commanding.answerWaitS),
  )
  const changed = record.loads.filter((load) => !run.isLoaded(load))
  const [cause] = [
    ...doubts(),
    ...changed.map(({ memory }) => `${memory} has changed since its dump, as by a reset or an upset`),
  ]
  if (cause) throw new UploadProblem(cause, 'Upload again.')
}
