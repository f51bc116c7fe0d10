import { expect, test } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

test('at Mercury the dock follows tags and uploads, and no slip of the hand sends or stops anything', async () => {
  const { page } = await openInBrowser({ args: ['--scenario', 'mercury-orbit', '--link', 'real'] })
  const { type } = operator(page)
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
  const history = page.getByRole('table', { name: 'Command history' }).getByRole('row')
  async function runTo(time: string) {
    await page.keyboard.press('Alt+T')
    await page.getByLabel('Time to run to').fill(time)
    await page.keyboard.press('Enter')
    await page.getByText(`Reached 2011-142 ${time}:00`).waitFor()
  }
  const focused = () => page.evaluate(() => document.activeElement?.ariaLabel)

  await page.getByRole('tab', { name: /^Stored/ }).click()
  await page.getByText('AT +15m PAC_GNC').waitFor()
  await type('AT +15m XPDR_SELECT transponder=B')
  await page.getByRole('list', { name: 'Stored commands' }).getByText('on its way').waitFor()
  await page.getByRole('radio', { name: 'Index' }).click()
  await expect.poll(focused).toBe('Index')
  await page.getByText(/It spoils the stored.*where the beam was/).click({ trial: true })
  await page.keyboard.press('Alt+2')
  await expect.poll(focused).toBe('Tables')

  await page.getByRole('tab', { name: 'Commands' }).click()
  await button('Upload to FRONT RAM').click()
  await page.getByRole('log', { name: 'Upload log' }).waitFor()
  await page.keyboard.press('Alt+1')
  await button('End inhibit').dblclick({ delay: 100 })
  await history.getByText('PAC_INHIBIT').waitFor()
  await button('Front launch table → FRONT RAM').click()
  // Two commands, and the upload with its TBL_BEGIN and eight blocks.
  await expect.poll(() => history.count()).toBe(12)

  await button(/^Scenario:/).click()
  await button('Start rehearsal').click()
  await page.getByText('stops the upload to FRONT RAM').waitFor()
  await button('Stay').click()
  await page.keyboard.press('Escape')
  expect(await history.count()).toBe(12)

  // The inhibit is over on board before it is heard of, and so is the commit.
  await type('PAC_INHIBIT seconds=300')
  await runTo('00:20')
  await page.getByRole('group', { name: 'Status' }).getByText('→ over').waitFor()
  await runTo('00:30')
  const tables = page.getByRole('region', { name: 'Tables on board' })
  await expect.poll(() => tables.innerText()).toMatch(/Front[^]*unknown[^]*Back[^]*same/)

  const error = page.getByRole('alert').filter({ hasText: 'stop planning first' })
  await button('To plan').click()
  await operator(page).show('Procedures')
  await page.getByRole('main').getByRole('button', { name: 'Run', exact: true }).click()
  await error.waitFor()
  await button('Stop planning').click()
  await error.waitFor({ state: 'detached' })
})
