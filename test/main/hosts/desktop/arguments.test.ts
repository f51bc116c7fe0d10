import { Command } from 'commander'
import { expect, test } from 'vitest'
import { ownArguments, withValuesJoined } from '@main/hosts/desktop/arguments'
import { withConsoleOptions } from '@main/hosts/open-console'
import { boresight } from '../../../support/cli'

test("Electron's switches are set aside, and a misspelt option is not", () => {
  const theirs = ['--no-sandbox', '--ozone-platform=wayland', '--disable-gpu', '--updated', '-psn_0_123']
  const ours = ['--senario', 'x', '--version', '--language', 'run']
  expect(ownArguments([...theirs, ...ours, '--lang=de'])).toEqual(ours)
})

test("no option of any call is taken for one of Electron's", async () => {
  async function optionsUnder(...call: string[]): Promise<string[]> {
    const [help, list = ''] = (await boresight(...call, '--help')).stdout.split('Commands:')
    const options = [...(help.match(/--[a-z][\w-]*/g) ?? [])]
    for (const [, name] of list.matchAll(/^ {2}(?!help)([a-z]+)/gm))
      options.push(...(await optionsUnder(...call, name)))
    return options
  }
  const options = await optionsUnder()
  expect(options).toEqual(expect.arrayContaining(['--data-dir', '--junit', '--array']))
  expect(ownArguments(options)).toEqual(options)
})

test.each([
  ['--udp-commands localhost:10025 --udp --seed 3', '--udp-commands=localhost:10025 --udp --seed=3'],
  ['--resume --data-dir a=b', '--resume --data-dir=a=b'],
  ['--resume my.boresight --data-dir --udp', '--resume=my.boresight --data-dir=--udp'],
  ['--seed=3 --udp', '--seed=3 --udp'],
])('%s reaches Electron with no bare value, and means the same', (line, expected) => {
  const program = () => withConsoleOptions(new Command())
  const joined = withValuesJoined(line.split(' '), program().options)
  expect(joined.join(' ')).toBe(expected)
  const read = (args: string[]) => program().parse(args, { from: 'user' }).opts()
  expect(read(joined)).toEqual(read(line.split(' ')))
})
