/** Takes the manual's pictures from the built console: `npm run pictures`. */
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { openInBrowser } from '../e2e/support/hosts'
import { operator } from '../e2e/support/operator'
import { scriptOn } from '../support/http'

const VIEWPORT = { width: 1440, height: 810 }
/** For the plots' next query and paint. */
const SETTLE_MS = 1200

async function open(...args: string[]) {
  const { page, folder } = await openInBrowser({ args, viewport: VIEWPORT })
  await page.emulateMedia({ colorScheme: 'dark' })
  const script = scriptOn(folder)
  await script.post('/clock', { paused: true })
  return {
    page,
    ...operator(page),
    button: (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first(),
    advance: async (seconds: number) =>
      expect((await script.post('/clock', { advance: seconds })).status).toBe(200),
    run: () => script.post('/clock', { paused: false, speed: 1 }),
  }
}

async function take(page: Page, name: string) {
  await page.mouse.move(0, 0)
  await page.waitForTimeout(SETTLE_MS)
  await page.screenshot({ path: `docs/images/${name}.png` })
}

test('the three jobs', async () => {
  const { page, type, show, button, advance, run } = await open()
  await type('GNC_DOWNLINK sun_axis=PLUS_Y az=6')
  await button(/^GNC_DOWNLINK/).waitFor()
  await advance(120)
  await type('PAC_BYPASS_INDEX table=BACK index=44')
  await button(/^PAC_BYPASS_INDEX/).waitFor()
  await advance(90)
  await run()
  await page.getByRole('radio', { name: 'Index' }).check()
  await page.getByRole('textbox', { name: 'Index' }).fill('58')
  await take(page, 'operate')

  await type('PAC_GNC')
  await show('Tables')
  await page.getByRole('tab', { name: 'Upload' }).click()
  await button('Lost block').click()
  await page.getByRole('status').filter({ hasText: 'Verified' }).waitFor()
  await take(page, 'upload')

  await type('FAULT ATTITUDE_BIAS az=9')
  await advance(60)
  await type('CLEAR ATTITUDE_BIAS')
  await advance(60)
  await show('Plots')
  await take(page, 'plots')
})

test('a pass, planned and flown', async () => {
  const { page, show, button, advance, run } = await open('--scenario', 'dsn-pass')
  await show('Plan')
  await button(/^Plan a pass/).click()
  await page.getByRole('dialog').getByRole('button', { name: /^Add/ }).click()
  await run()
  await take(page, 'plan')
  await advance(95 * 60)
  await run()
  await show('Pass')
  await take(page, 'pass')
})
