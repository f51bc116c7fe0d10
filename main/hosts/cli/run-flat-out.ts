/** Runs a rehearsal's clock as fast as it goes, for as long as a procedure needs it. */
import { setImmediate } from 'node:timers/promises'
import { isUnderWay } from '@shared/procedure/results'
import { formatIso } from '@shared/time/utc'
import type { ProcedureRun } from '../../ground/procedures/run'
import type { Rehearsal } from '../../rehearsal/rehearsal'

/** Between slices the archive is written, progress is shown, and a signal can be heard. */
const SLICE_MS = 250
/** A long run is known for one early, before this thread has compiled a simulator that another is to fly. */
const FIRST_SLICE_MS = 40
/** Reading the wall clock costs a fair share of a cycle. */
const CYCLES_PER_LOOK = 128

export async function runFlatOut(
  rehearsal: Rehearsal,
  run: ProcedureRun,
  afterSlice: () => void | Promise<void>,
): Promise<void> {
  // A last command sent with NOWAIT must still leave, and the report must say what became of it.
  const hasWork = (): boolean =>
    isUnderWay(run.status) || run.awaitsNews || rehearsal.ground.commanding.hasQueued
  const canGoOn = (): boolean => hasWork() && rehearsal.timeS < rehearsal.farEnd.endS
  for (let sliceMs = FIRST_SLICE_MS; canGoOn(); sliceMs = SLICE_MS) {
    const endMs = performance.now() + sliceMs
    for (let cycle = 1; canGoOn() && (cycle % CYCLES_PER_LOOK > 0 || performance.now() < endMs); cycle++) {
      rehearsal.step()
    }
    rehearsal.flush()
    await afterSlice()
    await setImmediate()
  }
  run.abandon(`the trajectory ends at ${formatIso(rehearsal.timeS)}`)
}
