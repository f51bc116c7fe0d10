import type { Feature } from './parts'

const found = import.meta.glob<Feature>('../*/feature.ts', { import: 'feature', eager: true })

export const FEATURES: Feature[] = Object.values(found)

export function partsOf<Item extends { order: number }>(
  pick: (feature: Feature) => Item[] | undefined,
): Item[] {
  return FEATURES.flatMap((feature) => pick(feature) ?? []).sort((a, b) => a.order - b.order)
}
