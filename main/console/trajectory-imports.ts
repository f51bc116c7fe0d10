/** Trajectory files on their way from the scenario picker. They come in pieces, since one message is small. */
import { MAX_TRAJECTORY_BYTES, type TrajectoryProgress, type TrajectorySummary } from '@shared/api/exchange'
import { InputError } from '@shared/input/errors'
import { spansOf, suggestedStartS } from '../navigation/trajectories/flown'
import { PieceUpload } from './piece-upload'
import { readTrajectoryAside } from './trajectory-reading'
import { ROW_LENGTH, type StateTable } from '../navigation/trajectories/state-table'

/** It holds one upload, one reading and one trajectory at most, which bounds its memory. */
export class TrajectoryImports {
  readonly upload = new PieceUpload('trajectory', MAX_TRAJECTORY_BYTES)
  private imported: { id: string; table: StateTable } | null = null
  private reading: (TrajectoryProgress & { controller: AbortController }) | null = null

  get progress(): TrajectoryProgress | null {
    return this.reading && { id: this.reading.id, share: this.reading.share }
  }

  async read(id: string): Promise<TrajectorySummary> {
    const upload = this.upload.take(id)
    this.reading?.controller.abort()
    const reading = (this.reading = { id, share: 0, controller: new AbortController() })
    const { name, segments, frames, warnings } = await readTrajectoryAside(upload.name, upload.pieces, {
      signal: reading.controller.signal,
      onProgress: (share) => (reading.share = share),
    }).finally(() => {
      if (this.reading === reading) this.reading = null
    })
    const table = { name, segments }
    this.imported = { id, table }
    const spans = spansOf(table)
    return {
      id,
      name,
      startS: Math.min(...spans.map(({ startS }) => startS)),
      endS: Math.max(...spans.map(({ endS }) => endS)),
      suggestedStartS: suggestedStartS(table),
      rowCount: segments.reduce((count, { rows }) => count + rows.length / ROW_LENGTH, 0),
      segmentCount: segments.length,
      centres: [...new Set(segments.map(({ centre }) => centre))],
      frames,
      warnings,
    }
  }

  cancel(id: string): void {
    this.upload.cancel(id)
    if (this.reading?.id === id) this.reading.controller.abort()
  }

  table(id: string): StateTable {
    if (this.imported?.id === id) return this.imported.table
    throw new InputError('that trajectory is no longer loaded; choose its file again')
  }
}
