import AxeBuilder from '@axe-core/playwright'
import { expect, it } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

async function expectAccessible(page, selector) {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze()
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
}

it('flies an offset, reads the link, and follows a fault from the panel to the bus and the analyser', async () => {
  const { page } = await openInBrowser({ args: ['--scenario', 'ground-test'] })
  const { number, show, setSpeed } = operator(page)
  const button = (name) => page.getByRole('button', { name, exact: true })

  await page.getByRole('tab', { name: 'Link' }).click()
  await expect
    .poll(() => page.getByRole('row', { name: /8 sticks/ }).innerText())
    .toMatch(/−12° to \+10° · 33–55/)
  expect(await page.getByRole('region', { name: 'Link budget' }).innerText()).toMatch(/EIRP\s+69.8 dBm/)

  await page.getByRole('tab', { name: 'Attitude' }).click()
  const commands = page.getByRole('region', { name: 'Attitude commands' })
  await commands.getByLabel('az (°)').fill('91')
  await commands.getByRole('button', { name: 'Send' }).click()
  expect(await commands.getByRole('alert').innerText()).toContain('from -90 to 90')
  await commands.getByLabel('az (°)').fill('20')
  await commands.getByRole('button', { name: 'Send' }).click()
  await setSpeed(100)
  await page.getByRole('img', { name: /\+12.0°, 0.0° from \+Y/ }).waitFor()
  await page.getByText('The keep-in zone cut the offsets').waitFor()
  await setSpeed(10)

  await page.keyboard.press('Alt+I')
  const faults = page.getByRole('dialog', { name: "Instructor's faults" })
  await faults.getByRole('button', { name: 'Inject' }).click()
  await faults.getByRole('radio', { name: 'STICK_DRIFT' }).check()
  await faults.getByLabel('stick', { exact: true }).fill('4')
  await faults.getByLabel('degrees').fill('180')
  await page.keyboard.press('Enter')
  await expect.poll(() => faults.getByRole('listitem').count()).toBe(2)
  await expectAccessible(page, 'dialog')
  await page.keyboard.press('Escape')

  await page.getByRole('tab', { name: 'Analyser' }).click()
  await expect.poll(() => number('GSE_BACK_LOSS')).toBeCloseTo(2.5, 0)

  await show('Bus')
  await button('Switch the monitor on').click()
  await page.getByRole('radiogroup', { name: 'Bus' }).getByRole('radio', { name: 'A' }).check()
  const results = () => page.getByRole('main').locator('tbody td:last-child').allInnerTexts()
  await expect.poll(async () => [...new Set(await results())]).toEqual(['No response'])
  await button('Freeze').click()
  const [frozen, retries] = [
    await page.getByRole('main').getByRole('table').innerText(),
    await number('BUS_RETRIES'),
  ]
  await expect.poll(() => number('BUS_RETRIES')).toBeGreaterThan(retries + 8)
  expect(await page.getByRole('main').getByRole('table').innerText()).toBe(frozen)
  await page.getByRole('group', { name: /^Transfers/ }).press('ArrowDown')
  expect(await page.getByRole('group', { name: 'Words' }).innerText()).toMatch(/3422[^]*RT 6/)
})

it("starts rehearsals from the picker, a user's file and the timeline", async () => {
  const { page } = await openInBrowser()
  const picker = page.getByRole('dialog', { name: 'New rehearsal' })
  const scenario = page.getByRole('button', { name: /^Scenario:/ })
  const start = picker.getByRole('button', { name: 'Start rehearsal' })
  expect(await page.getByRole('tab', { name: 'Analyser' }).count()).toBe(0)

  await scenario.click()
  await picker.getByRole('radio', { name: 'handover' }).check()
  await picker.getByLabel('Start (UTC)').fill('2016-01-01')
  await start.click()
  await expect.poll(() => picker.getByRole('alert').innerText()).toContain('runs from 2004-08-04')
  expect(await picker.getByLabel('Start (UTC)').getAttribute('aria-invalid')).toBe('true')
  await expectAccessible(page, 'dialog')

  const chooser = page.waitForEvent('filechooser')
  await picker.getByRole('button', { name: 'Scenario file…' }).click()
  const buffer = Buffer.from('name: <b>flyby</b>\nstart: 2008-01-14\nlink: hardline\n')
  await (await chooser).setFiles({ name: 'flyby.yaml', mimeType: 'text/plain', buffer })
  await picker.getByRole('radio', { name: '<b>flyby</b>' }).waitFor()
  await start.click()
  await expect.poll(() => scenario.innerText()).toContain('<b>flyby</b>')
  await page.getByRole('tab', { name: 'Analyser' }).waitFor()

  await scenario.click()
  await picker.getByText('Orbit insertion').waitFor()
  await picker.getByRole('slider').click()
  // The middle of the mission.
  await expect.poll(() => scenario.innerText()).toMatch(/2009-12-[12]\d/)
  expect(await page.getByRole('banner').innerText()).toMatch(/2009-3[45]\d/)
})
