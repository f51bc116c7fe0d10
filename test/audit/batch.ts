/** Audits many seeds, and says what was found. */
import { audit, type Counts } from './audit'
import { generate } from './scripts/generate'
import { shrink } from './scripts/shrink'

export interface Batch {
  rehearsals: number
  judged: Counts
  counts: Counts
  /** For each kind of false claim, the seeds that had one. */
  failures: Record<string, number[]>
}

function addTo(sums: Counts, counts: Counts): void {
  for (const [name, count] of Object.entries(counts)) sums[name] = (sums[name] ?? 0) + count
}

export function joinBatches(batches: Batch[]): Batch {
  const all: Batch = { rehearsals: 0, judged: {}, counts: {}, failures: {} }
  for (const { rehearsals, judged, counts, failures } of batches) {
    all.rehearsals += rehearsals
    addTo(all.judged, judged)
    addTo(all.counts, counts)
    for (const [kind, seeds] of Object.entries(failures)) (all.failures[kind] ??= []).push(...seeds)
  }
  return all
}

export function auditSeed(seed: number, scriptOf = generate): Batch {
  const { falseClaims, judged, counts } = audit(scriptOf(seed))
  const failures = Object.fromEntries([...falseClaims.keys()].map((kind) => [kind, [seed]]))
  return { rehearsals: 1, judged, counts, failures }
}

/** The seed, the shortest script that fails in the same way, and what is false in that. */
export function describeFailure(kind: string, seed: number, scriptOf = generate): string {
  const script = shrink(scriptOf(seed), (candidate) => audit(candidate).falseClaims.has(kind))
  const why = audit(script).falseClaims.get(kind)
  return [`# Seed ${seed} fails "${kind}": ${why?.replaceAll('\n', '\n# ')}`, ...script].join('\n')
}

const sum = (counts: Counts) => Object.values(counts).reduce((total, count) => total + count, 0)

export function describeBatch({ rehearsals, judged, counts, failures }: Batch): string {
  const unknown = (weather: string) => {
    const [all = 0, open = 0] = [counts[`${weather} commands`], counts[`${weather} commands left unknown`]]
    return `${open} of ${all} (${((100 * open) / (all || 1)).toFixed(1)}%)`
  }
  const failed = new Set(Object.values(failures).flat()).size
  return [
    `${rehearsals} rehearsals, ${counts.seconds} seconds, ${sum(judged)} claims judged; ${failed} rehearsals failed.`,
    `Commands left unknown: ${unknown('calm')} with lock held and no fault, and ${unknown('troubled')} otherwise.`,
    ...Object.entries(counts)
      .filter(([name]) => name.startsWith('lines refused'))
      .map(([name, count]) => `${count} ${name}`),
    ...Object.entries(failures).map(([kind, seeds]) => {
      const first = seeds.toSorted((one, other) => one - other).slice(0, 8)
      return `FALSE  ${kind}: in ${seeds.length}; seeds ${first.join(' ')}`
    }),
  ].join('\n')
}
