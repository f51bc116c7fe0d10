import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { expect, it, onTestFinished } from 'vitest'
import { scratchFolder } from '../support/files'
import { CLI, openInBrowser } from './support/hosts'
import { operator } from './support/operator'

it('takes a procedure from typing, through a reload and a PROMPT, to its report', async () => {
  const { page } = await openInBrowser()
  const { show, setSpeed } = operator(page)
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const editor = page.getByRole('textbox', { name: 'Procedure text' })
  const check = page.getByRole('status', { name: 'Check' })
  const status = () => page.getByRole('status', { name: 'Run status' }).innerText()

  await setSpeed(10)
  await show('Procedures')
  await button('New procedure').click()
  await editor.pressSequentially('SEND gnc_sk')
  await page.getByRole('option', { name: /GNC_SKI/ }).click()
  await page.getByRole('option', { name: /state=/ }).click()
  await page.getByRole('option', { name: 'DISABLED', exact: true }).click()
  await page.keyboard.insertText('\nRECORD DSN_RX_POWER\nPROMPT Is <b> ready?\nCHECK PAC_INDEX == 4x')
  await check.getByText('Line 5: "4x" is not a number').waitFor()
  await page.keyboard.press('Backspace')
  await check.getByText('4 steps, no problems').waitFor()
  await page.keyboard.insertText('x')
  expect(await check.innerText()).not.toContain('no problems')
  await page.keyboard.press('Backspace')
  await check.getByText('4 steps, no problems').waitFor()

  await page.reload()
  await show('Procedures')
  await editor.getByText('Is <b> ready?').waitFor()
  await editor.press('Control+s')
  await page.getByRole('dialog').getByLabel('Name').fill('mine')
  await page.keyboard.press('Enter')
  await page.getByRole('list', { name: 'Yours' }).getByText('mine').waitFor()

  await page.getByRole('main').getByRole('button', { name: 'Step', exact: true }).click()
  await page.getByRole('list', { name: 'Hazards' }).getByText('Turns will no longer stop').waitFor()
  await button('Approve and run').click()
  await editor.getByText('next').waitFor()
  expect(await status()).toBe('paused')
  await button('Resume').click()

  await show('Operate')
  await page.getByRole('alert').getByText('Is <b> ready?').waitFor()
  await button('Continue').click()
  await page.getByRole('alert').getByText('mine failed at line 5').waitFor()
  await show('Procedures')
  await editor.getByText('PAC_INDEX is 45').waitFor()
  expect(await status()).toBe('failed')
  await page.getByRole('tab', { name: 'Plots' }).click()
  await page.getByRole('img', { name: 'DSN_RX_POWER against time' }).waitFor()

  const [download] = await Promise.all([page.waitForEvent('download'), button('JSON').click()])
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toMatchObject({
    passed: false,
    strict: true,
    warnings: [{ line: 2 }],
    steps: [{ status: 'passed' }, { status: 'passed' }, { status: 'passed' }, { status: 'failed' }],
  })

  await editor.press('Control+a')
  await page.keyboard.insertText(
    'PARAM by\nLET at = PAC_INDEX + $by\nCHECK PAC_INDEX == $at\nCALL beam-check',
  )
  await check.getByText('Line 1: by has no default').waitFor()
  await page.getByRole('group', { name: 'Parameters' }).getByLabel('by').fill('2')
  await editor.press('F9')
  await editor.press('Control+Enter')
  await page.getByRole('alert').getByText('line 3: PAC_INDEX is 45').waitFor()
  await button('Skip').click()
  await editor.getByText('next').waitFor()
  await page.getByRole('main').getByRole('button', { name: 'Step', exact: true }).click()
  await page.getByRole('tab', { name: 'Values' }).click()
  const stack = page.getByRole('list', { name: 'Call stack' })
  await expect.poll(() => stack.innerText()).toMatch(/beam-check.*called from.*\$at\s+47/s)
  await button('Resume').click()
  await button('1 warning').waitFor()
  await button('Run from line 4').click()
  await page.getByRole('tab', { name: 'Runs' }).click()
  const runs = page.getByRole('list', { name: 'Runs' }).getByRole('button')
  await expect.poll(() => runs.count()).toBe(3)
  await runs.last().click()
  await page.getByRole('group', { name: 'Steps that have run' }).getByText('Is <b> ready?').waitFor()
  const { violations } = await new AxeBuilder({ page }).include('main').analyze()
  expect(violations.map(({ id }) => id)).toEqual([])
})

it('uploads a table that was opened with its procedure, and runs a typed step', async () => {
  const { page } = await openInBrowser()
  const { show, setSpeed, type } = operator(page)
  await setSpeed(10)
  await show('Procedures')
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open a file' }).click(),
  ])
  await chooser.setFiles([
    {
      name: 'new.csv',
      mimeType: 'text/csv',
      buffer: readFileSync('resources/procedures/example-back-table.csv'),
    },
    {
      name: 'load.proc',
      mimeType: 'text/plain',
      buffer: Buffer.from('UPLOAD tables/new.csv table=BACK memory=RAM'),
    },
  ])
  await page.getByRole('status', { name: 'Check' }).getByText('1 step, no problems').waitFor()
  await page.getByRole('textbox', { name: 'Procedure text' }).press('Control+Enter')
  await page.getByRole('status', { name: 'Run status' }).getByText('passed').waitFor()

  await type('CHECK TBL_BACK_RAM_CRC != TBL_BACK_EEPROM_CRC')
  await expect.poll(() => page.getByRole('log', { name: 'Typed steps' }).innerText()).toContain('passed')
})

it('closes its archive and writes its report when Ctrl+C cuts a run short', async () => {
  const cwd = scratchFolder()
  writeFileSync(join(cwd, 'long.proc'), 'SEND NOOP\nWAIT 1000d')
  const run = spawn(process.execPath, [CLI, 'run', 'long.proc', '--archive', 'a', '--junit', 'r.xml'], {
    cwd,
  })
  onTestFinished(() => void run.kill('SIGKILL'))
  let output = ''
  run.stdout.on('data', (data) => (output += data))
  await expect.poll(() => output, { timeout: 30_000 }).toContain('SEND NOOP')
  run.kill('SIGINT')
  expect(await once(run, 'close')).toEqual([130, null])
  expect(output).toContain('ABORTED: 1 of 2 steps passed')
  expect(readFileSync(join(cwd, 'r.xml'), 'utf8')).toContain('the run is aborted')
  // SQLite removes its log on a clean close.
  expect(['a', 'a-wal'].map((name) => existsSync(join(cwd, name)))).toEqual([true, false])
})
