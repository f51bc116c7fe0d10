/** Sliced work that reads the ground must see one moment of it, or it could pass what no moment would. */
import { isDeepStrictEqual } from 'node:util'
import { InputError } from '@shared/input/errors'
import { atOnce, type Sliced } from '@shared/input/sliced'
import { Ground } from '../ground/ground'
import { NO_JOURNAL } from '../ground/journal'
import type { MissionConsole } from './console'

const MOST_TRIES = 3

/** A copy that nothing moves on. */
export function stillGround({ viewed, rehearsal }: MissionConsole, ground = viewed): Ground {
  return new Ground(ground.snapshot(), NO_JOURNAL, rehearsal.trajectory, rehearsal.scenario)
}

/**
 * For a verdict that is acted on, which must be true of the live ground when this returns. The simulator's clock waits,
 * and an input starts the work again. Another system does not wait, so there it is done at once.
 */
export function* judgingLive<Result>(
  desk: MissionConsole,
  judging: (ground: Ground) => Sliced<Result>,
): Sliced<Result> {
  const rehearsal = desk.live()
  const { ground } = rehearsal
  const goOn = desk.pacer.wait()
  try {
    for (let tries = 0; rehearsal.simulation && tries < MOST_TRIES; tries++) {
      const before = ground.snapshot()
      const result = yield* judging(stillGround(desk))
      if (desk.live() !== rehearsal) throw new InputError('the rehearsal was rewound or replaced meanwhile')
      if (isDeepStrictEqual(ground.snapshot(), before)) return result
    }
    return atOnce(judging(ground))
  } finally {
    goOn()
  }
}
