/** What a user installs, run from outside the checkout. */
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { chromium, type Page } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { version } from '../../package.json'
import { oem, oemSegment } from '../main/navigation/trajectories/samples'
import { scratchFolder } from '../support/files'
import { interruptRun } from './support/calls'
import { ELECTRON, hasElectron, openPage } from './support/hosts'
import { expectExamplesToWork } from './support/manual'

const SHIPPED_PROCEDURE = 'table-update'

const run = async (program: string, args: string[], options = {}) =>
  (await promisify(execFile)(program, args, options)).stdout

/** Starts a program, and waits until it has printed something. */
async function start(program: string, args: string[], options: object, awaited: RegExp) {
  const child = spawn(program, args, options)
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exited
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  await expect.poll(() => output).toMatch(awaited)
  return awaited.exec(output)[0]
}

async function expectLivePlot(page: Page) {
  const plot = page.getByRole('img', { name: 'Plot of DSN_RX_POWER' })
  await expect.poll(async () => Number(await plot.getAttribute('data-points'))).toBeGreaterThan(100)
  const axis = () => page.getByRole('img', { name: /^Time axis/ }).getAttribute('aria-label')
  await expect.poll(axis).not.toBe(await axis())
}

it('installs from its tarball, runs a shipped procedure, opens in a browser and can be scripted', async () => {
  const [cwd, home] = [scratchFolder(), scratchFolder()]
  // The build is there already, and other tests are using it.
  const [{ filename }] = JSON.parse(
    await run('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', home]),
  )
  await run(
    'npm',
    ['install', '--prefix', cwd, '--prefer-offline', '--no-audit', '--no-fund', join(home, filename)],
    { cwd },
  )

  const boresight = join(cwd, 'node_modules/.bin/boresight')
  expect(existsSync(join(cwd, 'node_modules/boresight/docs/images/operate.png'))).toBe(true)
  const browser = join(home, 'browser')
  writeFileSync(browser, `#!/bin/sh\necho "$1" >"$0.opened"\n`, { mode: 0o755 })
  const options = {
    cwd,
    env: { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY, HOME: home, BROWSER: browser },
  }
  expect(await run(boresight, ['--version'], options)).toBe(`${version}\n`)
  expect(JSON.parse(await run(boresight, ['run', SHIPPED_PROCEDURE, '--json'], options)).passed).toBe(true)

  const address = await start(boresight, [], options, /http:\S+(?=\n)/)
  await expectLivePlot(await openPage(address))
  expect(readFileSync(`${browser}.opened`, 'utf8')).toBe(`${address}\n`)
  expect(existsSync(join(home, '.local/share/boresight/rehearsals'))).toBe(true)
  await expectExamplesToWork(cwd, home)
})

it('installs from git, which builds it, and can be scripted', { timeout: 600_000 }, async () => {
  const [cwd, home, repository] = [scratchFolder(), scratchFolder(), scratchFolder()]
  // Of the files as they stand, committed or not.
  const git = (...args: string[]) => run('git', ['--git-dir', repository, '--work-tree', '.', ...args])
  await run('git', ['init', '--quiet', '--bare', repository])
  await git('add', '--all')
  await git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.test',
    'commit',
    '--no-gpg-sign',
    '--no-verify',
    '-qm',
    'All',
  )
  await run(
    'npm',
    ['install', '--prefix', cwd, '--prefer-offline', '--no-audit', '--no-fund', `git+file://${repository}`],
    { cwd },
  )

  expect(existsSync(join(cwd, 'node_modules/electron'))).toBe(false)
  const options = { cwd, env: { PATH: process.env.PATH, HOME: home } }
  await start(join(cwd, 'node_modules/.bin/boresight'), ['serve'], options, /http:\S+(?=\n)/)
  await expectExamplesToWork(cwd, home)
})

it.skipIf(!hasElectron)(
  'packs an app that has its fuses set, answers calls and shows a live plot',
  async () => {
    const [cwd, home] = [scratchFolder(), scratchFolder()]
    const dist = dirname(ELECTRON)
    const settings = {
      electronDist: dist,
      electronVersion: readFileSync(join(dist, 'version'), 'utf8').trim(),
      'directories.output': cwd,
    }
    const overrides = Object.entries(settings).map(([key, value]) => `-c.${key}=${value}`)
    await run('node_modules/.bin/electron-builder', ['--linux', 'dir', '--publish', 'never', ...overrides])

    const boresight = join(cwd, 'linux-unpacked/boresight')
    const [off, on] = ['0', '1'].map((state) => state.charCodeAt(0))
    expect(await getCurrentFuseWire(boresight)).toMatchObject({
      [FuseV1Options.RunAsNode]: off,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
      [FuseV1Options.EnableNodeCliInspectArguments]: off,
      [FuseV1Options.OnlyLoadAppFromAsar]: on,
    })

    const resources = join(cwd, 'linux-unpacked/resources')
    const binaries = readdirSync(resources, { recursive: true }).filter((path) => path.endsWith('.node'))
    expect(binaries).toEqual([expect.stringContaining(`linux-${process.arch}`)])
    const asar = readFileSync(join(resources, 'app.asar'))
    const { files } = JSON.parse(asar.toString('utf8', 16, 16 + asar.readUInt32LE(12)))
    expect(Object.keys(files).sort()).toEqual(['node_modules', 'out', 'package.json'])

    // An unpacked folder has no set-user-ID helper, and root may not use the sandbox at all.
    const call = (settings: object, ...args: string[]) => run(boresight, ['--no-sandbox', ...args], settings)
    const headless = { cwd, env: { HOME: home } }
    const { DISPLAY, XAUTHORITY } = process.env
    const options = { cwd, env: { HOME: home, DISPLAY, XAUTHORITY } }
    expect(await call(headless, '--version')).toBe(`${version}\n`)
    expect(await call(headless, '--help')).toContain('xtce')
    await expect(call(headless, 'xtce')).rejects.toThrow('needs a display')
    expect(JSON.parse(await call(options, 'run', SHIPPED_PROCEDURE, '--json')).passed).toBe(true)
    // A trajectory is read on a worker thread, whose code lies in the asar.
    writeFileSync(join(cwd, 'probe.oem'), oem(oemSegment([0, 86_400])))
    writeFileSync(join(cwd, 'range.proc'), 'CHECK GNC_SUN_RANGE == 1 WITHIN 0.001')
    expect(
      JSON.parse(await call(options, 'run', 'range.proc', '--trajectory', 'probe.oem', '--json')),
    ).toMatchObject({ passed: true, scenario: 'PROBE' })

    for (const [args, cause] of [
      [['--senario', 'handover'], "unknown option '--senario'"],
      [['--seed', '2', 'run', SHIPPED_PROCEDURE], 'put --seed after "run"'],
    ]) {
      await expect(call(options, ...args)).rejects.toMatchObject({
        code: 2,
        stderr: expect.stringContaining(cause),
      })
    }
    for (const [signal, status] of [
      ['SIGTERM', 143],
      ['SIGINT', 130],
    ]) {
      expect(await interruptRun(boresight, ['--no-sandbox'], signal, options)).toEqual({
        status,
        junit: expect.stringContaining('the run is aborted'),
      })
    }

    // The fuses shut out Playwright's usual way in, which is Node's inspector.
    const endpoint = await start(
      boresight,
      ['--no-sandbox', '--remote-debugging-port=0'],
      options,
      /ws:\S+(?=\n)/,
    )
    const app = await chromium.connectOverCDP(endpoint, { noDefaults: true })
    onTestFinished(() => app.close())
    const [context] = app.contexts()
    await expectLivePlot(context.pages()[0] ?? (await context.waitForEvent('page')))
    expect(existsSync(join(home, '.local/share/boresight/rehearsals'))).toBe(true)
  },
)
