import type { Ground } from '../ground'

export type AlarmsInput = { kind: 'alarm'; action: 'acknowledge' }

export interface AlarmsState {
  lockLostS: number | null
}

export const quietAlarms = (): AlarmsState => ({ lockLostS: null })

export class Alarms {
  constructor(
    private readonly state: AlarmsState,
    private readonly ground: Ground,
  ) {}

  apply(input: AlarmsInput): void {
    if (input.action === 'acknowledge') this.state.lockLostS = null
  }

  endCycle(): void {
    if (this.ground.telemetry.read('DSN_TELEMETRY_LOCK') === 'NO') this.state.lockLostS ??= this.ground.timeS
  }
}
