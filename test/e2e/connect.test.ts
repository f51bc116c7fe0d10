/** Two processes: one has the simulator, and the other only a console. */
import { expect, it } from 'vitest'
import { scratchFolder } from '../support/files'
import { freePorts } from '../support/udp'
import { hasElectron, openInBrowser, openInElectron, startServer } from './support/hosts'
import { operator } from './support/operator'

const LAUNCH_BACK_CRC = '0x1070E29E'

async function twoEnds() {
  const [telemetry, commands] = await freePorts(2)
  const addresses = ['--udp-telemetry', `${telemetry}`, '--udp-commands', `${commands}`]
  const startSimulator = () => startServer(['serve', '--udp', ...addresses, '--data-dir', scratchFolder()])
  return { telemetry, addresses, startSimulator }
}

it('commands, plots and uploads over UDP, goes stale when the other side dies, and recovers', async () => {
  const { telemetry, addresses, startSimulator } = await twoEnds()
  const { page } = await openInBrowser({ args: ['--connect', ...addresses] })
  const { value, type, show } = operator(page)
  const index = page.locator('[data-parameter=PAC_INDEX]').first()

  await page.getByText(`Waiting for telemetry on UDP 127.0.0.1:${telemetry}`).waitFor()
  const simulator = await startSimulator()
  await expect.poll(() => value('PAC_INDEX')).toBe('45')
  expect(await page.getByRole('banner').innerText()).toMatch(/REMOTE[^]*2004-298 12:00/)
  const instructing = page.getByRole('button', { name: /^(Faults|Pause|Scenario|Rewind|Drills)/ })
  expect(await instructing.allInnerTexts()).toEqual([])

  await type('PAC_BYPASS_INDEX table=BACK index=46')
  await expect.poll(() => value('PAC_INDEX')).toBe('46')
  const plot = page.getByRole('img', { name: 'Plot of DSN_RX_POWER' })
  await expect.poll(async () => Number(await plot.getAttribute('data-points'))).toBeGreaterThan(1)

  await show('Tables')
  await page.getByRole('grid').focus()
  for (const key of ['ArrowRight', 'ArrowRight', '2', 'Enter']) await page.keyboard.press(key)
  const crc = () => page.getByTitle('CRC-32 of the 484-byte image').locator('code').innerText()
  await expect.poll(crc).not.toBe(LAUNCH_BACK_CRC)
  const editedCrc = await crc()
  await page.getByRole('button', { name: 'Upload to BACK RAM' }).click()
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Upload|Write)/ })
    .click()
  await page
    .getByRole('status')
    .filter({ hasText: /^\s*Verified/ })
    .waitFor()
  await show('Operate')
  await expect.poll(() => value('TBL_BACK_RAM_CRC')).toBe(editedCrc)

  await simulator.stop('SIGKILL')
  await page.getByText('Telemetry has stopped').waitFor()
  await expect.poll(() => index.getAttribute('title')).toContain('stale')

  // It starts again from the scenario's beginning, so its time goes back.
  await startSimulator()
  await expect.poll(() => value('PAC_INDEX')).toBe('45')
  await type('PAC_BYPASS_INDEX table=BACK index=44')
  await expect.poll(() => value('PAC_INDEX')).toBe('44')
  expect(await index.getAttribute('title')).not.toContain('stale')
  expect(await page.getByText('Telemetry has stopped').count()).toBe(0)
})

it.skipIf(!hasElectron)('connects from the desktop too', async () => {
  const { addresses, startSimulator } = await twoEnds()
  const [{ page }] = await Promise.all([
    openInElectron({ args: ['--connect', ...addresses] }),
    startSimulator(),
  ])
  const { value, type } = operator(page)
  await expect.poll(() => value('PAC_INDEX')).toBe('45')
  await type('PAC_BYPASS_INDEX table=BACK index=46')
  await expect.poll(() => value('PAC_INDEX')).toBe('46')
})
