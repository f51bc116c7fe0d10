/** What holds for every screen: it fits the smallest window, axe finds nothing serious, and the keyboard reaches it. */
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { seriousFindings } from './support/axe'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

const SCREENS = ['Operate', 'Tables', 'Recalibrate', 'Plots', 'Procedures', 'Bus', 'Drills']

function overflowing(page: Page) {
  return page.evaluate(() =>
    ['html', 'header', 'nav', 'main', '.panels'].filter((selector) => {
      const element = document.querySelector(selector)
      if (!element) return false
      const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element
      return scrollWidth > clientWidth + 1 || scrollHeight > clientHeight + 1
    }),
  )
}

test.each(['dark', 'light'])('every screen is whole and accessible in the %s theme', async (theme) => {
  const { page } = await openInBrowser()
  if (theme === 'light') await page.getByRole('button', { name: 'Switch theme' }).click()
  await operator(page).type('FAULT STUCK_BIT sspa=A bit=28 value=1')
  await page.getByRole('banner').getByText('1 alarm').waitFor()
  await operator(page).pause()
  const dockTabs = await page.getByRole('tablist', { name: 'Dock' }).getByRole('tab').all()
  const findings: string[] = []
  for (const [at, screen] of SCREENS.entries()) {
    await page.keyboard.press(`Alt+${at + 1}`)
    await dockTabs[at % dockTabs.length].click()
    await page.getByRole('heading', { name: screen, level: 1 }).waitFor({ state: 'attached' })
    await page.getByRole('main').getByRole('region').first().waitFor()
    const found = [...(await seriousFindings(page)), ...(await overflowing(page))]
    findings.push(...found.map((finding) => `${screen}: ${finding}`))
  }
  expect(findings).toEqual([])
})

test('a replay fits beside a full status bar, and shows no prediction for the live spacecraft', async () => {
  const { page } = await openInBrowser()
  const { type, show, value, setSpeed } = operator(page)
  const index = page.getByRole('textbox', { name: 'Index' })
  await page.setViewportSize({ width: 1280, height: 720 })
  await setSpeed(10)
  await type('EEPROM_WRITE state=ENABLED')
  await page.getByRole('button', { name: 'Enable EEPROM writes' }).click()
  await type('FAULT STUCK_BIT sspa=A bit=28 value=1')
  await type('PAC_BYPASS_INDEX table=BACK index=48')
  await expect.poll(() => value('PAC_INDEX')).toBe('48')
  await page
    .getByRole('banner')
    .getByText(/\d alarm/)
    .waitFor()

  // The panel comes back on the way of steering that is in use.
  await show('Bus')
  await show('Operate')
  expect(await index.inputValue()).toBe('48')
  await index.fill('52')
  await page.getByTestId('ghost').waitFor()

  await page.keyboard.press('Alt+R')
  await page
    .getByRole('banner')
    .getByText(/\d live/)
    .waitFor()
  await page.getByTestId('ghost').waitFor({ state: 'detached' })
  await expect.poll(() => overflowing(page)).toEqual([])
})

test('the three jobs can be done by keyboard alone', async () => {
  const { page } = await openInBrowser()
  const { keyboard } = page
  async function tabTo(name: string) {
    for (let presses = 0; presses < 100; presses++) {
      await keyboard.press('Tab')
      const focused = await page.evaluate(
        () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent,
      )
      if (focused?.trim() === name) return
    }
    throw new Error(`Tab never reached ${name}`)
  }

  await keyboard.press('/')
  await keyboard.type('pac_bypass_index table=back index=48')
  await keyboard.press('Enter')
  await expect.poll(() => operator(page).value('PAC_INDEX')).toBe('48')

  await keyboard.press('Alt+2')
  await page.getByRole('grid').waitFor()
  await tabTo('Upload to BACK RAM')
  await keyboard.press('Enter')
  await page.getByRole('status').filter({ hasText: 'Verified' }).waitFor()
  expect(await page.evaluate(() => document.activeElement?.textContent)).toContain('Upload to BACK RAM')

  await keyboard.press('Alt+4')
  await page.getByRole('searchbox').first().waitFor()
  await tabTo('Search parameters')
  await keyboard.type('DSN_MARGIN')
  await keyboard.press('Enter')
  await page.getByRole('img', { name: 'Plot of DSN_MARGIN' }).waitFor()
})
