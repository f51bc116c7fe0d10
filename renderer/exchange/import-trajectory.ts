import { MAX_TRAJECTORY_BYTES, type TrajectoryProgress, type TrajectorySummary } from '@shared/api/exchange'
import { MAX_FILE_BYTES } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import { call } from '../api/connection'
import { piecesOf } from './pieces'

/** Sends a file to the core in pieces, and has it read. Null if it was cancelled. */
export async function importTrajectory(
  file: File,
  signal?: AbortSignal,
  onSent?: (progress: TrajectoryProgress) => void,
): Promise<TrajectorySummary | null> {
  const { name, size } = file
  if (size === 0) throw new InputError('the file is empty', { file: name })
  if (size > MAX_TRAJECTORY_BYTES) {
    throw new InputError(`the file is too large; it may be ${MAX_TRAJECTORY_BYTES / 1e6} MB at most`, {
      file: name,
    })
  }
  const id = crypto.randomUUID()
  // If the core cannot be reached, there is nothing left to cancel.
  const cancel = (): void => void call('exchange.cancelTrajectory', { id }).catch(() => undefined)
  signal?.addEventListener('abort', cancel)
  try {
    for await (const piece of piecesOf(file)) {
      if (signal?.aborted) return null
      await call('exchange.sendTrajectory', { id, ...piece })
      onSent?.({ id, share: Math.min(1, (piece.offset + MAX_FILE_BYTES) / size) })
    }
    // If the reading ends before a cancel arrives, its trajectory has replaced the last one, and so is given.
    return await call('exchange.readTrajectory', { id })
  } catch (error) {
    if (signal?.aborted) return null
    throw error
  } finally {
    signal?.removeEventListener('abort', cancel)
  }
}
