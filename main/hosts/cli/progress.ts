/** Long work where there is no page to show it. Only a terminal is shown progress, on standard error. */
import type { Sliced } from '@shared/input/sliced'
import { LongWork } from '../../console/long-work'

const CLEAR_LINE = '\r\x1b[K'

export function showProgress(title: string, share: number): void {
  if (process.stderr.isTTY) process.stderr.write(`${CLEAR_LINE}${title}: ${Math.floor(100 * share)}%`)
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
}

export function withProgress<Result>(
  title: string,
  work: Sliced<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const longWork: LongWork = new LongWork(() => {
    const [progress] = longWork.underWay
    if (progress) showProgress(title, progress.share)
    else clearProgress()
  })
  signal?.addEventListener('abort', () => longWork.drop('it was interrupted'), { once: true })
  return longWork.run(title, work)
}
