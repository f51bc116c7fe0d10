/** From the command line's options to a running console, for the desktop and the browser alike. */
import { resolve } from 'node:path'
import type { Command } from 'commander'
import envPaths from 'env-paths'
import { MissionConsole } from '../rehearsal/console'
import { Rehearsal } from '../rehearsal/rehearsal'
import { usingPath } from './cli/files'
import { resolveStart, withStartOptions, type StartFlags } from './cli/options'

export interface ConsoleFlags extends StartFlags {
  dataDir?: string
}

export function withConsoleOptions(command: Command): Command {
  return withStartOptions(command).option('--data-dir <folder>', 'keep rehearsals, tables and settings here')
}

export function dataFolderOf({ dataDir }: ConsoleFlags): string {
  return resolve(dataDir ?? envPaths('boresight', { suffix: '' }).data)
}

export interface OpenConsole {
  desk: MissionConsole
  close(): void
}

export async function openConsole(flags: ConsoleFlags): Promise<OpenConsole> {
  const { scenario, trajectory } = resolveStart(flags)
  const folder = dataFolderOf(flags)
  const desk = usingPath(folder, () =>
    MissionConsole.open(folder, (archivePath) => Rehearsal.start(scenario, { archivePath, trajectory })),
  )
  desk.pacer.run()
  return { desk, close: () => desk.close() }
}
