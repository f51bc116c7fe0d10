import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scriptOn } from '../support/http'
import { hasElectron, openInBrowser, openInElectron } from './support/hosts'

it('shows the operator a script and what it sends, and lets the operator stop it', async () => {
  const { page, folder, stop } = await openInBrowser()
  const { post } = scriptOn(folder)
  const by = '<b>sweep</b>.py'
  expect((await post('/steps', { step: 'PAC_BYPASS_INDEX table=BACK index=47', by })).body.status).toBe(
    'passed',
  )
  await page
    .getByRole('row')
    .filter({ hasText: `script · ${by}` })
    .filter({ hasText: 'index=47' })
    .waitFor()

  const waiting = post('/steps', { step: 'WAIT 1h', by })
  await page.getByRole('log', { name: 'Typed steps' }).getByText('WAIT 1h').waitFor()
  await page.getByRole('button', { name: `Scripts connected: ${by}` }).click()
  const dialog = page.getByRole('dialog', { name: 'Scripts' })
  await dialog.getByText('WAIT 1h').waitFor()
  await dialog.getByRole('button', { name: 'Stop scripts' }).click()
  expect((await waiting).body).toEqual({ status: 'failed', message: 'the operator stopped scripts' })
  expect((await post('/steps', { step: 'NOOP' })).status).toBe(409)

  await dialog.getByRole('button', { name: 'Allow scripts' }).click()
  await dialog.getByRole('button', { name: 'Stop scripts' }).waitFor()
  expect((await post('/steps', { step: 'CHECK PAC_INDEX == 47' })).body.status).toBe('passed')
  await stop()
  expect(existsSync(join(folder, 'console.json'))).toBe(false)
})

it.skipIf(!hasElectron)(
  'lets scripts into the desktop with --api or from the menu, until it quits',
  async () => {
    const { app, folder } = await openInElectron({ args: ['--api'] })
    const isOffered = () => existsSync(join(folder, 'console.json'))
    const toggle = () => app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('api').click())
    const first = scriptOn(folder)
    expect((await first.post('/steps', { step: 'NOOP' })).body.status).toBe('passed')

    await toggle()
    await expect.poll(isOffered).toBe(false)
    await expect(first.get('/clock')).rejects.toThrow('ECONNREFUSED')
    await toggle()
    await expect.poll(isOffered).toBe(true)
    expect((await scriptOn(folder).get('/history?names=CDH_ACCEPTED')).body.rows.at(-1).CDH_ACCEPTED).toBe(1)
    await app.close()
    expect(isOffered()).toBe(false)
  },
)
