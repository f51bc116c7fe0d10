import { expect, test } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

test('at Mercury the plots are full in both time bases, and the clock runs to an answer', async () => {
  const { page } = await openInBrowser({ args: ['--scenario', 'mercury-orbit', '--link', 'real'] })
  const { pause, type, number } = operator(page)
  const plots = page.getByRole('region', { name: 'Live plots' })
  const pace = page.getByRole('group', { name: 'Pace' })
  const axis = () => plots.getByRole('img', { name: /^Time axis/ }).getAttribute('aria-label')
  const points = async () =>
    Number(await plots.getByRole('img', { name: /PAC_INDEX/ }).getAttribute('data-points'))
  await pause()
  await pace.getByText('PAUSED').waitFor()
  await plots.getByRole('radio', { name: '1m', exact: true }).check()
  await expect.poll(points).toBe(2 * 61)
  expect(await axis()).toMatch(/to 2011-142 00:0.*Earth-received time$/)

  await type(
    `PAC_BYPASS_INDEX table=${await operator(page).value('PAC_TABLE')} index=${(await number('PAC_INDEX')) + 2}`,
  )
  await pace.getByText('A command cannot leave').waitFor()
  await page.keyboard.press('Alt+T')
  await page.getByRole('button', { name: /^Next answer.*in 17:4\d/ }).click()
  await pace.getByText(/^PAC_BYPASS_INDEX.*(accepted|effect seen)/).waitFor()
  await expect.poll(axis).toMatch(/to 2011-142 00:1[78]/)
  await plots.getByRole('group', { name: /^Plots/ }).press('[')
  const cursor = plots.getByRole('group', { name: 'Cursor', exact: true })
  await cursor.getByText(/^Left 00:00:\d\d, arrived 00:0[89]:\d\d, heard 00:1[78]:\d\d$/).waitFor()

  await page.getByRole('tab', { name: 'Events' }).click()
  const newest = page.getByRole('list', { name: 'Events' }).locator('time').first()
  await expect.poll(() => newest.innerText()).toMatch(/^00:1[78]:\d\d ERT$/)
  await plots.getByRole('radio', { name: 'Spacecraft' }).check()
  await expect.poll(axis).toMatch(/to 2011-142 00:0[89].*Spacecraft time$/)
  expect(await points()).toBe(2 * 61)
  expect(await newest.innerText()).toBe(`${(await cursor.locator('time').last().innerText()).slice(-8)} SCET`)

  await plots.getByRole('button', { name: 'Forecast' }).click()
  await expect.poll(points).toBe(2 * 31)
  await plots.getByRole('group', { name: /^Plots/ }).press('Shift+ArrowRight')
  await cursor.getByText('forecast').waitFor()
  await plots.getByText(/^≈ −1\d\d\.\d\sdBm$/).waitFor()
})
