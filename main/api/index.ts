import type { MissionConsole } from '../console/console'
import type { Api, Feature } from './feature'

/** Every other file here is a feature. What one needs beside its own file goes in a folder. */
const FEATURES = import.meta.glob<Feature>(['./*.ts', '!./feature.ts', '!./server.ts'], {
  import: 'feature',
  eager: true,
})

export function createApi(desk: MissionConsole): Api {
  const parts = Object.values(FEATURES).map((feature) => feature(desk))
  return {
    methods: new Map(parts.flatMap(({ methods }) => [...methods])),
    topics: new Map(parts.flatMap(({ topics }) => [...topics])),
  }
}
