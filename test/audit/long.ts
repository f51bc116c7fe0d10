/** The long audit, as `npm run audit` starts it. Each further core runs this file as a worker. */
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { Command, InvalidArgumentError } from 'commander'
import { audit } from './audit'
import { auditSeed, describeBatch, describeFailure, joinBatches, type Batch } from './batch'
import { generate } from './scripts/generate'
import { generateWithTracks } from './scripts/tracks'

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.')
  return Number(text)
}

const generatorOf = (tracks: unknown) => (tracks ? generateWithTracks : generate)
const auditSeeds = (seeds: number[], tracks: unknown): Batch =>
  joinBatches(seeds.map((seed) => auditSeed(seed, generatorOf(tracks))))

function auditFile(path: string): boolean {
  const lines = readFileSync(path, 'utf8').split('\n')
  const { falseClaims } = audit(lines.map((line) => line.trim()).filter((line) => /^[^#]/.test(line)))
  for (const [kind, why] of falseClaims) console.log(`FALSE  ${kind}: ${why}`)
  if (falseClaims.size === 0) console.log('No claim is false.')
  return falseClaims.size === 0
}

async function auditMany(
  options: Record<'seed' | 'count' | 'cores' | 'cases', number> & Record<string, unknown>,
) {
  const seeds = Array.from({ length: options.count }, (_, at) => options.seed + at)
  const cores = Math.max(1, options.cores)
  const [own = [], ...others] = Array.from({ length: cores }, (_, core) =>
    seeds.filter((seed) => seed % cores === core),
  )
  const workers = others.map((share) =>
    once(
      new Worker(new URL(import.meta.url), { workerData: { seeds: share, tracks: options.tracks } }),
      'message',
    ),
  )
  const batch = joinBatches([auditSeeds(own, options.tracks), ...(await Promise.all(workers)).flat()])
  const { user, system } = process.cpuUsage()
  console.log(`${describeBatch(batch)}\nThat took ${Math.round((user + system) / 1e6)} s of processor time.`)
  if (options.verbose)
    for (const [kind, count] of Object.entries(batch.judged).sort()) console.log(count, kind)
  for (const [kind, failed] of Object.entries(batch.failures)) {
    if (!new RegExp(String(options.only)).test(kind)) continue
    for (const seed of failed.toSorted((one, other) => one - other).slice(0, options.cases))
      console.log(`\n${describeFailure(kind, seed, generatorOf(options.tracks))}`)
  }
  return Object.keys(batch.failures).length === 0
}

async function main(): Promise<void> {
  const options = new Command('npm run audit --')
    .option('--count <n>', 'how many rehearsals', wholeNumber, 10_000)
    .option('--seed <n>', 'the first seed', wholeNumber, 1)
    .option('--cores <n>', 'how many cores to use', wholeNumber, availableParallelism())
    .option('--cases <n>', 'how many failures of each kind to shrink', wholeNumber, 1)
    .option('--only <pattern>', 'shrink only the kinds that match', '')
    .option('--tracks', 'make up rehearsals with tracks')
    .option('--script <file>', 'audit this script alone')
    .option('--print', "print the first seed's script")
    .option('--verbose', 'say how many claims of each kind were judged')
    .parse()
    .opts<Parameters<typeof auditMany>[0]>()
  if (options.print) return console.log(generatorOf(options.tracks)(options.seed).join('\n'))
  const isSound = options.script ? auditFile(String(options.script)) : await auditMany(options)
  process.exitCode = isSound ? 0 : 1
}

if (isMainThread) await main()
else parentPort?.postMessage(auditSeeds(workerData.seeds, workerData.tracks))
