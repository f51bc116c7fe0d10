import { seededRandom, uniform } from '@main/spacecraft/random'

/** Apart from the simulation's and the drills' streams. */
const STREAM = 200

export function diceOf(seed: number) {
  const random = seededRandom(seed, STREAM)
  const between = (from: number, to: number) => from + Math.floor(uniform(random) * (to - from + 1))
  return {
    between,
    chance: (share: number) => uniform(random) < share,
    pick: <Item>(...items: Item[]) => items[between(0, items.length - 1)] as Item,
    weighted<Item>(items: readonly (readonly [weight: number, item: Item])[]): Item {
      let left = uniform(random) * items.reduce((sum, [weight]) => sum + weight, 0)
      return (items.find(([weight]) => (left -= weight) < 0) ?? items[0])?.[1] as Item
    },
  }
}

export type Dice = ReturnType<typeof diceOf>
