import { expect, it } from 'vitest'
import { seriousFindings } from './support/axe'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

it('follows a pass out of an occultation, catches up from the recorder, and plans the next', async () => {
  const { page } = await openInBrowser({ args: ['--scenario', 'dsn-pass', '--at', '2011-04-20T05:08:00Z'] })
  const { show, setSpeed, pause } = operator(page)
  const button = (name: string | RegExp) => page.getByRole('button', { name })
  const station = page.getByRole('group', { name: 'Station' })

  await show('Pass')
  await page.getByRole('group', { name: 'Status' }).getByText('Occulted').waitFor()
  await page.getByRole('img', { name: /Doppler shift/ }).waitFor()
  expect(await seriousFindings(page)).toEqual([])

  await button('Play back').click()
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Send|queue/i })
    .click()
  await page.getByText('waits until 05:14:09').first().waitFor()
  await page.getByRole('tab', { name: 'Out of contact' }).click()
  await setSpeed(100)
  await page.getByText('None of it is down').waitFor()
  await station.getByText('Commands can go').waitFor()
  await page.getByText('All 4 minutes are down').waitFor()
  await pause()

  await button('Plan a pass…').click()
  await page.getByLabel('Pass, in time at Earth').selectOption({ index: 1 })
  await page.getByRole('row', { name: /Fanbeam/ }).waitFor()
  expect(await seriousFindings(page)).toEqual([])
  await button(/Add \d+ stored commands/).click()
  await page.getByRole('group', { name: 'Madrid' }).getByRole('button', { name: 'DSS-54' }).waitFor()
  await page.getByRole('status', { name: 'Verdict' }).getByText('No hazard foreseen').waitFor()
})
