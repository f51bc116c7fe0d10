import { once } from 'node:events'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import WebSocket from 'ws'
import { scratchFolder } from '../support/files'
import { openInBrowser, openPage, startServer } from './support/hosts'

async function consoleOn(folder: string) {
  const { host, search, origin } = new URL((await startServer(['serve', '--data-dir', folder])).address)
  const socket = new WebSocket(`ws://${host}/api${search}`, { origin }).on('error', () => undefined)
  await once(socket, 'open')
  return async (method: string, params: unknown) => {
    socket.send(JSON.stringify({ id: 1, method, params }))
    const { result, error } = JSON.parse(String((await once(socket, 'message'))[0]))
    if (error) throw new Error(error.reason)
    return result
  }
}

const textsIn = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => fs.statSync(path).isFile())
    .map((path) => fs.readFileSync(path, 'utf8'))
    .join('')

it('loses none of 1,000 interleaved saves by two consoles and an editor', async () => {
  const folder = scratchFolder()
  const shelf = join(folder, 'procedures')
  const pathOf = (name: string) => join(shelf, `${name}.proc`)
  fs.mkdirSync(shelf)
  const plan = fc.sample(fc.tuple(fc.nat(2), fc.constantFrom('a', 'b', 'c', 'd'), fc.nat(3)), {
    seed: 1,
    numRuns: 1000,
    unbiased: true,
  })
  for (const name of 'abcd') fs.writeFileSync(pathOf(name), '')
  const consoles = await Promise.all([consoleOn(folder), consoleOn(folder)])
  let keptBoth = 0

  // Every save adds a line of its own. The editor appends, so that it never itself saves over what it has not seen.
  const work = async (actor: number) => {
    for (const [at, [who, name, pauseMs]] of plan.entries()) {
      if (who !== actor) continue
      const call = consoles[actor]
      const opened = await call?.('library.openProcedure', { name })
      await sleep(call ? pauseMs : 6 * pauseMs)
      if (!call) fs.appendFileSync(pathOf(name), `# ${at}\n`)
      else {
        const request = { ...opened, text: `${opened.text}# ${at}\n`, ifChanged: 'keepBoth' }
        if ((await call('library.saveProcedure', request)).name !== name) keptBoth++
      }
    }
  }
  await Promise.all([0, 1, 2].map(work))
  await sleep(1200)
  const missingFrom = (text: string) => [...plan.keys()].filter((at) => !text.includes(`# ${at}\n`))
  const outOfSight = missingFrom(textsIn(shelf))
  expect(keptBoth).toBeGreaterThan(10)
  expect(outOfSight).toEqual([])
}, 120_000)

it('follows the disk, asks before saving over it, shares a table between tabs, and keeps a draft', async () => {
  const { page, folder, address, stop } = await openInBrowser()
  const press = (name: string | RegExp, on = page) => on.getByRole('button', { name }).first().click()
  const path = join(folder, 'procedures/outside.proc')
  await page.getByRole('navigation').getByText('Procedures').click()
  fs.mkdirSync(join(folder, 'procedures'))
  fs.writeFileSync(path, 'WAIT 1\n')
  await press(/^outside/)
  const editor = page.locator('.cm-content')
  const type = async (text: string) => {
    await editor.press('ControlOrMeta+End')
    await page.keyboard.type(`\n${text}`)
  }
  await editor.getByText('WAIT 1').waitFor()
  fs.writeFileSync(path, 'WAIT 2\n')
  await editor.getByText('WAIT 2').waitFor()
  await type('# mine')
  fs.writeFileSync(path, 'WAIT 3\n')
  await press(/^Save$/)
  await press('Keep both')
  await page.getByRole('heading', { name: 'outside (2)' }).waitFor()
  expect(fs.readFileSync(path, 'utf8')).toBe('WAIT 3\n')
  await press(/^Delete$/)
  await press('Undo the delete of outside (2)')
  await press(/^outside \(2\)/)
  await editor.getByText('# mine').waitFor()
  await type('# not saved')

  const tabs = [page, await openPage(address)]
  for (const tab of tabs) await tab.getByRole('navigation').getByText('Tables').click()
  const cell = (tab, index) => tab.getByRole('grid').locator(`[data-index="${index}"] [data-column="8"]`)
  await Promise.all(
    tabs.map(async (tab, at) => {
      await cell(tab, 45 + at).click()
      await tab.keyboard.type(`0x1111111${at}\n`)
    }),
  )
  for (const tab of tabs)
    for (const at of [0, 1])
      await cell(tab, 45 + at)
        .getByText(`1111111${at}`)
        .waitFor()

  await stop()
  const later = await openInBrowser({ folder })
  await later.page.getByRole('navigation').getByText('Procedures').click()
  await press(/^outside \(2\)/, later.page)
  await later.page.locator('.cm-content').getByText('# not saved').waitFor()
})

it('keeps the chosen scenario in step with its file, and starts nothing while a trajectory is read', async () => {
  const { page, folder } = await openInBrowser()
  const path = join(folder, 'scenarios/mine.yaml')
  fs.mkdirSync(join(folder, 'scenarios'))
  fs.writeFileSync(path, 'start: 2008-01-14')
  await page.getByRole('button', { name: 'Scenario:' }).click()
  await page.getByLabel('Your files').selectOption('mine')
  fs.writeFileSync(path, 'start: 2009-02-15 12:00')
  await expect
    .poll(() => page.getByLabel('Start (UTC)').inputValue(), { timeout: 30_000 })
    .toBe('2009-02-15T12:00:00Z')

  // A file that never arrives, as from a slow share.
  await page.evaluate(() => (FileReader.prototype.readAsDataURL = () => undefined))
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Trajectory file…' }).click()
  await (await chooser).setFiles(path)
  await page.getByText('Sending the file').waitFor()
  expect(await page.getByRole('button', { name: 'Start rehearsal' }).isDisabled()).toBe(true)
})
