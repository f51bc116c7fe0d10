import { readFileSync } from 'node:fs'
import AxeBuilder from '@axe-core/playwright'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

const POLL = { timeout: 20_000 }

function views(page: Page) {
  const history = page.getByRole('table', { name: 'Command history' }).getByRole('row')
  return {
    history,
    newest: () => history.first().innerText(),
    panel: (name: string) => page.getByRole('region', { name, exact: true }),
    line: page.getByLabel('Command line', { exact: true }),
    async expectAccessible(within: string) {
      const { violations } = await new AxeBuilder({ page }).include(within).analyze()
      expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
    },
  }
}

test('panels, the command line and forms predict, confirm and verify', async () => {
  const { page } = await openInBrowser()
  const { value, setSpeed } = operator(page)
  const { history, newest, panel, line, expectAccessible } = views(page)
  await setSpeed(10)

  const steering = panel('Steering')
  await steering.getByRole('radio', { name: 'Index' }).check()
  const index = steering.getByRole('textbox', { name: 'Index' })
  await index.fill('45.5')
  await index.press('Enter')
  expect(await steering.getByRole('alert').innerText()).toContain(
    'index must be a whole number from 0 to 120',
  )
  await index.fill('52')
  await expect.poll(() => steering.innerText(), POLL).toMatch(/Lock holds\s+−[34]\.\d dB/)
  await page.getByTestId('ghost').waitFor()
  await expectAccessible('.panels')
  await index.press('Enter')
  await expect.poll(newest, POLL).toMatch(/index=52[^]*effect seen/)
  expect([await history.count(), await value('PAC_INDEX')]).toEqual([1, '52'])

  // A second Enter lands on Cancel, and the line comes back.
  await page.getByRole('heading', { name: 'Steering' }).click()
  await page.keyboard.press('/')
  await expect.poll(() => line.evaluate((input) => input === document.activeElement)).toBe(true)
  await page.keyboard.type('xpdr_sel')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  await page.keyboard.type('b\n')
  const confirmation = page.getByRole('dialog', { name: 'Select transponder B?' })
  expect(await confirmation.innerText()).toContain('not rewritten for transponder B')
  await page.keyboard.press('Enter')
  await expect.poll(() => line.inputValue(), POLL).toBe('XPDR_SELECT transponder=b')
  await page.keyboard.press('Escape')
  await page.keyboard.type('pac_gnc\n')
  await expect.poll(newest, POLL).toMatch(/PAC_GNC[^]*effect seen/)
  await page.keyboard.press('ArrowUp')
  expect([await history.count(), await line.inputValue()]).toEqual([2, 'pac_gnc'])
  await page.keyboard.press('Escape')

  await panel('RF').getByRole('combobox', { name: 'SSPA A' }).selectOption('LUMPED')
  await panel('RF').getByRole('button', { name: 'Set SSPA A' }).click()
  await expect.poll(() => value('SSPA_A_MODE'), POLL).toBe('LUMPED')
  expect(await history.nth(1).innerText()).toContain('SSPA_SET sspa=A mode=OFF')

  await page.keyboard.press('Alt+K')
  await page.getByLabel('Search commands').fill('eeprom_w')
  await page.keyboard.press('Enter')
  const form = page.getByRole('form', { name: 'EEPROM_WRITE' })
  await form.getByLabel('state').selectOption('ENABLED')
  await expect
    .poll(() => form.getByLabel('Packet bytes').innerText(), POLL)
    .toMatch(/opcode\s+45\s+state\s+01/)
  await expectAccessible('dialog')
  await form.getByRole('button', { name: 'Send' }).click()
  await page.getByRole('button', { name: 'Enable EEPROM writes' }).click()
  await expect.poll(newest, POLL).toMatch(/EEPROM_WRITE state=ENABLED\s+form[^]*effect seen/)
  await expectAccessible('.dock-pane')

  await page.getByLabel('Search the history').fill('sspa')
  await expect.poll(() => history.count(), POLL).toBe(2)
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export', exact: true }).click(),
  ])
  expect(readFileSync(await download.path(), 'utf8').match(/SSPA_SET sspa=A mode=\w+/g)).toHaveLength(2)
  await page.getByRole('button', { name: 'Save as procedure' }).click()
  await page.getByRole('main').getByText('NOWAIT').first().waitFor()
})

test('over the real link: cancel, refusal, and the handover as one stored plan', async () => {
  const { page } = await openInBrowser({ args: ['--scenario', 'handover', '--link', 'real'] })
  const { pause, type, value, setSpeed } = operator(page)
  const { history, newest } = views(page)
  await pause()

  await type('NOOP')
  await history.getByRole('button', { name: 'Cancel' }).click()
  await expect.poll(newest, POLL).toContain('cancelled')
  await type('AT +5 NOOP')
  await page.getByRole('alert').getByText('will be past when the command arrives').waitFor()

  await page.getByRole('button', { name: 'Handover…' }).click()
  await page.getByRole('dialog').getByText('Lock returns').waitFor()
  await page.getByRole('button', { name: 'Store the handover' }).click()
  await expect.poll(() => history.count(), POLL).toBe(6)
  await page.getByRole('button', { name: /^Step/ }).click()
  await history
    .getByText(/arrives \d\d:\d\d:\d\d · answer from/)
    .first()
    .waitFor()

  await page.getByRole('tab', { name: 'Stored' }).click()
  await setSpeed(1000)
  await page.getByRole('group', { name: 'Clock' }).getByRole('button', { name: 'Run' }).click()
  await expect.poll(() => value('SSPA_B_MODE'), { timeout: 40_000 }).toBe('BACK')
})
