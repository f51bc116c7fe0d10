import { Ground, newGround } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { shippedScenario } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import { decodeTelemetry, encodeTelemetry, identifyTelemetry } from '@shared/packets/telemetry-packet'
import type { LinkKind } from '@shared/physics/link'

type Kind = 'STATION' | 'HOUSEKEEPING'
export const LIGHT_TIME_S = 10

const simulation = new Simulation(shippedScenario())
const heard = Array.from({ length: 10 }, () => simulation.step()).flat()
const newest = (kind: Kind) =>
  decodeTelemetry(kind, heard.findLast((packet) => identifyTelemetry(packet).name === kind) as Uint8Array)
const NOMINAL = { STATION: newest('STATION'), HOUSEKEEPING: newest('HOUSEKEEPING') }

/** A ground that is fed the commissioning scenario's packets, with some values changed. */
export function fedGround(link: LinkKind = 'instant', startS = 0, afterCycle = () => {}) {
  const ground = new Ground(newGround(startS, link), NO_JOURNAL)
  const range = link === 'real' ? { DSN_LIGHT_TIME: LIGHT_TIME_S } : {}
  function feed(seconds: number, change: object = {}, kinds: Kind[] = ['STATION', 'HOUSEKEEPING']) {
    for (let cycle = 0; cycle < seconds; cycle++) {
      ground.beginCycle()
      const packets = kinds.map((kind) => {
        const madeS = ground.timeS - (link === 'real' && kind === 'HOUSEKEEPING' ? LIGHT_TIME_S : 0)
        return encodeTelemetry(kind, {}, madeS, { ...NOMINAL[kind], ...range, ...change } as never)
      })
      ground.endCycle(packets)
      afterCycle()
    }
  }
  return { ground, feed }
}
