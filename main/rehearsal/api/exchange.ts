import { z } from 'zod'
import type { ExchangeApi } from '@shared/api/exchange'
import { trajectoryAt } from '../../world/trajectories/flown'
import type { Trajectory } from '../../world/trajectory'
import type { MissionConsole } from '../console'
import { TrajectoryImports } from '../trajectory-imports'
import { fileParam, method, type Feature } from './feature'

const importsByDesk = new WeakMap<MissionConsole, TrajectoryImports>()

function importsOf(desk: MissionConsole): TrajectoryImports {
  const imports = importsByDesk.get(desk) ?? new TrajectoryImports()
  importsByDesk.set(desk, imports)
  return imports
}

/** The unbroken stretch that holds `startS`, or the first. No id stands for MESSENGER's own path. */
export function importedTrajectory(
  desk: MissionConsole,
  id?: string | null,
  startS?: number,
): Trajectory | undefined {
  return id ? trajectoryAt(importsOf(desk).table(id), startS) : undefined
}

const id = z.string().min(1).max(64)

export function exchangeFeature(desk: MissionConsole): Feature<ExchangeApi> {
  return {
    methods: {
      'exchange.sendTrajectory': method(
        z.object({ id, offset: z.int().min(0), file: fileParam }),
        (piece) => {
          importsOf(desk).append(piece.id, piece.offset, piece.file)
          return null
        },
      ),
      'exchange.readTrajectory': method(z.object({ id }), (upload) => importsOf(desk).read(upload.id)),
    },
    topics: {},
  }
}
