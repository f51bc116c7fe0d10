/** Samples as server-sent events. The console never waits for the client, and holds only so much for it. */
import type { ServerResponse } from 'node:http'
import { formatIso } from '@shared/time/utc'
import { Sampler } from '../../api/scripting/samples'
import type { Column } from '../../archive/queries/export'
import type { MissionConsole } from '../../console/console'

export const MAX_BACKLOG_BYTES = 1_000_000

const event = (name: string, data: object): string => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`

export function streamSamples(
  desk: MissionConsole,
  columns: readonly Column[],
  response: ServerResponse,
  gone: AbortSignal,
): void {
  const sampler = new Sampler(columns)
  /** Gathered over one slice of cycles, and written together. */
  let unwritten = ''
  /** What the client has not been told, since it is behind. */
  let missed = 0
  let restart: string | null = null

  const isBehind = (): boolean => response.writableLength + unwritten.length > MAX_BACKLOG_BYTES

  function write(): void {
    if (!gone.aborted) response.write(unwritten)
    unwritten = ''
  }

  function add(text: string): void {
    if (unwritten === '') queueMicrotask(write)
    unwritten += text
  }

  function catchUp(): void {
    if (missed > 0) add(event('missed', { missed }))
    if (restart !== null) add(restart)
    missed = 0
    restart = null
  }

  function tap(packets: Uint8Array[]): void {
    for (const row of sampler.rowsAfter(desk.rehearsal.ground, packets)) {
      // Once behind, it gets nothing until it has read all, so that it has one gap and not many.
      if (missed > 0 || restart !== null || isBehind()) missed++
      else add(`data: ${JSON.stringify(row)}\n\n`)
    }
  }

  function restarted(): void {
    restart = event('restarted', { restarted: formatIso(desk.rehearsal.timeS) })
    if (missed === 0 && !isBehind()) catchUp()
  }

  response.writeHead(200, { 'Content-Type': 'text/event-stream; charset=utf-8', 'Cache-Control': 'no-store' })
  response.on('drain', catchUp).flushHeaders()
  desk.telemetryTaps.add(tap)
  desk.historyWatchers.add(restarted)
  gone.addEventListener('abort', () => {
    desk.telemetryTaps.delete(tap)
    desk.historyWatchers.delete(restarted)
  })
}
