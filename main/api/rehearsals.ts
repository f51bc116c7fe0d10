import { basename } from 'node:path'
import { z } from 'zod'
import { MAX_NAME_LENGTH, type RehearsalsApi } from '@shared/api/archive'
import { InputError } from '@shared/input/errors'
import type { MissionConsole } from '../console/console'
import { method, noParams, type Feature } from './feature'

const id = z.string().max(255)
const name = z
  .string()
  .trim()
  .min(1, 'a name cannot be empty')
  .max(MAX_NAME_LENGTH, `a name holds ${MAX_NAME_LENGTH} characters at most`)

export function rehearsalsFeature(desk: MissionConsole): Feature<RehearsalsApi> {
  const { library } = desk
  const isInHand = (id: string): boolean => id === basename(desk.archive.path)

  function open(id: string, replay: boolean): void {
    if (!isInHand(id)) {
      if (desk.rehearsal.isConnected) {
        throw new InputError(
          'this console is connected to another system; open the rehearsal in one that is not',
        )
      }
      desk.reopen(library.pathOf(id))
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
      'rehearsals.list': method(noParams, () => ({
        folder: library.folder,
        entries: library.list(desk.history.archive),
      })),
      'rehearsals.open': method(z.object({ id, replay: z.boolean() }), ({ id, replay }) => open(id, replay)),
      'rehearsals.rename': method(z.object({ id, name }), ({ id, name }) => {
        rename(id, name)
        if (desk.resumeOffer?.id === id && desk.resumeOffer.details) desk.resumeOffer.details.name = name
      }),
      'rehearsals.delete': method(z.object({ id }), ({ id }) => {
        if (isInHand(id)) throw new InputError('this rehearsal is in hand; start or resume another first')
        library.remove(id)
        if (desk.resumeOffer?.id === id) desk.resumeOffer = null
      }),
      'rehearsals.returnTo': method(z.object({ attempt: z.int() }), ({ attempt }) => desk.returnTo(attempt)),
      'rehearsals.declineOffer': method(noParams, () => {
        desk.resumeOffer = null
      }),
    },
    topics: {
      resumeOffer() {
        const { simulation, ground } = desk.rehearsal
        return simulation && ground.commanding.records.length === 0 ? desk.resumeOffer : null
      },
    },
  }
}
