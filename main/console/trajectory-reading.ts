/** Reads a trajectory file on a thread of its own, so that the console flies on, and under caps on memory and time. */
import { Worker } from 'node:worker_threads'
import { InputError } from '@shared/input/errors'
import type { WorkerNews } from './trajectory-worker'
import type { OnProgress, ReadTable } from '../navigation/trajectories/state-table'

/** Each is several times what the largest file takes. */
const MAX_HEAP_MB = 1500
const MAX_READING_S = 120

export class ReadingCancelled extends InputError {}

export interface Reading {
  signal?: AbortSignal
  onProgress?: OnProgress
}

/** The pieces are handed over, and are of no use afterwards. */
export async function readTrajectoryAside(
  name: string,
  pieces: Uint8Array[],
  { signal, onProgress }: Reading = {},
): Promise<ReadTable> {
  const refusal = (reason: string): InputError => new InputError(reason, { file: name })
  const cancelled = new ReadingCancelled('the reading was cancelled', { file: name })
  const { default: source } = await import('./trajectory-worker?workerSource')
  if (signal?.aborted) throw cancelled
  // A small Buffer shares its memory with others, and must be copied.
  const owned = pieces.filter((piece) => piece.byteLength === piece.buffer.byteLength)
  const worker = new Worker(source, {
    eval: true,
    execArgv: [],
    workerData: { name, pieces },
    transferList: [...new Set(owned.map(({ buffer }) => buffer as ArrayBuffer))],
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  })
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise((resolve, reject) => {
      timer = setTimeout(
        () => reject(refusal(`it could not be read in ${MAX_READING_S} s`)),
        MAX_READING_S * 1000,
      )
      signal?.addEventListener('abort', () => reject(cancelled), { once: true })
      worker.on('message', (news: WorkerNews) => {
        if ('share' in news) onProgress?.(news.share)
        else if ('table' in news) resolve(news.table)
        else reject(new InputError(news.reason, news.place))
      })
      worker.on('error', (error: NodeJS.ErrnoException) => {
        const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY'
        reject(isFull ? refusal(`it could not be read in ${MAX_HEAP_MB} MB of memory`) : error)
      })
    })
  } finally {
    clearTimeout(timer)
    worker.removeAllListeners('message')
    void worker.terminate()
  }
}
