export const API_PATH = '/api/v1'
export const MAX_SCRIPT_NAME_LENGTH = 40
/** For a script that gives no name. */
export const UNNAMED_SCRIPT = 'unnamed'
/** Names the script on a request that has no body. Its value is percent-encoded. */
export const BY_HEADER = 'boresight-by'

export interface ScriptView {
  name: string
  /** Its latest step, run or change to the clock. Null while it has only read. */
  lastAct: string | null
}

export interface ScriptsView {
  /** Those with a request or a run under way, or heard in the last few seconds. */
  connected: ScriptView[]
  /** While the operator has stopped them, scripts can only read. */
  isStopped: boolean
}
