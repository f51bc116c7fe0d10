import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/files'
import { seriousFindings } from './support/axe'
import { arranger, footprint } from './support/desk'
import { openInBrowser, openPage, startServer } from './support/hosts'
import { operator } from './support/operator'

const OPERATE = ['controls', 'beam', 'live-plots', 'on-board', 'commands']

test('panels are arranged by keyboard, saved by name, reset, and come back after a restart', async () => {
  // Wide enough for an added display to get a column of its own.
  const viewport = { width: 1600, height: 720 }
  const { page, folder, stop } = await openInBrowser({ viewport })
  const { menu, choose, find, drawn, tab } = arranger(page)
  const region = (name: string) => page.getByRole('region', { name, exact: true })
  const box = async (name: string) => await region(name).first().boundingBox()
  await operator(page).pause()

  await menu('Link', 'Split down')
  await expect.poll(drawn).toEqual(['controls', 'beam', 'link', 'live-plots', 'on-board', 'commands'])
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Link')
  const { height } = await box('Link')
  await menu('Link', 'Resize', 'Taller')
  await expect.poll(async () => (await box('Link')).height).toBeCloseTo(height + 40, -1)
  expect(await seriousFindings(page)).toEqual([])
  await choose('Taller')
  await page.keyboard.press('Escape')

  await tab('Link').press('Alt+M')
  await expect.poll(drawn).toEqual(['link'])
  await page.keyboard.press('Alt+M')
  await menu('Tables on board', 'Close')
  await menu('Events', 'Make a tab beside', 'Link')
  await find('add live plots')
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Live plots')
  await region('Live plots').last().getByRole('radio', { name: '1h' }).check()
  const spans = (on = page) =>
    on.locator('[data-span]').evaluateAll((all) => all.map((one) => one.dataset.span))
  await expect.poll(spans).toEqual(['600', '3600'])

  await find('save workspace')
  await page.getByRole('textbox', { name: 'Name' }).fill('Night shift')
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { name: 'Night shift', level: 1 }).waitFor({ state: 'attached' })
  const saved = [
    'controls',
    'beam',
    'events',
    'live-plots',
    expect.stringMatching(/^live-plots#/),
    'commands',
  ]
  await expect.poll(drawn).toEqual(saved)
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).not.toBe('BODY')
  await operator(page).show('Operate')
  await expect.poll(drawn).toEqual(OPERATE)

  await operator(page).show('Night shift')
  await menu('Beam', 'Close')
  await region('Live plots').last().getByRole('radio', { name: '1m' }).check()
  await find('reset workspace')
  await expect.poll(drawn).toEqual(saved)
  await expect.poll(spans).toEqual(['600', '3600'])
  const before = await box('Events')

  await stop()
  const again = await openPage((await startServer(['serve', '--data-dir', folder])).address, viewport)
  await expect.poll(arranger(again).drawn).toEqual(saved)
  await expect.poll(() => spans(again)).toEqual(['600', '3600'])
  const after = await again.getByRole('region', { name: 'Events' }).boundingBox()
  expect([after.x, after.width]).toEqual([expect.closeTo(before.x, -1), expect.closeTo(before.width, -1)])
})

test('damaged files fall back with a message; tabs drag; the palette finds by the words on screen', async () => {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'workspaces'))
  writeFileSync(join(folder, 'workspaces/Mine.json'), '{"version":1,"content":{"layout":')
  writeFileSync(join(folder, 'desk.json'), '[]')
  const { page } = await openInBrowser({ folder })
  const { find, drawn, tab } = arranger(page)
  expect(await page.getByRole('alert').innerText()).toMatch(
    /desk\.json: it is damaged.*Mine\.json: it is damaged/,
  )
  await operator(page).pause()
  const controls = page.locator('[data-panel=controls] > *')
  await expect.poll(() => controls.evaluate((all) => all.scrollHeight - all.clientHeight)).toBe(0)
  await page.keyboard.press('Alt+P')
  await page.getByRole('button', { name: 'Dismiss' }).click()
  await expect.poll(drawn).toEqual(OPERATE)

  const beam = page.getByRole('tabpanel').nth(1)
  await tab('Link').dragTo(beam, { targetPosition: { x: 200, y: 440 }, steps: 4 })
  await expect.poll(drawn).toContain('link')
  await tab('Notes').dragTo(beam, { steps: 4 })
  await page.getByRole('main').getByRole('region', { name: 'Notes' }).waitFor()
  expect(await tab('Notes').count()).toBe(1)

  await find('trim')
  await page.getByRole('option', { name: 'GNC_MOMENTUM', selected: true }).waitFor()
  await page.keyboard.press('Escape')
  await find('reset processor')
  await page.getByRole('option', { name: 'CDH_RESET', selected: true }).waitFor()
  await page.keyboard.press('Escape')
  await find('owlt')
  await page.getByRole('img', { name: 'Plot of DSN_LIGHT_TIME' }).waitFor()
  await find('instructor')
  await page.getByRole('region', { name: 'Faults' }).getByRole('button', { name: 'Inject' }).waitFor()
  expect(await seriousFindings(page)).toEqual([])
  await page.keyboard.press('Control+k')
  await page.getByRole('combobox', { name: /^Command, parameter/ }).fill('procedure')
  await page
    .getByRole('option', { name: /^Procedure / })
    .first()
    .waitFor()
  expect(await seriousFindings(page)).toEqual([])
  await page.getByRole('combobox', { name: /^Command, parameter/ }).fill('values')
  await page.getByRole('option', { name: 'Panel Values', exact: true }).click()
  await page.locator('[role=tab]:focus', { hasText: 'Values' }).waitFor()
})

test('a lone panel is drawn before the grid, and goes into it with its place, its dialog and its focus', async () => {
  const { page } = await openInBrowser()
  await operator(page).show('Plots')
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route('**/DockingGrid-*.js', (route) => released.then(() => route.continue()))
  await page.reload()
  const plot = page.locator('[data-points]').first()
  await plot.waitFor()
  const box = await plot.boundingBox()
  await page.getByRole('button', { name: 'Type a range' }).click()
  await page.keyboard.type('half typed')

  release()
  await page.locator('.dv-groupview dialog:modal input:focus').waitFor()
  expect(await page.locator('input:focus').inputValue()).toContain('half typed')
  expect(await plot.boundingBox()).toEqual(box)
})

test('a hidden panel asks for nothing, and 200 openings and closings leave nothing behind', async () => {
  const { page } = await openInBrowser()
  const { menu, drawn, tab } = arranger(page)
  const sent: string[] = []
  page.on('websocket', (socket) => socket.on('framesent', ({ payload }) => sent.push(String(payload))))
  await page.reload()
  const asksForPlots = () => sent.some((text) => text.includes('"plots.'))
  await expect.poll(asksForPlots).toBe(true)
  await menu('Beam', 'Make a tab beside', 'Live plots')
  await expect.poll(drawn).not.toContain('live-plots')
  await operator(page).pause()
  sent.length = 0
  for (let second = 0; second < 3; second++)
    await page.getByRole('button', { name: 'Step', exact: true }).click()
  await expect.poll(() => sent.filter((text) => text.includes('clock.step')).length).toBe(3)
  expect(asksForPlots()).toBe(false)

  await tab('Beam').press('Delete')
  const cycle = (times: number) =>
    page.evaluate(async (times) => {
      const shell = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s.get('shell')
      async function until(count: number) {
        while (document.querySelectorAll('main [role=tab]').length !== count)
          await new Promise((resolve) => setTimeout(resolve))
      }
      const count = document.querySelectorAll('main [role=tab]').length
      for (let time = 0; time < times; time++) {
        shell.addPanel('live-plots')
        await until(count + 1)
        const added = document.querySelector('[data-tab-panel-id^="live-plots#"]')
        added.dispatchEvent(new KeyboardEvent('keydown', { key: 'Delete', bubbles: true }))
        await until(count)
      }
    }, times)
  await cycle(20)
  const before = await footprint(page)
  await cycle(200)
  const growth = async () => {
    const now = await footprint(page)
    return { nodes: now.nodes - before.nodes, listeners: now.listeners - before.listeners }
  }
  await expect.poll(async () => Math.max(...Object.values(await growth()))).toBeLessThan(50)
  // One panel is thousands of objects.
  await expect.poll(async () => (await footprint(page)).objects - before.objects).toBeLessThan(1000)
})
