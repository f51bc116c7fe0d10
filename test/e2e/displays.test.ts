import { expect, test } from 'vitest'
import { seriousFindings } from './support/axe'
import { arranger } from './support/desk'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

test('an operator limits a value, and builds displays of their own', async () => {
  const { page } = await openInBrowser()
  const { choose, tab } = arranger(page)
  const button = (name: string) => page.getByRole('button', { name, exact: true })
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
  await operator(page).pause()
  expect(await seriousFindings(page)).toEqual([])
})
