/** Reads the file that `--trajectory` names, with progress on a terminal and its warnings on standard error. */
import { MAX_TRAJECTORY_BYTES } from '@shared/api/exchange'
import { printable } from '../../ground/procedures/reports/terminal'
import { readTrajectoryAside } from '../../console/trajectory-reading'
import type { StateTable } from '../../navigation/trajectories/state-table'
import { readUserFile } from './files'
import { clearProgress, showProgress } from './progress'

export async function loadTrajectory(path: string, signal?: AbortSignal): Promise<StateTable> {
  const { name, bytes } = readUserFile(path, MAX_TRAJECTORY_BYTES)
  const onProgress = (share: number): void => showProgress('Reading the trajectory', share)
  const table = await readTrajectoryAside(name, [bytes], { signal, onProgress }).finally(clearProgress)
  for (const warning of table.warnings) console.error(printable(`${name}: warning: ${warning}`))
  return table
}
