/** Runs the examples of the manual's page on scripting, as they are written there. */
import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { expect } from 'vitest'
import { scriptOn } from '../../support/http'

const example = (language: string) =>
  new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(readFileSync('docs/scripting.md', 'utf8'))[1]

const MISUSE = `import { rehearse } from 'boresight'
// @ts-expect-error There is no such link.
void rehearse({ link: 'radio' })`

/** The package is installed in `cwd`, and a console is running on the usual data folder under `home`. */
export async function expectExamplesToWork(cwd: string, home: string) {
  const folder = join(home, '.local/share/boresight')
  const env = { HOME: home, PATH: `${join(cwd, 'node_modules/.bin')}:${process.env.PATH}` }
  const run = async (program: string, ...args: string[]) =>
    (await promisify(execFile)(program, args, { cwd, env: program === 'python3' ? process.env : env })).stdout
  const script = scriptOn(folder)
  await script.post('/clock', { speed: 10 })

  expect(await run('sh', '-ec', example('sh'))).toMatch(
    /^ok .*\n\{"PAC_INDEX":47,"DSN_RX_POWER":-1[^]*\nPASSED: /,
  )
  expect(await run('python3', '-c', example('python'), folder)).toBe('passed\n44\n')

  writeFileSync(join(cwd, 'example.mts'), example('ts'))
  writeFileSync(join(cwd, 'misuse.cts'), MISUSE)
  const settings = '--strict --module nodenext --target es2022 --skipDefaultLibCheck'.split(' ')
  await run(resolve('node_modules/.bin/tsc'), ...settings, 'example.mts', 'misuse.cts')
  expect(await run(process.execPath, 'example.mjs')).toMatch(/^(46 -1\d\d\.\d+\n){2}$/)

  const { commands } = (await script.get('/commands')).body
  expect(commands.map(({ by }) => by)).toEqual(['boresight send', 'sweep.py', 'example.mjs'])
}
