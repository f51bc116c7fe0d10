import AxeBuilder from '@axe-core/playwright'
import { expect, it } from 'vitest'
import { openInBrowser, openPage } from './support/hosts'
import { operator } from './support/operator'

it('plans across light time, moves a command until its hazard goes, and follows the release', async () => {
  const { page, address } = await openInBrowser({ args: ['--link', 'real'] })
  const { show, type, pause, setSpeed } = operator(page)
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const verdict = page.getByRole('status', { name: 'Verdict' })
  const runs = (row: number) => page.getByLabel(`When row ${row} runs`)

  await pause()
  await button('To plan').click()
  await type('AT 2004-298T12:20:00 XPDR_SELECT transponder=B')
  await page.getByRole('status', { name: 'Planning' }).getByText('1 row').waitFor()
  await type('PAC_BYPASS_INDEX table=BACK index=45')
  await page.getByRole('status', { name: 'Planning' }).getByText('2 rows').waitFor()
  await show('Plan')
  await verdict.getByText(/\d hazard/).waitFor()
  await page.getByRole('list', { name: 'Findings' }).getByText('12:20:00').first().waitFor()
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])

  // The bypass is harmless once it follows the change of transponder, and the review says so before it is let go.
  const bypass = page.getByRole('slider', { name: /PAC_BYPASS_INDEX/ })
  const stored = await page.getByRole('slider', { name: /XPDR_SELECT/ }).boundingBox()
  await bypass.hover({ position: { x: 5, y: 5 } })
  await page.mouse.down()
  await page.mouse.move(stored.x + 100, stored.y, { steps: 4 })
  await verdict.getByText('No hazard foreseen').waitFor()
  await page.mouse.up()

  await runs(2).fill('12:01')
  await runs(2).press('Enter')
  await page.getByRole('alert').getByText('Nothing sent now can run before').waitFor()
  await runs(2).fill('12:25')
  await runs(2).press('Enter')
  await expect.poll(() => bypass.getAttribute('aria-valuetext')).toContain('runs at 12:25:00')
  await bypass.press('Shift+ArrowRight')

  const other = await openPage(address)
  await operator(other).show('Plan')
  await expect.poll(() => other.getByLabel('When row 2 runs').inputValue()).toBe('12:26:00')

  await button('Release…').click()
  await button('Release the plan').click()
  await other.getByRole('status', { name: 'Release' }).getByText('is under way').waitFor()
  await setSpeed(1000)
  await page.getByRole('group', { name: 'Clock' }).getByRole('button', { name: 'Run', exact: true }).click()
  await page.getByRole('status', { name: 'Release' }).getByText('every row confirmed').waitFor()
  expect(await page.getByRole('main').getByText('effect seen').count()).toBe(2)
})

it('moves a row without losing the focus, and saves the plan under a name', async () => {
  const { page } = await openInBrowser()
  const { show, type, pause } = operator(page)
  const button = (name: string) => page.getByRole('button', { name, exact: true })

  await pause()
  await button('To plan').click()
  await type('XPDR_SELECT transponder=B')
  await page.getByRole('status', { name: 'Planning' }).getByText('1 row').waitFor()
  await type('PAC_BYPASS_INDEX table=BACK index=45')
  await page.getByRole('status', { name: 'Planning' }).getByText('2 rows').waitFor()
  await show('Plan')

  await button('Move row 2 up').press('Enter')
  await expect.poll(() => page.locator(':focus').getAttribute('aria-label')).toBe('Move row 1 up')
  expect(await button('Move row 1 up').getAttribute('aria-disabled')).toBe('true')

  const dialog = page.getByRole('dialog', { name: 'Save the plan as a procedure' })
  await button('Save').click()
  await dialog.getByLabel('Name').fill(' ')
  await dialog.getByLabel('Name').press('Enter')
  await dialog.getByRole('alert').waitFor()
  await dialog.getByLabel('Name').fill('two-rows')
  await dialog.getByLabel('Name').press('Enter')
  await dialog.waitFor({ state: 'detached' })
  await button('Save').click()
  await dialog.getByLabel('Name').fill('two-rows')
  await dialog.getByRole('button', { name: 'Replace it' }).waitFor()
})

it('offers no verdict for release on rows that the review has not reached', async () => {
  const { page } = await openInBrowser()
  const { show, type, pause } = operator(page)
  let gate = Promise.resolve()
  await page.routeWebSocket(/./, (socket) => {
    const core = socket.connectToServer()
    socket.onMessage(async (message) => {
      if (message.includes('plan.review')) await gate
      core.send(message)
    })
  })
  await page.reload()
  await pause()
  await page.getByRole('button', { name: 'To plan' }).click()
  await type('NOOP')
  await show('Plan')
  await page.getByRole('status', { name: 'Verdict' }).getByText('No hazard foreseen').waitFor()

  let openGate: () => void
  gate = new Promise((resolve) => (openGate = resolve))
  await type('CDH_RESET')
  await page.getByText('Out of date until the review ends.').waitFor()
  await page.getByRole('button', { name: 'Release…' }).click()
  const dialog = page.getByRole('dialog', { name: 'Release 2 rows?' })
  expect(await dialog.innerText()).not.toContain('No hazard')
  openGate()
  await dialog.getByText(/\d hazard/).waitFor()

  // Nor does a verdict outlast a command that is sent beside the plan.
  await page.keyboard.press('Escape')
  await page.getByText('Out of date until the review ends.').waitFor({ state: 'hidden' })
  gate = new Promise(() => undefined)
  await page.keyboard.press('Alt+q')
  await type('PAC_GNC')
  await page.getByText('Out of date until the review ends.').waitFor()
})
