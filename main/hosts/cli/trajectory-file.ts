/** Reads the file that `--trajectory` names, with progress on a terminal and its warnings on standard error. */
import { MAX_TRAJECTORY_BYTES } from '@shared/api/exchange'
import { printable } from '../../ground/procedures/reports/terminal'
import { readTrajectoryAside } from '../../console/trajectory-reading'
import type { StateTable } from '../../navigation/trajectories/state-table'
import { readUserFile } from './files'
import { CLEAR_LINE } from './run-display'

export async function loadTrajectory(path: string, signal?: AbortSignal): Promise<StateTable> {
  const { name, bytes } = readUserFile(path, MAX_TRAJECTORY_BYTES)
  const show = (text: string): void => void (process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text))
  const onProgress = (share: number): void => show(`Reading the trajectory: ${Math.floor(100 * share)}%`)
  const table = await readTrajectoryAside(name, [bytes], { signal, onProgress }).finally(() => show(''))
  for (const warning of table.warnings) console.error(printable(`${name}: warning: ${warning}`))
  return table
}
