import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import type { Command } from 'commander'
import { describeImport } from '@shared/api/exchange'
import { InputError } from '@shared/input/errors'
import { LINK_KINDS } from '@shared/physics/link'
import { requireName } from '@shared/text/names'
import { claimPath } from '../../../archive/archive-file'
import { importingPackets } from '../../../rehearsal/import-packets'
import { hearingStop, statusAfter } from '../ending'
import { usingPath } from '../files'
import { withProgress } from '../progress'

const PIECE_BYTES = 1 << 20

export function register(program: Command): void {
  program
    .command('import')
    .description('make an archive from a file of telemetry packets')
    .argument('<packets>', 'CCSDS packets end to end, as `export --packets` writes them')
    .requiredOption('-o, --output <archive>', 'write this archive, which must not exist yet')
    .option('--link <kind>', `${LINK_KINDS.join(', ')}; by default, what the packets show`)
    .action(importFile)
}

/** No further than `sizeBytes`, so that both readings of a file that is still growing agree. */
function* piecesOf(path: string, sizeBytes: number): Generator<Uint8Array> {
  const handle = usingPath(path, () => openSync(path, 'r'))
  try {
    for (let left = sizeBytes; left > 0;) {
      const piece = new Uint8Array(Math.min(PIECE_BYTES, left))
      const count = usingPath(path, () => readSync(handle, piece))
      if (count === 0) return
      left -= count
      yield piece.subarray(0, count)
    }
  } finally {
    closeSync(handle)
  }
}

async function importFile(path: string, flags: { output: string; link?: string }): Promise<void> {
  const link = flags.link === undefined ? undefined : requireName(flags.link, LINK_KINDS, 'link')
  const status = usingPath(path, () => statSync(path))
  if (status.isDirectory()) throw new InputError('this is a folder, not a file', { file: path })
  if (!status.isFile())
    throw new InputError('this is not a file; save the packets in one first', { file: path })
  // Before the long reading, not after it.
  claimPath(flags.output).release()
  const source = { name: basename(path), sizeBytes: status.size, pieces: () => piecesOf(path, status.size) }
  await hearingStop(async (signal) => {
    try {
      const summary = await withProgress(
        'Importing the packets',
        importingPackets(source, flags.output, link),
        signal,
      )
      for (const warning of summary.warnings) console.error(`warning: ${warning}`)
      console.log(describeImport(summary))
    } catch (error) {
      if (!signal.aborted) throw error
      console.error('The import was stopped, and no archive was written.')
      process.exitCode = statusAfter(signal.reason)
    }
  })
}
