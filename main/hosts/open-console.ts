/** From the command line's options to a running console, for the desktop and the browser alike. */
import { resolve } from 'node:path'
import { Option, type Command } from 'commander'
import envPaths from 'env-paths'
import { MissionConsole } from '../console/console'
import { openingUserFiles, type UserFiles } from '../library/user-files'
import { Rehearsal } from '../rehearsal/rehearsal'
import { usingPath } from './cli/files'
import { resolveStart, withStartOptions, type Start, type StartFlags } from './cli/options'
import { withProgress } from './cli/progress'
import { connectUdp, serveUdp } from './udp/open'
import { planUdp, withUdpOptions, type UdpFlags } from './udp/options'
import { UdpPort } from './udp/port'

export interface ConsoleFlags extends StartFlags, UdpFlags {
  dataDir?: string
  api?: boolean
  resume?: string | true
}

export function withConsoleOptions(command: Command): Command {
  const resume = new Option('--resume [archive]', 'go on with the last rehearsal, or with this one')
  withStartOptions(command)
    .addOption(resume.conflicts(['scenario', 'at', 'link', 'trajectory', 'seed']))
    .option('--data-dir <folder>', 'keep rehearsals, tables and settings here')
    .option('--api', 'let scripts on this computer use the console; serve always does')
  return withUdpOptions(command)
}

export function dataFolderOf({ dataDir }: ConsoleFlags): string {
  return resolve(dataDir ?? envPaths('boresight', { suffix: '' }).data)
}

export interface OpenConsole {
  desk: MissionConsole
  close(): void
}

async function openSimulator(
  { resume }: ConsoleFlags,
  files: UserFiles,
  { scenario, trajectory }: Start,
): Promise<MissionConsole> {
  const folder = files.folder.root
  if (resume === undefined)
    return MissionConsole.open(
      folder,
      (archivePath) => Rehearsal.start(scenario, { archivePath, trajectory }),
      files,
    )
  const archivePath = resume === true ? undefined : resolve(resume)
  return withProgress('Opening the rehearsal', MissionConsole.resuming(folder, archivePath, files))
}

export async function openConsole(flags: ConsoleFlags): Promise<OpenConsole> {
  const folder = dataFolderOf(flags)
  const plan = planUdp(flags)
  for (const warning of plan?.warnings ?? []) console.error(warning)
  const start = await resolveStart(flags)
  // The port first, so that one in use leaves no rehearsal behind.
  const port = plan && (await UdpPort.open(plan))
  try {
    const files = await withProgress('Opening the data folder', openingUserFiles(folder))
    const { desk, follower } =
      port && flags.connect
        ? connectUdp(files, start.scenario.link, port)
        : { desk: await openSimulator(flags, files, start), follower: null }
    if (port && !follower) serveUdp(desk, port)
    if (desk.rehearsal.simulation) desk.pacer.run()
    return {
      desk,
      close() {
        port?.close()
        follower?.close()
        desk.close()
      },
    }
  } catch (error) {
    port?.close()
    return usingPath(folder, () => {
      throw error
    })
  }
}
