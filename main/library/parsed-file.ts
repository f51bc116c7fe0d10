import { attempt, type Attempt } from '@shared/input/errors'
import { isSame, readIfThere, signatureOf, statusOf } from './disk'

/** FAT keeps times to two seconds, so a file that is newer than this could change again unseen. */
const COARSEST_CLOCK_MS = 2000

/** What a file holds now. It is parsed again only when it has changed, so a view may ask ten times a second. */
export class ParsedFile<Content> {
  private last: { signature: string | null; bytes: Buffer | null; parsed: Attempt<Content> } | null = null

  /** `parse` is given null while there is no such file. */
  constructor(
    private readonly path: string,
    private readonly parse: (bytes: Buffer | null) => Content,
    private readonly maxBytes = Infinity,
  ) {}

  get now(): Attempt<Content> {
    const { last } = this
    const status = statusOf(this.path)
    if (last?.signature === signatureOf(status)) return last.parsed
    const isSettled = !status || Math.abs(Date.now() - status.ctimeMs) > COARSEST_CLOCK_MS
    const { value: bytes, error } = attempt(() => readIfThere(this.path, this.maxBytes))
    if (error) return { error }
    const parsed = last && isSame(last.bytes, bytes) ? last.parsed : attempt(() => this.parse(bytes))
    this.last = { signature: isSettled ? signatureOf(status) : null, bytes, parsed }
    return parsed
  }
}
