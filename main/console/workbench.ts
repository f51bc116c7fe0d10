import type { UserFiles } from '../library/user-files'
import type { MissionConsole } from './console'

/** A drill has a workbench of its own, so that no edit follows the operator into it or out of it. */
export const workbenchOf = ({ files, instructorLock }: MissionConsole): UserFiles['workbench'] =>
  instructorLock === null ? files.workbench : files.drillWorkbench
