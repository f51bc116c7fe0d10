/** The user's own scenarios, which are files in `scenarios`. */
import { stringify } from 'yaml'
import type { SavedScenario } from '@shared/api/library'
import { InputError } from '@shared/input/errors'
import type { Scenario } from '@shared/records/scenario'
import { quote } from '@shared/text/names'
import { formatIso } from '@shared/time/utc'
import { readScenarioFile } from '../simulation/scenarios'
import type { DataFolder } from './data-folder'
import { safeName } from './file-names'
import { ParsedShelf, problemIn } from './shelf'
import { Trash } from './trash'

const scenarioText = (scenario: Scenario): string =>
  stringify({
    version: 1,
    name: scenario.name,
    description: scenario.description || undefined,
    start: formatIso(scenario.startS),
    link: scenario.link,
    station: scenario.tracks ? undefined : scenario.station,
    seed: scenario.seed,
    ski: scenario.skiEnabled ? 'ENABLED' : 'DISABLED',
    sun_axis: scenario.sunAxis ?? undefined,
    rate_bps: scenario.rateBps ?? undefined,
    weather: scenario.tracks && scenario.weather,
    science_bps: scenario.tracks && scenario.scienceBps,
    tracks: Array.isArray(scenario.tracks)
      ? scenario.tracks.map(({ dss, fromS, toS }) => ({ dss, from: formatIso(fromS), to: formatIso(toS) }))
      : scenario.tracks,
  })

export class ScenarioLibrary {
  private readonly shelf: ParsedShelf<Scenario>

  constructor(private readonly folder: DataFolder) {
    this.shelf = new ParsedShelf(folder, 'scenarios', /\.ya?ml$/i, readScenarioFile)
  }

  get listing(): { scenarios: SavedScenario[]; problems: string[] } {
    const { entries } = this.shelf
    return {
      scenarios: entries.flatMap(({ path, value: scenario }) => (scenario ? { path, scenario } : [])),
      problems: entries.flatMap(({ path, error }) => (error ? problemIn(path, error) : [])),
    }
  }

  /** Gives its path. */
  save(scenario: Scenario): string {
    const name = scenario.name.trim()
    if (name === '') throw new InputError('give the scenario a name', { field: 'name' })
    const path = `scenarios/${safeName(name)}.yaml`
    const text = scenarioText({ ...scenario, name })
    readScenarioFile({ name: path, bytes: Buffer.from(text) })
    this.folder.locked(name, () => {
      if (this.folder.isTaken(path))
        throw new InputError(`there is already a scenario ${quote(name)}; choose another name`, {
          field: 'name',
        })
      this.folder.create(path, text)
    })
    return path
  }

  delete(path: string): void {
    const saved = this.listing.scenarios.find((other) => other.path === path)
    if (saved) new Trash(this.folder).put('scenarios', saved.scenario.name, [path])
  }
}
