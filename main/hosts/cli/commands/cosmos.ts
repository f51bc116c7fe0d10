import { existsSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Command } from 'commander'
import { InputError } from '@shared/input/errors'
import { cosmosPlugin, GEMSPEC } from '../../../exchange/cosmos/plugin'
import { makeFolder } from '../../../library/folders'
import { usingPath } from '../files'
import { requireWritable, writeOutput } from '../output'

export function register(program: Command): void {
  program
    .command('cosmos')
    .description('write an OpenC3 COSMOS plugin that flies the simulator')
    .requiredOption('-o, --output <folder>', 'write it in this folder, replacing one written there before')
    .action(({ output }: { output: string }) => writePlugin(output))
}

function writePlugin(folder: string): void {
  if (folder === '') throw new InputError('--output needs the name of a folder')
  if (usingPath(folder, () => statSync(folder, { throwIfNoEntry: false }))?.isDirectory() === false)
    throw new InputError('this is a file, not a folder', { file: folder })
  const files = Object.entries(cosmosPlugin()).map(([name, text]) => ({ path: join(folder, name), text }))
  const gemspec = join(folder, GEMSPEC)
  const foreign = existsSync(gemspec) ? undefined : files.find(({ path }) => existsSync(path))
  if (foreign)
    throw new InputError("this is not Boresight's plugin, and would be lost; name another folder", {
      file: foreign.path,
    })
  for (const { path } of files) usingPath(path, () => makeFolder(dirname(path)))
  requireWritable(...files.map(({ path }) => path))
  // First, so that a folder which was left half written is known as this call's own.
  files.sort((a, b) => Number(b.path === gemspec) - Number(a.path === gemspec))
  for (const { path, text } of files) writeOutput(path, text)
  console.log(`The plugin is in ${folder}. Its README.md says how to build and install it.`)
}
