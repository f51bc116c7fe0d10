import AxeBuilder from '@axe-core/playwright'
import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

const NOTE = '<b>Index 47</b> costs little'

async function seriousFindings(page: Page, selector: string) {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze()
  return violations.filter(({ impact }) => impact === 'serious' || impact === 'critical').map(({ id }) => id)
}

it('replays, rewinds, and resumes after a restart', async () => {
  const first = await openInBrowser()
  let { page } = first
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const clock = () => page.getByRole('banner').locator('time').innerText()
  const echo = () => operator(page).value('SSPA_A_ECHO')
  const bar = page.getByRole('region', { name: 'Replay' })

  await expect.poll(echo).toMatch(/^0x/)
  const steered = await echo()
  await operator(page).type('PAC_BYPASS_INDEX table=BACK index=47')
  await expect.poll(echo).not.toBe(steered)
  await operator(page).pause()
  const bypassed = await echo()
  await page.keyboard.press('Alt+N')
  await page.getByLabel('New note').fill(NOTE)
  await page.keyboard.press('Enter')
  await page.getByRole('list', { name: 'Notes' }).getByText(NOTE).waitFor()

  await page.keyboard.press('Alt+R')
  const time = bar.getByLabel('Go to time')
  await time.fill('13:00')
  await time.press('Enter')
  await bar.getByRole('alert').getByText('the history runs from').waitFor()
  await time.fill('11:58')
  await time.press('Enter')
  await expect.poll(clock).toBe('2004-298 11:58:00 UTC')
  expect(await echo()).toBe(steered)
  await bar.getByRole('slider').press('Shift+ArrowRight')
  await expect.poll(clock).toBe('2004-298 11:59:00 UTC')
  expect(await seriousFindings(page, '.banners, .dock-pane')).toEqual([])
  await page.keyboard.press('Alt+L')
  await expect.poll(echo).toBe(bypassed)

  await page.keyboard.press('Alt+R')
  await time.fill('11:59:30')
  await time.press('Enter')
  await button('Rewind to here').click()
  await button('Rewind').click()
  await bar.waitFor({ state: 'detached' })
  expect([await clock(), await echo()]).toEqual(['2004-298 11:59:30 UTC', steered])
  await button('Rehearsals').click()
  await button('Rename').click()
  await page.getByRole('textbox', { name: 'Rename' }).fill('Second shift')
  await page.keyboard.press('Enter')
  await page.getByRole('cell', { name: 'Second shift' }).waitFor()
  expect(await seriousFindings(page, 'dialog')).toEqual([])
  await first.stop('SIGKILL')
  await page.context().browser().close()

  page = (await openInBrowser({ folder: first.folder })).page
  await page.getByRole('region', { name: 'Last rehearsal' }).getByText('Second shift').waitFor()
  await button('Resume it').click()
  await expect.poll(clock).toBe('2004-298 11:59:30 UTC')
  await button('Rehearsals').click()
  await button('Return to it').click()
  await expect.poll(echo).toBe(bypassed)

  await button('Rehearsals').click()
  await button('New rehearsal…').click()
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Start/ })
    .click()
  await expect.poll(echo).toBe(steered)
  await button('Rehearsals').click()
  await button('Delete').click()
  await button('Delete rehearsal').click()
  await page.getByRole('cell', { name: 'Second shift' }).waitFor({ state: 'detached' })
})
