import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../support/files'
import { CLI, hasElectron, openInBrowser, openInElectron, openPage, startServer } from './support/hosts'
import { operator } from './support/operator'

test('with no display it says why in one line, and serves the console', async () => {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' }
  const { address, output } = await startServer(
    ['--data-dir', scratchFolder(), '--scenario', 'handover'],
    env,
  )
  expect(output().split('\n')[0]).toBe(
    'Electron cannot start (there is no display), so the console is served for a browser.',
  )
  const page = await openPage(address)
  await expect.poll(() => operator(page).value('PAC_TABLE')).toBe('FRONT')
})

test('a page that loses its connection goes stale, sends nothing, and reconnects', async () => {
  const { page } = await openInBrowser()
  const link = { isUp: true, drop: () => Promise.resolve() }
  await page.routeWebSocket(/api/, (socket) => {
    if (!link.isUp) return socket.close()
    socket.connectToServer()
    link.drop = () => socket.close()
  })
  await page.reload()
  const lock = page.getByRole('group', { name: 'Status' }).locator('[data-level]').first()
  await expect.poll(() => lock.getAttribute('data-level')).toBe('normal')

  link.isUp = false
  await link.drop()
  await page.getByText('The connection to Boresight is lost').waitFor()
  expect(await lock.getAttribute('data-level')).toBe('off')
  // Nor may a view that the core has worked out, such as the tables' "same", stay green.
  expect(await page.locator('[data-level="normal"]').count()).toBe(0)
  expect(await page.getByRole('main').innerText()).not.toMatch(/0:0\d old|Stale 0:/)
  expect(await page.getByRole('button', { name: 'Reset processor' }).isDisabled()).toBe(true)

  link.isUp = true
  await expect.poll(() => lock.getAttribute('data-level')).toBe('normal')
})

describe.skipIf(!hasElectron)('the desktop', () => {
  test('its page has no Node, and cannot leave or open a window', async () => {
    const { app, page } = await openInElectron()
    const preferences = await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    )
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
    expect(await page.evaluate('[typeof require, typeof process, window.open("app://boresight/")]')).toEqual([
      'undefined',
      'undefined',
      null,
    ])
    const wasDenied = await app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      const denied = new Promise((resolve) =>
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      )
      void webContents.executeJavaScript('location.href = "app://boresight/elsewhere"')
      return denied
    })
    expect(wasDenied).toBe(true)
  })

  test('it asks nothing of the network, is granted nothing, and ends cleanly when told twice', async () => {
    const folder = scratchFolder()
    const log = join(folder, 'net.json')
    // The rule keeps a request on this computer even if the app should make one. The log would still show it.
    const args = [`--log-net-log=${log}`, '--host-resolver-rules=MAP * ~NOTFOUND']
    const { app, page } = await openInElectron({ folder, args })
    await operator(page).type('NOOP')
    const spelling = await app.evaluate(({ session: { defaultSession } }) => [
      defaultSession.isSpellCheckerEnabled(),
      defaultSession.getSpellCheckerLanguages(),
    ])
    expect(spelling).toEqual([false, []])
    for (const name of ['camera', 'microphone', 'clipboard-read', 'geolocation', 'notifications']) {
      const state = await page.evaluate(
        async (name) => (await navigator.permissions.query({ name })).state,
        name,
      )
      expect([name, state]).toEqual([name, 'denied'])
    }

    await app.evaluate(({ Menu }) => {
      Menu.prototype.popup = function () {
        globalThis.offered = this.items.map(({ role }) => role)
      }
    })
    await page.locator('input[type=text], input:not([type])').last().click({ button: 'right' })
    await expect.poll(() => app.evaluate(() => globalThis.offered)).toContain('paste')

    const exited = once(app.process(), 'exit')
    for (const signal of ['SIGINT', 'SIGHUP', 'SIGINT']) app.process().kill(signal)
    expect(await exited).toEqual([0, null])
    expect(readdirSync(join(folder, 'rehearsals'))).toEqual([expect.stringMatching(/\.boresight$/)])
    const { constants, events } = JSON.parse(readFileSync(log, 'utf8'))
    expect(constants.logEventTypes).toHaveProperty('URL_REQUEST_START_JOB')
    expect(events.flatMap(({ params }) => params?.url ?? params?.host ?? [])).toEqual([])
  })

  test('it takes no message from another window', async () => {
    const { app, page } = await openInElectron()
    await app.evaluate(
      async ({ BrowserWindow }, preload) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload } })
        await other.loadURL('app://boresight/')
        await other.webContents.executeJavaScript(
          `boresight.send('{"id":1,"method":"clock.set","params":{"speed":100}}')`,
        )
        other.destroy()
      },
      join(CLI, '../../preload/bridge.cjs'),
    )
    await operator(page).pause()
    await page.getByRole('group', { name: 'Clock' }).getByRole('button', { name: 'Run' }).waitFor()
    expect(await page.getByLabel('Speed', { exact: true }).inputValue()).toBe('1')
  })

  test('a crash of the page loses nothing, and does not disturb the spacecraft', async () => {
    const { app, page } = await openInElectron()
    await operator(page).type('PAC_BYPASS_INDEX table=BACK index=47')
    await expect.poll(() => operator(page).value('PAC_INDEX')).toBe('47')
    await app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      const reloaded = new Promise((resolve) => webContents.once('did-finish-load', () => resolve(null)))
      process.kill(webContents.getOSProcessId(), 'SIGKILL')
      return reloaded
    })
    const text = () =>
      app.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
      )
    await expect.poll(text).toMatch(/BYPASS_INDEX\s+BACK\s+47[^]*PAC_BYPASS_INDEX table=BACK index=47/)
  })

  test('it opens where it cannot write its lock, and its menu saves the XTCE of the command line', async () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'chromium'), 'in the way of the folder that holds the lock')
    const { app } = await openInElectron({ folder })
    const path = join(folder, 'saved.xtce')
    await app.evaluate(({ BrowserWindow, Menu }, path) => {
      const { session } = BrowserWindow.getAllWindows()[0].webContents
      const items = Menu.getApplicationMenu()?.items.flatMap(({ submenu }) => submenu?.items ?? [])
      return new Promise((resolve) => {
        session.once('will-download', (_, item) => {
          item.setSavePath(path)
          item.once('done', () => resolve(null))
        })
        items?.find(({ label }) => label === 'Export dictionary as XTCE…')?.click()
      })
    }, path)
    const { stdout } = spawnSync(process.execPath, [CLI, 'xtce'], { encoding: 'utf8' })
    expect(stdout).toContain('PAC_BYPASS_INDEX')
    expect(readFileSync(path, 'utf8')).toBe(stdout)
  })

  test('the menu reaches the page, a second start gives way, and the size is remembered', async () => {
    const { app, page, folder } = await openInElectron()
    await app.evaluate(
      ({ BrowserWindow, Menu, dialog }, path) => {
        BrowserWindow.getAllWindows()[0].setSize(1300, 760)
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] })
        const items = Menu.getApplicationMenu()?.items.flatMap(({ submenu }) => submenu?.items ?? [])
        for (const label of ['Switch theme', 'Open table or calibration…'])
          items?.find((item) => item.label === label)?.click()
      },
      join(process.cwd(), 'test/reference/table-front.csv'),
    )
    await page.getByRole('heading', { name: 'Tables', level: 1 }).waitFor({ state: 'attached' })
    await expect.poll(() => page.locator('html').getAttribute('data-theme')).toBe('light')

    const second = spawnSync(process.execPath, [CLI, '--data-dir', folder], { encoding: 'utf8' })
    expect([second.status, second.stdout]).toEqual([0, expect.stringContaining('already open')])

    await app.close()
    expect(JSON.parse(readFileSync(join(folder, 'window.json'), 'utf8')).version).toBe(1)
    const again = await openInElectron({ folder })
    expect(
      await again.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize()),
    ).toEqual([1300, 760])
    await expect.poll(() => again.page.locator('html').getAttribute('data-theme')).toBe('light')
    const startsIn = await again.app.evaluate(
      ({ Menu, dialog }) =>
        new Promise((resolve) => {
          dialog.showOpenDialog = async (_, { defaultPath }) => (resolve(defaultPath), { filePaths: [] })
          const items = Menu.getApplicationMenu()?.items.flatMap(({ submenu }) => submenu?.items ?? [])
          items?.find(({ label }) => label === 'Open procedure…')?.click()
        }),
    )
    expect(startsIn).toBe(join(process.cwd(), 'test/reference'))
  })
})
