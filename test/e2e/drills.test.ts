import { readFileSync } from 'node:fs'
import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first().click()

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).include('main').include('.banners').analyze()
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
}

test('the cable drill is flown on the real screens, and debriefed', async () => {
  const { page } = await openInBrowser()
  const { show, setSpeed, number } = operator(page)
  const faults = page.getByRole('navigation').getByRole('button', { name: 'Faults' })
  const banner = page.getByRole('region', { name: 'Drill', exact: true })
  await show('Drills')
  await press(page, 'After a thermal cycle')
  await page.getByLabel('Seed').fill('100')
  await press(page, 'Start drill')
  await banner.getByRole('button', { name: 'Hint' }).click()
  await banner.getByText('What can telemetry not see?').waitFor()
  expect(await faults.count()).toBe(0)

  await show('Recalibrate')
  await setSpeed(10)
  await page.getByRole('group', { name: 'Pace' }).getByText('New alarm').waitFor()
  await expect.poll(() => number('DSN_RX_POWER')).toBeLessThan(-123)
  await press(page, 'Fast-forward')
  await page.getByLabel('Pause on a new alarm').click()
  await page.keyboard.press('Escape')
  await page.keyboard.press('Alt+P')
  await press(page, 'Start sweep')
  await setSpeed(100)
  // Seed 100 drifts stick 6 by 150°.
  await page.getByText(/^Stick 6 is \+1[45]\d° off\./).waitFor()
  await setSpeed(1)
  await expectAccessible(page)
  await press(page, 'Build the table in the workbench')
  await page.getByRole('radio', { name: 'Both' }).check()
  await press(page, 'Upload to BACK RAM and EEPROM')
  await press(page, /^Write /)
  await setSpeed(100)
  await banner.getByText('2 of 2 objectives met').waitFor()

  await press(page, 'Open the debrief')
  await page.getByText('The cable of back stick 6 drifted by +150°').waitFor()
  expect(await faults.count()).toBe(1)
  await expectAccessible(page)
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Save as HTML')])
  expect(readFileSync(await download.path(), 'utf8')).toContain('Began to upload the BACK table to EEPROM')

  await press(page, 'Replay 0:47')
  await page.getByRole('button', { name: 'Return to live' }).waitFor()
  await press(page, 'Open the debrief')
  await press(page, 'Rewind to 0:46')
  await page.getByRole('dialog').getByRole('button', { name: 'Rewind', exact: true }).click()
  await page.getByRole('list', { name: 'Objectives' }).getByText('19:15 left').waitFor()
  expect(await faults.count()).toBe(0)
})

test('the guided pass is offered once, and follows telemetry', async () => {
  const { page } = await openInBrowser()
  const { setSpeed, type } = operator(page)
  const pass = page.getByRole('region', { name: 'Guided pass' })
  const reach = (title: string) => pass.getByText(`${title}.`, { exact: true }).waitFor()
  await setSpeed(10)
  await press(page, 'New here?')
  await page.getByText('OWLT').hover({ position: { x: 6, y: 6 } })
  await page.getByRole('tooltip').getByText('One-way light time').waitFor()
  await pass.getByRole('button', { name: 'Next' }).click()

  await reach('Bypass')
  await page.getByRole('radio', { name: 'Index' }).check()
  await page.getByRole('textbox', { name: 'Index' }).fill('50')
  await page.getByRole('button', { name: 'Bypass', exact: true }).click()
  await reach('Give it back')
  await page.reload()
  await reach('Give it back')
  await type('PAC_GNC')
  await reach('Inhibit')
  await page.getByRole('button', { name: 'Inhibit', exact: true }).click()
  await reach('End the inhibit')
  await press(page, 'End inhibit')
  await reach('Upload a table')
  await press(page, 'Upload to BACK RAM')
  for (const title of ['Think ahead', 'Real passes']) {
    await reach(title)
    await pass.getByRole('button', { name: 'Next' }).click()
  }
  await press(page, 'Show the drills')
  await page.getByRole('button', { name: 'Start drill' }).waitFor()
  await expectAccessible(page)

  await page.reload()
  await page.getByRole('button', { name: 'Start drill' }).waitFor()
  await operator(page).show('Operate')
  await page.getByRole('region', { name: 'Steering' }).waitFor()
  await page.keyboard.press('Alt+G')
  await page
    .getByRole('region', { name: 'On this screen' })
    .getByText('Solid-state power amplifier')
    .waitFor()
  expect(await page.getByText('New here?').count()).toBe(0)
})
