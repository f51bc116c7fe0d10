import { basename } from 'node:path'
import { rehearsalsApi } from '@shared/api/methods/rehearsals'
import { InputError } from '@shared/input/errors'
import type { Sliced } from '@shared/input/sliced'
import { implement } from './feature'

export const feature = implement(rehearsalsApi, (desk) => {
  const { library } = desk
  const isInHand = (id: string): boolean => id === basename(desk.archive.path)

  function* opening(id: string, replay: boolean): Sliced<void> {
    if (!isInHand(id)) {
      if (desk.rehearsal.isConnected) {
        throw new InputError(
          'this console is connected to another system; open the rehearsal in one that is not',
        )
      }
      yield* desk.reopening(library.pathOf(id))
    }
    if (replay) desk.replayAt(Math.min(desk.rehearsal.scenario.startS, desk.rehearsal.timeS))
  }

  function rename(id: string, name: string): void {
    if (!isInHand(id)) return library.rename(id, name)
    desk.archive.rename(name)
    desk.requireSaved()
  }

  return {
    methods: {
      'rehearsals.list': () => ({
        folder: library.folder,
        entries: library.list(desk.history.archive),
      }),
      'rehearsals.open': ({ id, replay }) => desk.longWork.run('Opening the rehearsal', opening(id, replay)),
      'rehearsals.rename': ({ id, name }) => {
        rename(id, name)
        if (desk.resumeOffer?.id === id && desk.resumeOffer.details) desk.resumeOffer.details.name = name
      },
      'rehearsals.delete': ({ id }) => {
        if (isInHand(id)) throw new InputError('this rehearsal is in hand; start or resume another first')
        library.remove(id)
        if (desk.resumeOffer?.id === id) desk.resumeOffer = null
      },
      'rehearsals.returnTo': ({ attempt }) => desk.returnTo(attempt),
      'rehearsals.declineOffer': () => {
        desk.resumeOffer = null
      },
    },
    topics: {
      resumeOffer() {
        const { simulation, ground } = desk.rehearsal
        return simulation && ground.commanding.records.length === 0 ? desk.resumeOffer : null
      },
    },
  }
})
