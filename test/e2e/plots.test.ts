import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

const plotNames = (page: Page) =>
  page
    .getByRole('img', { name: /^Plot of/ })
    .evaluateAll((plots) => plots.map(({ ariaLabel }) => ariaLabel.slice('Plot of '.length)))
const timeAxis = (page: Page) => page.getByRole('img', { name: /^Time axis/ }).getAttribute('aria-label')
const press = (page: Page, name: string) =>
  page.getByRole('main').getByRole('button', { name, exact: true }).click()

async function openPlots() {
  const { page } = await openInBrowser()
  await operator(page).pause()
  await operator(page).show('Plots')
  await page
    .getByRole('region', { name: 'Plots', exact: true })
    .getByRole('img', { name: /^Time axis/ })
    .waitFor()
  return page
}

async function saved(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)])
  return readFileSync(await download.path())
}

test('an operator arranges plots, reads them over a typed range, exports them and keeps the layout', async () => {
  const page = await openPlots()
  for (let plot = 4; plot > 0; plot--) await press(page, `Remove plot ${plot}`)
  const search = page.getByLabel('Search parameters')
  for (const [text, key] of [
    ['dsn_margin', 'Enter'],
    ['pac_index', 'Enter'],
    ['pac_word', 'Shift+Enter'],
  ]) {
    await search.fill(text)
    await search.press(key)
  }
  await expect.poll(() => plotNames(page)).toEqual(['DSN_MARGIN', 'PAC_INDEX, PAC_WORD'])
  await press(page, 'PAC_WORD')
  await page.getByRole('menuitem', { name: 'Move to its own plot' }).press('Enter')
  await press(page, 'Move plot 3 up')
  await expect.poll(() => plotNames(page)).toEqual(['DSN_MARGIN', 'PAC_WORD', 'PAC_INDEX'])
  await page
    .getByRole('button', { name: 'PAC_INDEX', exact: true })
    .dragTo(page.getByRole('img', { name: 'Plot of DSN_MARGIN' }))
  await expect.poll(() => plotNames(page)).toEqual(['DSN_MARGIN, PAC_INDEX', 'PAC_WORD'])

  await press(page, 'Type a range')
  await page.getByLabel('From', { exact: true }).fill('noon')
  await page.keyboard.press('Enter')
  await page.getByRole('dialog').getByText('"noon" is not a time').waitFor()
  await page.getByLabel('From', { exact: true }).fill('2004-298 11:55')
  await page.getByLabel('To', { exact: true }).fill('2004-10-24T11:56Z')
  await page.keyboard.press('Enter')
  await expect
    .poll(() => timeAxis(page))
    .toBe('Time axis, from 2004-298 11:55:00 to 2004-298 11:56:00 UTC, Earth-received time')
  expect(await page.getByRole('img', { name: 'Plot of PAC_WORD' }).getAttribute('data-points')).toBe('61')

  const rows = (await saved(page, 'Export CSV')).toString().trim().split('\n')
  expect([rows[0], rows.length]).toEqual(['time,DSN_MARGIN,PAC_INDEX,PAC_WORD', 62])
  expect(rows[1]).toMatch(/^2004-10-24T11:55:00Z,10\.\d+,45,0x0FAA33FC$/)
  expect((await saved(page, 'Export PNG')).subarray(1, 4).toString()).toBe('PNG')

  await press(page, 'Fix the value ranges')
  await page.getByLabel('Lowest DSN_MARGIN').fill('0')
  await page.getByLabel('Highest DSN_MARGIN').fill('20 dB')
  await press(page, 'Done')
  await press(page, 'Save layout')
  await page.getByLabel('Name', { exact: true }).fill('<i>Pass</i>')
  await page.keyboard.press('Enter')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await page.reload()
  await operator(page).show('Plots')
  await press(page, 'Fix the value ranges')
  expect(await page.getByLabel('Highest DSN_MARGIN').inputValue()).toBe('20')
  await press(page, 'Done')
  await page.getByLabel('Layout', { exact: true }).selectOption('Bus')
  await page.getByLabel('Layout', { exact: true }).selectOption({ label: '<i>Pass</i>' })
  await expect.poll(() => plotNames(page)).toEqual(['DSN_MARGIN, PAC_INDEX', 'PAC_WORD'])
})

test('the keyboard and the pointer move the window and the cursor, which offers a replay', async () => {
  const page = await openPlots()
  const live = await timeAxis(page)
  const following = () => page.getByRole('button', { name: 'Follow' }).getAttribute('aria-pressed')
  const { x, y, width } = await page
    .getByRole('img', { name: /^Plot of/ })
    .first()
    .boundingBox()
  await page.mouse.move(x + width / 2, y + 20)
  await page.mouse.down()
  await page.mouse.move(x + width / 2 + 100, y + 20, { steps: 2 })
  await page.mouse.up()
  await expect.poll(following).toBe('false')
  await page.mouse.move(0, 0)
  await page.keyboard.press('End')
  await expect.poll(() => timeAxis(page)).toBe(live)
  await page.keyboard.press('+')
  await expect.poll(() => page.locator('[data-span]').getAttribute('data-span')).toBe('300')

  for (const key of ['ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft']) await page.keyboard.press(key)
  const cursor = page.getByRole('group', { name: 'Cursor', exact: true })
  const moment = await cursor.locator('time').last().innerText()
  expect(moment).toMatch(/^2004-298 11:59:[345]/)
  await cursor.getByRole('button', { name: 'Replay' }).click()
  await expect.poll(() => timeAxis(page)).toContain(`to ${moment} UTC`)
})

test('the wheel zooms about the pointer, and a drag with Shift zooms to a stretch', async () => {
  const page = await openPlots()
  const spanS = async () => Number(await page.locator('[data-span]').getAttribute('data-span'))
  const { x, y, width } = await page.locator('.plots .area').boundingBox()
  const moveTo = (share: number) => page.mouse.move(x + share * width, y + 60, { steps: 2 })
  await moveTo(0.25)
  await page.keyboard.down('Shift')
  await page.mouse.down()
  await moveTo(0.75)
  await page.mouse.up()
  await page.keyboard.up('Shift')
  await expect.poll(spanS).toBeCloseTo(300, -1)

  const cursor = page.getByRole('group', { name: 'Cursor', exact: true }).locator('time').last()
  const pointedS = async () => Date.parse(`1970-01-01T${(await cursor.innerText()).slice(-8)}Z`) / 1000
  await moveTo(0.2)
  const beforeS = await pointedS()
  await page.mouse.wheel(0, -300)
  await expect.poll(spanS).toBeLessThan(200)
  expect(Math.abs((await pointedS()) - beforeS)).toBeLessThanOrEqual(1)
})

test("a plot follows its panel's size and the screen's pixel ratio", async () => {
  const page = await openPlots()
  const session = await page.context().newCDPSession(page)
  const misfit = () =>
    page
      .locator('.plot canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const { width, height } = canvas.parentElement.getBoundingClientRect()
        const [across, down] = [canvas.width / devicePixelRatio, canvas.height / devicePixelRatio]
        return Math.max(
          Math.abs(across - width),
          Math.abs(down - height),
          Math.abs(canvas.clientWidth - width),
        )
      })
  for (const [width, height, deviceScaleFactor] of [
    [1700, 1000, 1],
    [1200, 700, 2],
  ]) {
    await session.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor,
      mobile: false,
    })
    await page.waitForFunction((width) => innerWidth === width, width)
    await expect.poll(misfit).toBeLessThanOrEqual(1)
  }
})

test('a plot added and removed 500 times leaves nothing behind, and a hidden page asks for nothing', async () => {
  const page = await openPlots()
  for (let plot = 4; plot > 1; plot--) await press(page, `Remove plot ${plot}`)
  const session = await page.context().newCDPSession(page)
  await page.getByLabel('Search parameters').fill('DSN_MARGIN')
  async function toggle(times: number) {
    await page.getByRole('treeitem', { name: 'DSN_MARGIN' }).evaluate(async (item: HTMLElement, times) => {
      for (let click = 0; click < 2 * times; click++) {
        item.click()
        await scheduler.postTask(() => undefined)
        if (document.querySelectorAll('.plot canvas[width]').length !== 2 - (click % 2))
          throw new Error('no plot came or went')
      }
      await new Promise(requestAnimationFrame)
    }, times)
    await session.send('HeapProfiler.collectGarbage')
    return session.send('Memory.getDOMCounters')
  }
  const before = await toggle(5)
  const after = await toggle(500)
  // One of either left by each plot would be 500.
  expect(after.nodes - before.nodes).toBeLessThan(100)
  expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(100)

  const setVisibility = (value: string) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))
    }, value)
  const shown = await timeAxis(page)
  await setVisibility('hidden')
  await page.getByLabel('Search parameters').fill('PAC_WRITES')
  const writes = await operator(page).number('PAC_WRITES')
  for (let step = 0; step < 3; step++) await page.keyboard.press('Alt+s')
  await expect.poll(() => operator(page).number('PAC_WRITES')).toBe(writes + 3)
  expect(await timeAxis(page)).toBe(shown)
  await setVisibility('visible')
  await expect.poll(() => timeAxis(page)).not.toBe(shown)
})
