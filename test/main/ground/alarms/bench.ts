import type { LinkKind } from '@shared/physics/link'
import { fedGround } from '../../../support/fed-ground'

/** It stands at second 1, with one set of packets received. */
export function bench(link: LinkKind = 'instant', first: object = {}) {
  const { ground, feed } = fedGround(link)
  feed(1, first)
  return {
    ground,
    feed,
    standing: () => ground.alarms.standing,
    find: (name: string) => ground.alarms.standing.find((alarm) => alarm.name === name),
    acknowledge: (name: string) => ground.apply({ kind: 'alarm', action: 'acknowledge', name } as never),
    shelve: (name: string, durationS: number) =>
      ground.apply({ kind: 'alarm', action: 'shelve', name, durationS } as never),
  }
}
