import { scenariosApi } from '@shared/api/methods/scenarios'
import { InputError } from '@shared/input/errors'
import { toUserFile } from '../library/companions'
import { readScenarioFile, SHIPPED_SCENARIOS } from '../simulation/scenarios'
import { MESSENGER } from '../navigation/messenger'
import { timelineOf } from '../world/timeline'
import { importedTrajectory } from './exchange'
import { implement } from './feature'

export const feature = implement(scenariosApi, (desk) => ({
  methods: {
    'scenarios.list': () => SHIPPED_SCENARIOS,
    'scenarios.read': ({ file }) => readScenarioFile(toUserFile(file)),
    'scenarios.start': (asked) => {
      if (desk.rehearsal.isConnected)
        throw new InputError(
          'this console is connected to another system; start it without --connect to rehearse',
        )
      desk.start(asked.scenario, importedTrajectory(desk, asked.trajectoryId, asked.scenario.startS))
      // At the last rehearsal's speed, hours of this one could pass before the operator had looked.
      desk.pacer.speed = 1
    },
    'scenarios.timeline': (asked) =>
      timelineOf(importedTrajectory(desk, asked.trajectoryId, asked.aroundS) ?? MESSENGER, asked.station),
  },
  topics: {},
}))
