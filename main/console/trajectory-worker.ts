/** The thread on which `readTrajectoryAside` reads one file. */
import { parentPort, workerData } from 'node:worker_threads'
import { attempt, type InputPlace } from '@shared/input/errors'
import { readTrajectoryFile } from '../navigation/trajectories/read'
import type { ReadTable } from '../navigation/trajectories/state-table'

export type WorkerNews = { share: number } | { table: ReadTable } | { reason: string; place: InputPlace }

const tell = (news: WorkerNews, moved: ArrayBuffer[] = []): void => parentPort?.postMessage(news, moved)

const { name, pieces } = workerData as { name: string; pieces: Uint8Array[] }
const { value: table, error } = attempt(() =>
  readTrajectoryFile(
    { name, bytes: pieces.length === 1 ? (pieces.pop() as Uint8Array) : Buffer.concat(pieces.splice(0)) },
    (share) => tell({ share }),
  ),
)
if (error) tell({ reason: error.reason, place: error.place })
else
  tell(
    { table },
    table.segments.map(({ rows }) => rows.buffer as ArrayBuffer),
  )
