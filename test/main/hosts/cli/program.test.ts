import { expect, test } from 'vitest'
import { version } from '../../../../package.json'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'

test('--version and --help', async () => {
  expect(await boresight('--version')).toEqual({ stdout: `${version}\n`, stderr: '', status: 0 })
  expect((await boresight('table', 'show', '--version')).stdout).toBe(`${version}\n`)
  expect(await boresight('serve', '--help')).toMatchObject({
    stdout: expect.stringContaining('--port'),
    status: 0,
  })
})

test.each([
  [['--seed', '2', 'serve'], 'put --seed after "serve"'],
  [['--data-dir', 'x', 'xtce'], '"xtce" takes no --data-dir'],
  [['srve'], 'unknown call "srve"'],
  [['serve', '--prot', '1'], "unknown option '--prot'"],
  [['serve', '--port', '70000'], '--port must be a whole number from 0 to 65535'],
  [['serve', '--scenario', 'comissioning'], 'unknown scenario "comissioning"; use'],
  [['serve', '--scenario', 'absent.yaml'], 'absent.yaml: no such file'],
  [['serve', '--link', 'fast'], 'use hardline, instant or real'],
  [['serve', '--seed', '1.5'], '--seed must be a whole number'],
  [['serve', '--at', 'noon'], '"noon" is not a time'],
  [['serve', '--at', '2016-01-01'], '2015-04-30'],
])('%j is bad input', async (args, message) => {
  const { stderr, status } = await boresight(...args, '--data-dir', scratchFolder())
  expect(stderr).toContain(message)
  expect(status).toBe(2)
})
