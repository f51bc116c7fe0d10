/** Flies one script before the judges. */
import type { Claims } from './claims'
import { fly, type Onlooker } from './ground/flight'
import { JUDGES } from './judges'
import { isCalm, isUndecided } from './judges/definite'
import type { Court, Judge } from './judges/judge'
import { isAsScheduled } from './judges/silence'
import { Heard } from './truth/heard'
import { Truth, type Sent } from './truth/truth'

export type Counts = Record<string, number>

export interface Findings {
  /** The first false claim of each kind. */
  falseClaims: Map<string, string>
  /** How many claims of each kind were judged. */
  judged: Counts
  counts: Counts
}

/** After the script: in housekeeping periods for calm and for trouble, and in seconds for work under way. */
const PATIENCE = { calmPeriods: 600, troubledPeriods: 12, troubledS: 60, busyS: 900 }

export function audit(script: string[], judges = JUDGES): Findings {
  const findings: Findings = { falseClaims: new Map(), judged: {}, counts: {} }
  const [truth, heard] = [new Truth(), new Heard()]
  const packets = new Map<number, Sent>()
  let court: Court
  let sitting: ReturnType<Judge>[] = []
  let quietS = 0

  const count = (what: string) => void (findings.counts[what] = (findings.counts[what] ?? 0) + 1)

  function hold(kind: string, isTrue: unknown, why: () => string): void {
    findings.judged[kind] = (findings.judged[kind] ?? 0) + 1
    if (!isTrue && !findings.falseClaims.has(kind))
      findings.falseClaims.set(kind, `at ${court.when(truth.now.timeS)}, ${why()}`)
  }

  /** Records and packets leave in the same order, so equal bytes are told apart. */
  function pairPackets({ changedCommands }: Claims): void {
    const launched = [...changedCommands].filter(({ id, flight }) => flight && !packets.has(id))
    if (launched.length === 0) return
    const left = truth.sent.filter(({ leftS }) => leftS === truth.now.timeS)
    for (const { id, flight } of launched.sort((one, other) => one.id - other.id)) {
      const at = left.findIndex(({ hex }) => hex === flight?.hex.toLowerCase())
      hold('command radiated', at >= 0, () => `command ${id} is said to have left, and no such packet did`)
      if (at >= 0) packets.set(id, left.splice(at, 1)[0] as Sent)
    }
  }

  const onlooker: Onlooker = {
    watch(simulation, claims, startS) {
      truth.watch(simulation)
      heard.watch(simulation)
      for (const [id, { leftS }] of packets) if (leftS > simulation.timeS) packets.delete(id)
      const when = (timeS?: number | null) => `${Number(timeS) - startS} s`
      court = { claims, truth, heard, hold, count, when, sentOf: ({ id }) => packets.get(id) }
      sitting = judges.map((judge) => judge(court))
    },
    look() {
      if (court.claims.changedCommands.size > 0) pairPackets(court.claims)
      for (const judge of sitting) judge.everySecond?.()
      count('seconds')
    },
    wantsMore(isBusy, waitedS) {
      const { timeS, XPDR_RATE } = truth.now
      const { kind, up, down } = truth.state.link
      const periodS = kind === 'hardline' ? 1 : Math.ceil(2000 / XPDR_RATE)
      const newsS = down.length + 2 * periodS + 12
      const isDue = truth.state.craft.timeTags.tags.some((tag) => tag.timeS < timeS + 400)
      // A dish that was down must sweep again.
      const isSweeping = truth.state.network?.carrier.phase === 'SWEEP'
      if (timeS < truth.steadyS || isSweeping) {
        quietS = 0
        return true
      }
      if (isDue || up.length > 0) quietS = 0
      const lastDeedS = truth.deeds.at(-1)?.timeS ?? 0
      if (quietS++ < newsS || timeS < lastDeedS + newsS) {
        // A slow link may still be bringing down news when a far time tag falls due.
        const longestS = 50 * newsS + PATIENCE.busyS + (isCalm(truth) ? PATIENCE.calmPeriods * periodS : 0)
        return waitedS < longestS || timeS < truth.steadyS + 50 * newsS
      }
      // Looking through every command each second would cost more than the cycle.
      if (quietS % 10 !== 0) return true
      if (!isBusy && ![...court.claims.commands.values()].some((record) => isUndecided(court, record)))
        return false
      if (isCalm(truth) || (truth.state.network && isAsScheduled(truth)))
        return quietS < newsS + PATIENCE.calmPeriods * periodS + PATIENCE.busyS
      return (
        quietS < newsS + PATIENCE.troubledPeriods * periodS + (isBusy ? PATIENCE.busyS : PATIENCE.troubledS)
      )
    },
    refused: (reason) => count(`lines refused: ${reason}`),
    end: () => sitting.forEach((judge) => judge.atEnd?.()),
  }

  try {
    fly(script, onlooker)
  } catch (error) {
    findings.falseClaims.set(
      'no crash',
      (error as Error).stack?.split('\n').slice(0, 4).join('\n') ?? String(error),
    )
  }
  return findings
}
