import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { seriousFindings } from './support/axe'
import { arranger, moveOut } from './support/desk'
import { hasElectron, openInBrowser, openInElectron } from './support/hosts'
import { operator } from './support/operator'

const state = (page: Page) => page.getByRole('banner').getByRole('status').first().innerText()
const time = (page: Page) => page.getByRole('banner').locator('time').getAttribute('datetime')
const cursor = (page: Page) => page.getByRole('group', { name: 'Cursor', exact: true }).locator('time').last()

async function flyInThreeWindows(page: Page) {
  const { show, pause, setSpeed } = operator(page)
  const [beam, plots] = [await moveOut(page, 'Beam'), await moveOut(page, 'Live plots')]
  expect(await arranger(page).drawn()).toEqual(['controls', 'attitude', 'on-board', 'commands'])
  await page.getByRole('radio', { name: 'Index' }).check()
  await page.getByRole('textbox', { name: 'Index' }).fill('52')
  await beam.getByTestId('ghost').waitFor()

  await show('Tables')
  await setSpeed(10)
  const axis = () => plots.locator('[data-span]').getAttribute('aria-label')
  const axisBefore = await axis()
  await page.getByRole('button', { name: 'Upload to BACK RAM' }).click()
  await operator(beam).type('PAC_BYPASS_INDEX table=BACK index=47')
  await expect.poll(() => operator(beam).value('PAC_SCAN_ANGLE')).toBe('−13°')
  await page.getByRole('status').filter({ hasText: 'Verified' }).waitFor()
  await expect.poll(axis).not.toBe(axisBefore)
  expect([await state(beam), await state(plots)]).toEqual(['Live', 'Live'])

  await operator(plots).type('CDH_RESET')
  await plots.getByRole('dialog').waitFor()
  expect([await page.getByRole('dialog').count(), await beam.getByRole('dialog').count()]).toEqual([0, 0])
  await plots.keyboard.press('Escape')

  await operator(beam).type('FAULT SSPA_FAIL sspa=A')
  await operator(beam).type('FAULT SSPA_FAIL sspa=B')
  await expect.poll(() => state(beam)).toBe('Stale')

  await pause()
  await show('Plots')
  // The first press pins the cursor at the present, which has no replay.
  for (const key of ['ArrowLeft', 'Shift+ArrowLeft'])
    await plots.getByRole('group', { name: /^Plots\./ }).press(key)
  const pinned = await cursor(plots).innerText()
  await expect.poll(() => cursor(page).innerText()).toBe(pinned)
  await plots
    .getByRole('group', { name: 'Cursor', exact: true })
    .getByRole('button', { name: 'Replay' })
    .click()
  await expect.poll(() => state(beam)).toBe('Replay')
  for (const window of [page, beam, plots]) await expect.poll(() => time(window)).toContain(pinned.slice(-8))
  await beam.keyboard.press('Escape')
  await page.keyboard.press('Alt+L')
  return { beam, plots }
}

test('in a browser, an upload, the beam and live plots run in three windows on one clock', async () => {
  const { page } = await openInBrowser()
  const { beam, plots } = await flyInThreeWindows(page)
  expect(await seriousFindings(beam)).toEqual([])

  await operator(page).show('Operate')
  await beam.close()
  await arranger(page).tab('Beam').waitFor()
  const closed = plots.waitForEvent('close')
  await arranger(page).find('reset workspace')
  await closed
  await expect.poll(arranger(page).drawn).toEqual(['controls', 'beam', 'live-plots', 'on-board', 'commands'])
})

test.skipIf(!hasElectron)('on the desktop too, each is guarded, and comes back on a screen', async () => {
  const { app, page, folder } = await openInElectron()
  const { beam } = await flyInThreeWindows(page)
  expect(await beam.evaluate('[typeof require, window.open("app://boresight/")]')).toEqual([
    'undefined',
    null,
  ])
  const guards = await app.evaluate(({ BrowserWindow }) =>
    Promise.all(
      BrowserWindow.getAllWindows().map(async ({ webContents }) => {
        const denied = new Promise((resolve) =>
          webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
        )
        void webContents.executeJavaScript('location.href = "app://boresight/elsewhere"')
        return { ...webContents.getLastWebPreferences(), staysPut: await denied }
      }),
    ),
  )
  const guarded = { sandbox: true, contextIsolation: true, nodeIntegration: false, staysPut: true }
  expect(guards).toMatchObject([guarded, guarded, guarded])
  await app.close()

  const path = join(folder, 'desk.json')
  const desk = JSON.parse(readFileSync(path, 'utf8'))
  const [first, second] = Object.keys(desk.content.places)
  desk.content.places[first] = { x: 30, y: 60, width: 700, height: 500 }
  desk.content.places[second] = { x: 90_000, y: 60, width: 600, height: 400 }
  writeFileSync(path, JSON.stringify(desk))
  const again = await openInElectron({ folder })
  const windows = () =>
    again.app.evaluate(({ BrowserWindow }) =>
      Object.fromEntries(BrowserWindow.getAllWindows().map((one) => [one.getTitle(), one.getBounds()])),
    )
  const { width } = await again.app.evaluate(({ screen }) => screen.getPrimaryDisplay().workArea)
  await expect.poll(windows).toMatchObject({
    'Beam – Boresight': { x: 30, width: 700 },
    'Live plots – Boresight': { x: width - 600, width: 600 },
  })
  await again.app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()
      .find((one) => one.getTitle().startsWith('Beam'))
      .close(),
  )
  await arranger(again.page).tab('Beam').waitFor()
})
