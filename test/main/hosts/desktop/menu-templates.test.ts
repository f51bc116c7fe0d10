import { expect, test } from 'vitest'
import { applicationMenu, contextMenu } from '@main/hosts/desktop/menu-templates'

const names = (items) => items.map(({ role, label, type }) => role ?? label ?? type)
const menuOn = (platform) =>
  applicationMenu(platform, { act() {}, open() {}, showAbout() {}, api: { isOn: false, toggle() {} } })
const itemsOn = (platform) => names(menuOn(platform).flatMap(({ submenu = [] }) => submenu))

test('a Mac has its app and Window menus, with Quit and About in the first alone', () => {
  expect(names(menuOn('darwin'))).toEqual(['appMenu', '&File', 'editMenu', '&View', 'windowMenu', 'help'])
  expect(itemsOn('darwin').filter((name) => /close|quit|About/.test(name))).toEqual(['close'])
})

test.each(['win32', 'linux'])('%s has Quit and About in the menus of the window', (platform) => {
  expect(names(menuOn(platform))).toEqual(['&File', 'editMenu', '&View', 'help'])
  expect(itemsOn(platform).filter((name) => /close|quit|About/.test(name))).toEqual([
    'quit',
    'About Boresight',
  ])
})

test('a right click offers what can be done to the text under it', () => {
  const offered = (params) => names(contextMenu(params).filter(({ enabled = true, role }) => role && enabled))
  const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: true }
  expect(offered({ isEditable: true, selectionText: '', editFlags })).toEqual(['paste', 'selectAll'])
  expect(offered({ isEditable: false, selectionText: 'NOOP', editFlags })).toEqual(['copy'])
  expect(offered({ isEditable: false, selectionText: '', editFlags })).toEqual([])
})
