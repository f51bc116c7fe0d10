import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { loadProcedure } from '@main/hosts/cli/procedure-file'
import { shippedScenario } from '@main/simulation/scenarios'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { tableToCsv } from '@shared/tables/table-file'
import { openDesk } from '../../support/api'
import { scratchFolder } from '../../support/files'
import { asContent, SAMPLE } from '../drills/sample'

const [FRONT, BACK] = [tableToCsv(LAUNCH_TABLES.FRONT), tableToCsv(LAUNCH_TABLES.BACK)]
const upload = (file: string) => `UPLOAD ${file} table=BACK memory=RAM\n`
const DRAFT = { name: 'Rev A', words: LAUNCH_TABLES.BACK, calibration: null }

function begin(folder = scratchFolder()) {
  const opened = openDesk('ground-test', {}, folder)
  return {
    ...opened,
    put(path: string, text: string) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), text)
    },
    text: (path: string) => readFileSync(join(folder, path), 'utf8'),
    own: () => opened.topic('procedureLibrary').entries.flatMap(({ name, shipped }) => (shipped ? [] : name)),
    save: (name, text, files = [], replaces = null) =>
      opened.call('procedures.save', { name, text, files, replaces }),
    undo: () => opened.call('library.restore', { id: opened.topic('dataFolder').deleted[0].id }),
  }
}

it('gives each drill an empty workbench, and the operator theirs back after it', async () => {
  const { call, topic } = begin()
  const named = (name: string) => ({ array: 'BACK', drafts: { FRONT: DRAFT, BACK: { ...DRAFT, name } } })
  const edit = (name: string) => call('library.editWorkbench', { from: named('Rev A'), to: named(name) })
  const [{ id }] = await call('drills.list', { seed: 1 })
  await edit('Mine')
  for (const seed of [1, 2]) {
    await call('drills.start', { id, seed })
    expect(topic('workbench')).toBeNull()
    await edit('An answer')
    expect(topic('workbench')).toEqual(named('An answer'))
  }
  await call('drills.end')
  expect(topic('workbench')).toEqual(named('Mine'))
})

describe('two consoles on one folder', () => {
  it('keep what each saves, of every kind', async () => {
    const first = begin()
    const both = [first, begin(first.folder)]
    for (const [at, { call, save }] of both.entries()) {
      const name = `n${at}`
      await save(name, 'WAIT 1')
      await call('tables.saveVersion', { ...DRAFT, name, array: 'BACK', notes: '' })
      await call('plots.saveLayout', { name, plots: [['PAC_INDEX']] })
      await call('drills.open', { files: [asContent(`${name}.yaml`, SAMPLE)] })
      await call('settings.change', at ? { theme: 'light' } : { alarmSound: true })
    }
    for (const { topic, call, own } of both) {
      expect(own()).toEqual(['n0', 'n1'])
      expect(topic('tableVersions').versions).toMatchObject([{ id: 2 }, { id: 1 }])
      expect(topic('plotSettings').layouts).toHaveLength(2)
      expect((await call('drills.list', { seed: 1 })).filter(({ isOwn }) => isOwn)).toHaveLength(2)
      expect(topic('settings')).toEqual({ theme: 'light', alarmSound: true })
    }
  })

  it('keep both edits of one table, under a name that says so, and both drafts of one procedure', async () => {
    const { call, topic } = begin()
    const from = { array: 'BACK', drafts: { FRONT: DRAFT, BACK: DRAFT } }
    for (const index of [3, 9]) {
      const to = {
        ...from,
        drafts: { ...from.drafts, BACK: { ...DRAFT, words: DRAFT.words.with(index, index) } },
      }
      await call('library.editWorkbench', { from, to })
      await call('library.keepDraft', {
        key: 'own/a',
        draft: { name: 'a', text: `${index}`, files: [] },
        stamp: null,
      })
    }
    expect(topic('workbench').drafts.BACK).toMatchObject({
      name: 'Edit of Rev A',
      words: DRAFT.words.with(3, 3).with(9, 9),
    })
    const drafts = Object.values(await call('library.drafts')).map(({ name, text }) => `${name}: ${text}`)
    expect(drafts.sort()).toEqual(['a (other window): 3', 'a: 9'])
  })
})

describe('a procedure', () => {
  it('is not saved over a change unseen, to itself or its table, unless the user says', async () => {
    const { call, put, text } = begin()
    put('procedures/a.proc', upload('t.csv'))
    put('procedures/t.csv', BACK)
    const mine = { ...(await call('library.openProcedure', { name: 'a' })), text: `${upload('t.csv')}WAIT 1` }
    put('procedures/t.csv', FRONT)
    expect(await call('library.saveProcedure', mine)).toBeNull()
    put('procedures/a.proc', 'WAIT 2')
    expect(await call('library.saveProcedure', mine)).toBeNull()
    const kept = await call('library.saveProcedure', { ...mine, ifChanged: 'keepBoth' })
    expect(await call('library.openProcedure', { name: 'a (2)' })).toEqual({ ...mine, ...kept })
    expect([text('procedures/a.proc'), text('procedures/t.csv')]).toEqual(['WAIT 2', FRONT])
    await call('library.saveProcedure', { ...mine, files: [], ifChanged: 'replace' })
    expect(text('procedures/a.proc')).toBe(mine.text)
  })

  it("changes its own table in place, and never another's", async () => {
    const { save, text, folder, own } = begin()
    await save('a', upload('t.csv'), [asContent('t.csv', FRONT)])
    await save('a', upload('t.csv'), [asContent('t.csv', BACK)], 'a')
    await save('b', upload('t.csv'), [asContent('t.csv', BACK)])
    await save('b', upload('t.csv'), [asContent('t.csv', FRONT)], 'b')
    expect([text('procedures/t.csv'), text('procedures/b/t.csv'), own()]).toEqual([BACK, FRONT, ['a', 'b']])
    await save('c', upload('t.csv'), [], 'a')
    expect([own(), existsSync(join(folder, 'procedures/t.csv'))]).toEqual([['b', 'c'], true])
  })

  it('reads the tables that the command line would, and nothing off the shelves', async () => {
    const { call, put, desk, folder } = begin()
    put('procedures/a.proc', upload('t.csv') + upload('old/t.csv') + upload('../tables/v.csv'))
    for (const [path, csv] of Object.entries({
      'procedures/t': BACK,
      'procedures/old/t': FRONT,
      'tables/v': FRONT,
      v: BACK,
    }))
      put(`${path}.csv`, csv)
    const content = await call('procedures.read', { name: 'a', shipped: false })
    const { tables } = loadProcedure(join(folder, 'procedures/a.proc')).procedure
    expect(tables.size).toBe(3)
    for (const files of [content.files, []]) {
      const read = desk.files.procedures.readerFor({ ...content, files })
      for (const [name, words] of tables) expect(String(read(name).bytes)).toBe(tableToCsv(words))
    }
    for (const name of ['../v.csv', join(folder, 'v.csv')])
      expect(
        (await call('procedures.check', { name: 'a', text: upload(name), files: [] })).problems,
      ).toHaveLength(1)
  })

  it('stays in its folder whatever it and its files are named', async () => {
    const { save, desk, call } = begin()
    const content = { name: '../../a', text: upload('../../t.csv'), files: [asContent('../../t.csv', BACK)] }
    await save(content.name, content.text, content.files)
    expect(desk.files.folder.list('procedures')).toEqual([
      'procedures/%2E.%2F..%2Fa.proc',
      'procedures/t.csv',
    ])
    expect(await call('procedures.read', { name: content.name, shipped: false })).toEqual(content)
  })

  it('comes back from a delete with its table, even if its name was taken meanwhile', async () => {
    const { save, call, undo, own, text, topic } = begin()
    await save('a', upload('t.csv'), [asContent('t.csv', BACK)])
    await call('procedures.delete', { name: 'a' })
    expect(own()).toEqual([])
    await undo()
    expect([text('procedures/t.csv'), topic('dataFolder').deleted]).toEqual([BACK, []])
    await call('procedures.delete', { name: 'a' })
    await save('a', 'WAIT 1')
    await undo()
    expect([own(), text('procedures/a restored/t.csv')]).toEqual([['a', 'a restored/a'], BACK])
  })
})

it('lists the files that another program put there, and names those that it cannot read', async () => {
  const { put, topic, call } = begin()
  put('tables/measured.csv', FRONT)
  put('tables/range.csv', readFileSync('resources/calibration.csv', 'utf8'))
  put('tables/cut.csv', BACK.slice(0, 200))
  put('scenarios/june.yaml', 'start: 2005-06-01T00:00Z')
  put('scenarios/bad.yaml', 'link: real')
  put('drills/own.yaml', SAMPLE.replace(/solution: [^]*/, 'solution: fix.proc'))
  put('drills/fix.proc', 'WAIT 1')
  put('procedures/binary.proc', 'a\0b\0\0\0')
  expect(topic('tableVersions')).toMatchObject({
    versions: [{ name: 'measured', array: 'FRONT', hasArray: true, words: LAUNCH_TABLES.FRONT }],
    problem: expect.stringMatching(/^tables\/cut.csv:\d+: /),
  })
  expect(topic('calibrations').map(({ sticks }) => sticks)).toEqual([
    LAUNCH_CALIBRATION.FRONT,
    LAUNCH_CALIBRATION.BACK,
  ])
  expect(topic('ownScenarios')).toMatchObject({
    scenarios: [{ scenario: { name: 'june' } }],
    problems: [expect.stringContaining('scenarios/bad.yaml')],
  })
  expect(topic('procedureLibrary').problem).toContain('procedures/binary.proc')
  await call('drills.start', { id: 'own.yaml', seed: 1 })
  expect(topic('drill').id).toBe('own.yaml')
})

it('saves, deletes and restores a version, a calibration, a scenario and a drill', async () => {
  const { call, topic, undo, text } = begin()
  const calibration = { name: 'Lab', sticks: LAUNCH_CALIBRATION.BACK }
  const scenario = {
    ...shippedScenario(),
    name: 'no: #1',
    sunAxis: 'PLUS_Y',
    rateBps: 100,
    skiEnabled: false,
  }
  await call('tables.saveVersion', { ...DRAFT, calibration, array: 'BACK', notes: 'Why' })
  await call('library.saveCalibration', { ...calibration, array: 'BACK' })
  const path = await call('library.saveScenario', scenario)
  await call('drills.open', { files: [asContent('own.yaml', SAMPLE)] })
  const all = async () => [
    topic('tableVersions').versions,
    topic('calibrations').map(({ sticks }) => sticks),
    topic('ownScenarios').scenarios,
    (await call('drills.list', { seed: 1 })).filter(({ isOwn }) => isOwn),
  ]
  const before = await all()
  expect(before).toMatchObject([[{ calibration, notes: 'Why' }], [calibration.sticks], [{ scenario }], [{}]])
  expect(text('tables/Rev A.csv')).toBe(BACK)
  await call('tables.deleteVersion', { id: 1 })
  await call('library.deleteCalibration', { path: 'tables/Lab.csv' })
  await call('library.deleteScenario', { path })
  await call('drills.remove', { id: 'own.yaml' })
  expect(await all()).toEqual([[], [], [], []])
  for (let count = 0; count < 4; count++) await undo()
  expect(await all()).toEqual(before)
})
