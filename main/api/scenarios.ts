import { z } from 'zod'
import type { ScenariosApi } from '@shared/api/scenarios'
import { InputError } from '@shared/input/errors'
import { SUN_AXES } from '@shared/dictionary/hardware'
import { LINK_KINDS } from '@shared/physics/link'
import { MAX_RATE_BPS, MIN_RATE_BPS, STATION_NAMES } from '@shared/physics/link-budget'
import { MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH, MAX_SEED } from '@shared/records/scenario'
import { readScenarioFile, SHIPPED_SCENARIOS } from '../simulation/scenarios'
import { MESSENGER } from '../navigation/messenger'
import { timelineOf } from '../world/timeline'
import type { MissionConsole } from '../console/console'
import { importedTrajectory } from './exchange'
import { fileParam, method, noParams, type Feature } from './feature'

/** Wider than any trajectory, which then gives the better message, and narrow enough to print as a date. */
const timeS = z.int().min(-1e11).max(1e12)
const station = z.enum(STATION_NAMES)
const trajectoryId = z.string().max(64).optional()

const scenario = z.object({
  name: z.string().max(MAX_NAME_LENGTH),
  description: z.string().max(MAX_DESCRIPTION_LENGTH),
  startS: timeS,
  link: z.enum(LINK_KINDS),
  station,
  seed: z.int().min(0).max(MAX_SEED),
  skiEnabled: z.boolean(),
  sunAxis: z.enum(SUN_AXES).nullable(),
  rateBps: z.int().min(MIN_RATE_BPS).max(MAX_RATE_BPS).nullable(),
})

export function scenariosFeature(desk: MissionConsole): Feature<ScenariosApi> {
  return {
    methods: {
      'scenarios.list': method(noParams, () => SHIPPED_SCENARIOS),
      'scenarios.read': method(z.object({ file: fileParam }), ({ file }) => readScenarioFile(file)),
      'scenarios.start': method(z.object({ scenario, trajectoryId }), (asked) => {
        if (desk.rehearsal.isConnected)
          throw new InputError(
            'this console is connected to another system; start it without --connect to rehearse',
          )
        desk.start(asked.scenario, importedTrajectory(desk, asked.trajectoryId, asked.scenario.startS))
        // At the last rehearsal's speed, hours of this one could pass before the operator had looked.
        desk.pacer.speed = 1
      }),
      'scenarios.timeline': method(z.object({ station, trajectoryId, aroundS: timeS.optional() }), (asked) =>
        timelineOf(importedTrajectory(desk, asked.trajectoryId, asked.aroundS) ?? MESSENGER, asked.station),
      ),
    },
  }
}
