import { onTestFinished } from 'vitest'
import { createApi } from '@main/api'
import { MissionConsole } from '@main/console/console'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { changeScenario, shippedScenario, type ScenarioChanges } from '@main/simulation/scenarios'
import type { Methods, Topics } from '@shared/api'
import { scratchFolder } from './files'

/** A paused console with its API, as the renderer sees it. It closes when the calling test ends. */
export function openDesk(name = 'commissioning', changes: ScenarioChanges = {}, folder = scratchFolder()) {
  const scenario = changeScenario(shippedScenario(name), changes)
  const desk = MissionConsole.open(folder, (archivePath) => Rehearsal.start(scenario, { archivePath }))
  onTestFinished(() => desk.close())
  const api = createApi(desk)
  const overTheWire = (value: unknown) =>
    value === undefined ? undefined : JSON.parse(JSON.stringify(value))
  return {
    desk,
    folder,
    async call<Name extends keyof Methods>(
      method: Name,
      ...[params]: Parameters<Methods[Name]>
    ): Promise<ReturnType<Methods[Name]>> {
      const found = api.methods.get(method)
      if (!found) throw new Error(`the API has no method ${method}`)
      return overTheWire(await found.call(overTheWire(params)))
    },
    topic: <Name extends keyof Topics>(topic: Name): Topics[Name] => overTheWire(api.topics.get(topic)?.()),
    run(seconds: number) {
      for (let cycle = 0; cycle < seconds; cycle++) desk.runCycle()
    },
  }
}
