/** The first ten minutes with Boresight, in both of its hosts. */
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { referenceRows } from '../support/files'
import { hasElectron, openInBrowser, openInElectron } from './support/hosts'
import { operator } from './support/operator'

const backTable = referenceRows('table-back.csv')
const LAUNCH_CRC = '0x1070E29E'

async function playStory(page: Page) {
  const { value, number, show, setSpeed } = operator(page)
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const echoes = async () => [await value('SSPA_A_ECHO'), await value('SSPA_B_ECHO')]
  const beam = () => page.getByTestId('pattern').getAttribute('d')
  const history = page.getByRole('tabpanel', { name: 'Commands' })

  const plot = page.getByRole('img', { name: 'Plot of DSN_RX_POWER' })
  await expect.poll(async () => Number(await plot.getAttribute('data-points'))).toBeGreaterThan(100)
  expect(await number('GNC_EARTH_AZ')).toBeCloseTo(120, 1)
  expect([await value('PAC_TABLE'), await value('PAC_INDEX')]).toEqual(['BACK', '45'])
  expect(Math.abs((await number('DSN_RX_POWER')) + 122.2)).toBeLessThan(0.35)
  expect(await echoes()).toEqual([backTable[45].word, backTable[45].word])
  const beamOnEarth = await beam()

  await page.getByRole('radio', { name: 'Index' }).check()
  const index = page.getByRole('textbox', { name: 'Index' })
  await index.fill('121')
  await index.press('Enter')
  await page.getByRole('region', { name: 'Steering' }).getByText('from 0 to 120').waitFor()
  expect(await history.innerText()).not.toContain('PAC_BYPASS_INDEX')

  await index.fill('52')
  await index.press('Enter')
  await expect.poll(echoes).toEqual([backTable[52].word, backTable[52].word])
  expect(await beam()).not.toBe(beamOnEarth)
  expect(Math.abs((await number('DSN_RX_POWER')) + 122.2 + 4)).toBeLessThan(0.5)

  await page.getByRole('textbox', { name: 'Inhibit seconds' }).fill('60')
  await button('Inhibit').click()
  await expect.poll(() => number('PAC_INHIBIT_LEFT')).toBeGreaterThan(0)
  const leftS = await number('PAC_INHIBIT_LEFT')
  await expect.poll(() => number('PAC_INHIBIT_LEFT')).toBeLessThan(leftS)
  await setSpeed(100)
  await expect.poll(() => number('PAC_INHIBIT_LEFT')).toBe(0)

  // A phase common to every stick changes each word, and not the beam.
  const turned = (word: string) =>
    word.replace(/(?<=x.*)[\dA-F]/g, (digit) => ((parseInt(digit, 16) + 1) % 16).toString(16).toUpperCase())
  const csv = ['index,word', ...backTable.map((row) => `${row.index},${turned(row.word)}`)].join('\n')
  await show('Tables')
  const chooser = page.waitForEvent('filechooser')
  await button('Open…').click()
  await (await chooser).setFiles({ name: 'back.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) })
  await page.getByRole('grid').getByText(turned(backTable[45].word)).waitFor()
  await button('Upload to BACK RAM').click()
  await page.getByRole('status').filter({ hasText: 'Verified' }).waitFor()
  await show('Operate')
  await expect.poll(() => value('TBL_BACK_RAM_CRC')).toMatch(/^0x(?!1070E29E)/)
  expect(await value('TBL_BACK_EEPROM_CRC')).toBe(LAUNCH_CRC)

  await button('Reset processor').click()
  const confirmation = page.getByRole('dialog')
  expect(await confirmation.innerText()).toMatch(/back/i)
  await confirmation.getByRole('button', { name: 'Reset processor' }).click()
  await expect.poll(() => value('TBL_BACK_RAM_CRC')).toBe(LAUNCH_CRC)
  expect([await value('PAC_MODE'), await value('PAC_INDEX')]).toEqual(['GNC', '45'])

  await page.getByRole('tab', { name: 'Events' }).click()
  await page.getByText('came back from reset 1').waitFor()
  await page.keyboard.press('Alt+A')
  const alarms = page.getByRole('list', { name: 'Alarms' })
  await alarms.getByText('Processor reset').waitFor()
  await button('Acknowledge all').click()
  await page.getByRole('banner').getByText('No alarms').waitFor()
}

test('in Chromium', async () => playStory((await openInBrowser()).page))
test.skipIf(!hasElectron)('in Electron', async () => playStory((await openInElectron()).page))
