import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openUserFiles } from '@main/library/user-files'
import { openDesk } from '../../support/api'
import { scratchFolder } from '../../support/files'
import { row, tabs } from '../../support/layouts'

const place = { x: -1900, y: 40, width: 800, height: 600 }
const workspace = {
  layout: row(tabs('beam'), tabs('live-plots#a1')),
  dock: tabs('alarms'),
  windows: [{ layout: tabs('tables'), place }],
  settings: { 'live-plots#a1': { spanS: 60 } },
}
const fileOf = (content: unknown, version = 1) => JSON.stringify({ version, content })

test('a workspace is a file, which is replaced only when asked, and can come back from the trash', async () => {
  const { call, topic, folder } = openDesk()
  await call('workspaces.save', { name: ' Night/day ', workspace, replace: false })
  expect(JSON.parse(readFileSync(join(folder, 'workspaces/Night%2Fday.json'), 'utf8'))).toEqual({
    version: 1,
    content: workspace,
  })
  const other = { name: 'NIGHT/DAY', workspace: { ...workspace, windows: [] } }
  await expect(call('workspaces.save', { ...other, replace: false })).rejects.toThrow('already a workspace')
  await expect(call('workspaces.save', { ...other, name: ' ', replace: true })).rejects.toThrow('a name')
  await call('workspaces.save', { ...other, replace: true })
  await call('workspaces.delete', { name: 'Night/day' })
  expect(topic('workspaces').saved).toEqual([])
  await call('library.restore', { id: topic('dataFolder').deleted[0].id })
  expect(topic('workspaces').saved).toEqual([{ name: 'Night/day', workspace: other.workspace }])
})

test.each([
  ['cut short', fileOf(workspace).slice(0, 60), 'damaged'],
  ['with a panel twice', fileOf({ ...workspace, layout: tabs('beam', 'beam') }), 'damaged'],
  ['with a negative size', fileOf({ ...workspace, dock: { panels: [], share: -1 } }), 'damaged'],
  [
    'nested without end',
    fileOf({ ...workspace, dock: 0 }).replace(
      '"dock":0',
      `"dock":${'{"split":"row","parts":['.repeat(9000)}{"panels":[]}${']}'.repeat(9000)}`,
    ),
    'damaged',
  ],
  ['from a later release', fileOf(workspace, 2), 'newer Boresight'],
])('a workspace %s is named, and the others still open', (_, text, cause) => {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'workspaces'))
  writeFileSync(join(folder, 'workspaces/bad.json'), text)
  writeFileSync(join(folder, 'workspaces/good.json'), `\ufeff${fileOf(workspace)}\r\n`)
  expect(openUserFiles(folder).workspaces.listing).toEqual({
    saved: [{ name: 'good', content: workspace }],
    problems: [expect.stringMatching(`workspaces/bad.json.*${cause}`)],
  })
})

test("windows change the desk entry by entry, and it outlasts the console without a closed window's place", async () => {
  const { call, folder } = openDesk()
  for (const area of ['window-a', 'window-b'])
    await call('workspaces.change', { layouts: { [area]: tabs('beam') }, places: { [area]: place } })
  await call('workspaces.change', { layouts: { 'window-a': null } })
  const { layouts, places } = openUserFiles(folder).desk.content
  expect([layouts, places]).toEqual([{ 'window-b': tabs('beam') }, { 'window-b': place }])

  const eight = Object.fromEntries([...'cdefghij'].map((tag) => [`window-${tag}`, tabs('beam')]))
  await expect(call('workspaces.change', { layouts: eight })).rejects.toThrow('at most 8 further windows')
})

test('over a damaged desk file, changes take effect and the file is left as it is', async () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'desk.json'), '{"version":1,"content":')
  const { call, topic } = openDesk('commissioning', {}, folder)
  await call('workspaces.change', { layouts: { operate: tabs('beam') } })
  expect(topic('workspaces')).toMatchObject({
    desk: { layouts: { operate: tabs('beam') } },
    problems: [expect.stringMatching(/desk\.json.*damaged/)],
  })
  expect(readFileSync(join(folder, 'desk.json'), 'utf8')).toBe('{"version":1,"content":')
})
