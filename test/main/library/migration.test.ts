/** On the data folder that release 0.1.0 made. What it holds is read here from its own JSON. */
import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { DrillLibrary } from '@main/drills/drill-library'
import { loadProcedure } from '@main/hosts/cli/procedure-file'
import { openUserFiles } from '@main/library/user-files'
import { readTableFile } from '@shared/tables/table-file'
import { openDesk } from '../../support/api'
import { beforeEachMove } from '../../support/disk-moves'
import { releasedFolder } from '../../support/released'

const FIXTURE = 'test/fixtures/data-0.1.0'
const released = (name: string) => JSON.parse(fs.readFileSync(`${FIXTURE}/${name}.json`, 'utf8')).content
const start = (folder: string) => new DrillLibrary(openUserFiles(folder).folder)
const shelves = (folder: string) =>
  ['procedures', 'tables', 'drills']
    .flatMap((shelf) => openUserFiles(folder).folder.list(shelf))
    .concat('attached.json', 'drills-passed.json')
    .map((path) => `${path} ${fs.readFileSync(join(folder, path), 'base64')}`)

it('gives back all that was stored, and leaves the old files as they were', async () => {
  const { call, topic, folder } = openDesk('commissioning', {}, releasedFolder())
  const own = topic('procedureLibrary').entries.filter(({ shipped }) => !shipped)
  expect(own.map(({ name }) => name)).toEqual(released('procedures').map(({ name }) => name))
  for (const content of released('procedures'))
    expect(await call('procedures.read', { name: content.name, shipped: false })).toEqual(content)
  expect(topic('tableVersions')).toMatchObject({ versions: released('table-versions'), problem: null })
  expect(topic('calibrations')).toEqual([])
  expect(await call('tables.workbench')).toEqual(released('table-workbench'))
  expect(topic('plotSettings')).toMatchObject(released('plots'))
  expect([topic('settings'), topic('guide')]).toEqual([released('settings'), released('guide')])
  const drills = await call('drills.list', { seed: 1 })
  expect(
    drills
      .filter(({ isPassed }) => isPassed)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(released('drills').passed.sort())
  expect(drills.filter(({ problem }) => problem)).toEqual([])
  for (const source of released('drills').own) expect(start(folder).source(source.drill.name)).toEqual(source)
  for (const name of fs.readdirSync(FIXTURE).filter((one) => one.endsWith('.json')))
    expect(fs.readFileSync(join(folder, name))).toEqual(fs.readFileSync(join(FIXTURE, name)))
})

it('puts each table where the command line finds it, though two share a name', () => {
  const folder = releasedFolder()
  start(folder)
  for (const [name, path] of [
    ['load-a', 'load-a.proc'],
    ['load-b', 'load-b/load-b.proc'],
    ['load-c', 'load-c.proc'],
  ]) {
    const [file] = released('procedures').find((content) => content.name === name).files
    const { tables } = loadProcedure(join(folder, 'procedures', path)).procedure
    expect([...tables.values()]).toEqual([
      readTableFile({ ...file, bytes: Buffer.from(file.base64, 'base64') }),
    ])
  }
})

it('ends the same wherever a start is killed', () => {
  // Once it has counted down, nothing more reaches the disk, as if the process had been killed.
  const life = { writesLeft: Infinity }
  beforeEachMove(['writeFileSync', 'renameSync', 'linkSync', 'rmSync', 'rmdirSync']).before = () => {
    if (--life.writesLeft < 0) throw new Error('killed')
  }
  const whole = releasedFolder()
  life.writesLeft = 1e6
  start(whole)
  const writes = 1e6 - life.writesLeft
  const expected = shelves(whole)
  expect(writes).toBeGreaterThan(100)
  for (let survived = 0; survived < writes; survived += process.env.EVERY_KILL ? 1 : 19) {
    const folder = releasedFolder()
    life.writesLeft = survived
    expect(() => start(folder)).toThrow('killed')
    life.writesLeft = Infinity
    start(folder)
    expect(shelves(folder), `killed after ${survived} writes`).toEqual(expected)
  }
}, 120_000)

it('brings back nothing that was deleted, and replaces no file that was there', () => {
  const folder = releasedFolder()
  fs.mkdirSync(join(folder, 'procedures'))
  fs.writeFileSync(join(folder, 'procedures/Morning checks.proc'), 'WAIT 9')
  openUserFiles(folder).procedures.delete('CON')
  const { procedures } = openUserFiles(folder)
  expect(procedures.open('CON')).toBeNull()
  expect(procedures.open('Morning checks').text).toBe('WAIT 9')
  expect(procedures.open('Morning checks (2)').text).toContain('Before the pass')
})

it('says so if an old file is damaged, and takes the rest', async () => {
  const folder = releasedFolder()
  for (const name of ['procedures.json', 'drills.json']) fs.truncateSync(join(folder, name), 99)
  const { topic, call } = openDesk('commissioning', {}, folder)
  expect(topic('procedureLibrary').problem).toMatch(/procedures.json.*damaged/)
  expect((await call('drills.list', { seed: 1 })).at(-1).problem).toMatch(/drills.json.*damaged/)
  expect(topic('tableVersions').versions).toHaveLength(3)
})
