import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { seriousFindings } from './support/axe'
import { arranger } from './support/desk'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

test('an operator limits a value, and builds displays of their own', async () => {
  const { page, folder } = await openInBrowser({ viewport: { width: 1920, height: 1080 } })
  const { choose, find, tab } = arranger(page)
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const points = async (name: string) =>
    Number(await page.getByRole('img', { name }).getAttribute('data-points'))
  const margin = page.locator('[data-parameter=DSN_MARGIN]').first()

  await margin.click({ button: 'right' })
  await choose('Limits…')
  await page.getByLabel('Warning below').fill('40 dB')
  await page.getByLabel('Persistence').fill('0')
  await button('Set limits').click()
  await page.getByRole('alert').getByText('give a reason').waitFor()
  await page.getByLabel('Reason').fill('Rain at <b>Madrid</b>')
  expect(await seriousFindings(page)).toEqual([])
  await page.keyboard.press('Enter')
  await expect.poll(() => margin.getAttribute('data-breach')).toBe('warning')
  await page.getByRole('button', { name: /1 limit changed/ }).click()
  await button('Comment on Low margin').click()
  await page.keyboard.type('Station told\n')
  await page.getByText('Station told').waitFor()
  await page.getByRole('region', { name: 'Changed limits' }).getByText('Rain at <b>Madrid</b>').waitFor()

  await tab('Beam').press('ContextMenu')
  await choose('DSN_MARGIN', 'Limits…')
  await page.getByLabel('Reason').fill('Known')
  await button('Switch off').click()
  await page.getByText('withdrawn').waitFor()
  await margin.getByRole('img', { name: 'limits switched off' }).waitFor()
  await page.getByRole('banner').getByText('OWLT').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Plot DSN_LIGHT_TIME' }).press('Escape')

  await find('Derived parameters')
  await page.getByLabel('Name', { exact: true }).fill('headroom')
  await page.getByLabel('Formula').fill('DSN_MARGIN - 3 dB')
  await page.keyboard.press('Enter')
  await expect.poll(() => operator(page).number('USR_HEADROOM')).toBeCloseTo(7.5, 0)
  await button('Done').click()

  await margin.dragTo(page.getByRole('img', { name: 'Plot of DSN_RX_POWER' }))
  await button('Edit the plots').click()
  await page.getByLabel('Parameter for a new plot').fill('usr_headroom')
  await page.keyboard.press('Enter')
  await page.getByLabel('Lowest USR_HEADROOM').fill('0')
  await page.getByLabel('Highest USR_HEADROOM').fill('7.5')
  await page.getByLabel('Name of the display').fill('Link')
  await page.keyboard.press('Enter')
  await button('Show Link').waitFor()
  expect(await seriousFindings(page)).toEqual([])
  await button('Done').click()
  expect(JSON.parse(readFileSync(join(folder, 'displays/Link.json'), 'utf8')).content).toMatchObject({
    plots: [['DSN_RX_POWER', 'DSN_MARGIN'], expect.anything(), expect.anything(), ['USR_HEADROOM']],
    ranges: { USR_HEADROOM: { min: 0, max: 7.5 } },
  })
  await expect.poll(() => points('Plot of USR_HEADROOM')).toBeGreaterThan(100)

  await find('Add a panel: Values')
  await page.locator('[data-parameter=PAC_WRITES]').dragTo(page.getByText('Drag any value here.'))
  await button('Edit the page').click()
  await page.getByLabel('Parameter to add').fill('DSN_TELEMETRY_LOCK')
  await page.keyboard.press('Enter')
  await page.getByLabel('Show DSN_TELEMETRY_LOCK as').selectOption('Lamp, green on YES')
  await button('Done').click()
  await find('Add a panel: X–Y plot')
  await expect.poll(() => page.locator('.chart[data-points]').getAttribute('data-points')).not.toBe('0')
  const values = page.getByRole('list', { name: 'Values' })
  expect(await values.innerText()).toMatch(/PAC_WRITES\s+\d+\s+DSN_TELEMETRY_LOCK\s+YES\s+As wanted/)
  expect(await seriousFindings(page)).toEqual([])
})
