import { readFileSync } from 'node:fs'
import AxeBuilder from '@axe-core/playwright'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { openInBrowser } from './support/hosts'
import { operator } from './support/operator'

const BACK_CSV = readFileSync('test/reference/table-back.csv', 'utf8').replaceAll('\r', '')

function tablesScreen(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
  return {
    button,
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    /** Waits for a status line. */
    says: (text: string) => page.getByRole('main').getByRole('status').filter({ hasText: text }).waitFor(),
    finds: (text: string) => page.getByRole('list', { name: 'Findings' }).getByText(text).waitFor(),
    word: (index: number) =>
      page.getByRole('grid').locator(`[data-index="${index}"] [data-column="8"]`).innerText(),
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key)
    },
    async drop(name: string, text: string) {
      const dataTransfer = await page.evaluateHandle(
        (file) => {
          const transfer = new DataTransfer()
          transfer.items.add(new File([file.text], file.name))
          return transfer
        },
        { name, text },
      )
      await page.getByRole('main').dispatchEvent('drop', { dataTransfer })
    },
    async save(name: string) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()])
      return readFileSync(await download.path())
    },
    async expectAccessible() {
      // The rows are alike, and all 121 would take most of the test's time.
      const axe = new AxeBuilder({ page }).include('main').exclude('[data-index]:nth-child(n+3)')
      const { violations } = await axe.analyze()
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([])
    },
  }
}

test('a table is opened, repaired, edited and kept', async () => {
  const { page } = await openInBrowser()
  const { button, tab, says, word, press, drop, save, expectAccessible } = tablesScreen(page)

  await drop('swapped.csv', BACK_CSV.replace(/0x(....)(....)/g, '0x$2$1'))
  await says('the halves of each word are swapped')
  await expectAccessible()
  await button('Repair').click()
  await says('All 121 entries are within')
  expect(String(await save('Save as CSV'))).toBe(BACK_CSV)

  await page.getByRole('grid').focus()
  await press('ArrowRight', 'ArrowRight', '1', '6', 'Enter')
  await page.getByRole('alert').getByText('index 45, stick 3: "16" is not a state').waitFor()
  await press('Escape', '2', 'Enter')
  expect(await word(45)).toBe('0x0F2A33FC')
  await says('1 of 121 entries is more than')
  await press('ArrowUp', 'Shift+ArrowRight', 'Control+c', 'Control+ArrowUp', 'Home', 'Control+v')
  await expect.poll(() => word(0)).toBe('0x2A1BFA2A')
  await press('Control+z')
  expect(await word(0)).toBe('0x0A1BFA2A')

  await drop(
    'bench.csv',
    ['Stick,Cable,Radiated', ...[1, 2, 3, 4, 5, 6, 7, 8].map((n) => `${n},0.${n}5,0`)].join('\n'),
  )
  await says('could be 0.85°, or 0.85 rad')
  await page.getByLabel('Unit of "Cable"').selectOption('radians')
  await page.getByRole('img', { name: 'Beams of three entries' }).waitFor()
  await button('Cancel').click()

  await drop('short.csv', BACK_CSV.replace(/^7,.*\n/m, ''))
  await page.getByRole('alert').getByText('short.csv:9: index 7').waitFor()
  await page.reload()
  await operator(page).show('Tables')
  expect(await word(45)).toBe('0x0F2A33FC')

  await tab('Compare')
  await says('1 of 121 entries differs, at stick 3')
  await tab('Versions')
  await page.getByLabel('Version name').fill('Rev B')
  await press('Enter')
  await button('Open Rev B').waitFor()
  await tab('Calibration')
  await page.getByLabel('Stick 1 coax phase').fill('−22,5')
  await press('Tab')
  await button('Build table').click()
  expect((await save('Save as image')).readUint32BE(4 * 45)).toBe(0x1faa33fc)
})

test('an upload over the real link loses a block, is verified and is made permanent; another is aborted', async () => {
  const { page } = await openInBrowser({ args: ['--link', 'real'] })
  const { button, tab, says, finds, save, expectAccessible } = tablesScreen(page)
  await operator(page).show('Tables')
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open…').click()])
  const buffer = Buffer.from(BACK_CSV.replace('0x0FAA33FC', '0x0FAA33FD'))
  await chooser.setFiles({ name: 'rev-c.csv', mimeType: 'text/csv', buffer })
  await expect.poll(() => page.getByLabel('Table name').inputValue()).toBe('rev-c.csv')

  await tab('Upload')
  await button('Lost block').click()
  await page.getByRole('listitem', { name: 'Block 1 in flight' }).waitFor()
  await page.getByText(/6:\d\d left/).waitFor()
  await operator(page).setSpeed(1000)
  await says('Verified')
  expect(await page.getByRole('log', { name: 'Upload log' }).innerText()).toContain('Block 4 was lost')
  expect(String(await save('Save report'))).toContain('1 (block 4)')

  await finds('A reset now would put Back launch table in BACK RAM, changing 1 entry')
  await expectAccessible()
  await button('Bring EEPROM in line').click()
  await button('Write BACK EEPROM').click()
  await finds('A reset now would change neither table')

  await page.getByLabel('Hold at commit').check()
  await button('Go back to Back launch table').click()
  await says('Holding before the commit')
  await button('Abort').click()
  await page.getByRole('alert').getByText('aborted before any table changed').waitFor()
})
