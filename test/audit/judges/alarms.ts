/** An alarm rises only for a cause that was real, and clears only once that cause has gone. */
import type { AlarmName } from '@shared/dictionary/alarms'
import type { ParameterName } from '@shared/dictionary/telemetry'
import type { LimitChanges } from '@shared/records/limit'
import type { Frame } from '../truth/frame'
import type { Truth } from '../truth/truth'
import type { Judge } from './judge'

/** Limits are taken a little wide one way or the other by `slack`, which is 1 or −1, to allow for noise and rounding. */
type Cause = (frame: Frame, truth: Truth, slack: number) => boolean

/** Without an ephemeris G&C does not know where Earth is, but the attitude holds, so Earth stays where it was. */
function lastKnowing(frame: Frame, truth: Truth): Frame {
  while (frame.GNC_EPHEMERIS_VALID === 'NO' && frame.timeS > truth.firstS) frame = truth.at(frame.timeS - 1)
  return frame
}

const sspas = (frame: Frame) =>
  [
    { mode: frame.SSPA_A_MODE, echo: frame.SSPA_A_ECHO, register: frame.registerA },
    { mode: frame.SSPA_B_MODE, echo: frame.SSPA_B_ECHO, register: frame.registerB },
  ].filter(({ mode }) => mode !== 'OFF')

const wrap = (angleDeg: number) => ((angleDeg + 540) % 360) - 180

/** True of a second on the ground. */
const AT_STATION: Partial<Record<AlarmName, Cause>> = {
  LOCK_LOST: (frame) => frame.DSN_TELEMETRY_LOCK === 'NO',
  LOW_MARGIN: ({ DSN_MARGIN }, _, slack) => (DSN_MARGIN ?? -Infinity) < 3 + 0.3 * slack,
  RECEIVER_SATURATED: ({ DSN_RX_POWER }, _, slack) => (DSN_RX_POWER ?? -Infinity) > -90 - 0.3 * slack,
}

const ON_BOARD: Partial<Record<AlarmName, Cause>> = {
  // A recalibration changes what is predicted, and anything that changes the beam may raise it for a moment.
  SIGNAL_BELOW_PREDICTION: (frame, truth, slack) =>
    slack > 0 ||
    (!truth.first(frame.timeS, truth.now.timeS, ({ hiddenLossDb }) => hiddenLossDb < 1.1) &&
      truth.deeds.filter(({ command }) => command?.name === 'PAC_BYPASS_WORD').length < 60),
  ECHO_MISMATCH: (frame) => sspas(frame).some(({ register }) => register !== frame.PAC_WORD),
  SSPA_SILENT: (frame) => sspas(frame).some(({ echo }) => echo === null),
  WRONG_ARRAY: (frame, truth) =>
    sspas(frame).some(({ mode }) => mode !== 'LUMPED' && mode !== lastKnowing(frame, truth).GNC_TABLE),
  EARTH_OUT_OF_PLANE: (frame, truth, slack) =>
    Math.abs(lastKnowing(frame, truth).earth.elevationDeg) > 1 - 0.02 * slack,
  EARTH_OUT_OF_SCAN(frame, truth, slack) {
    const { azimuthDeg } = lastKnowing(frame, truth).earth
    const isOutside = ({ fromDeg, toDeg }: Frame['scanRanges']['BACK'], offDeg: number) =>
      Math.max(fromDeg - offDeg, offDeg - toDeg) > 0.5 - 0.02 * slack
    const { FRONT, BACK } = frame.scanRanges
    return isOutside(FRONT, wrap(azimuthDeg + 45)) && isOutside(BACK, wrap(azimuthDeg - 135))
  },
  SUN_OUT_OF_ZONE({ sun, GNC_SUN_AXIS }, _, slack) {
    const azimuthDeg = wrap(sun.azimuthDeg - (GNC_SUN_AXIS === 'PLUS_Y' ? 180 : 0))
    return Math.max(Math.abs(azimuthDeg), Math.abs(sun.elevationDeg)) > 12.05 - 0.02 * slack
  },
  EPHEMERIS_LOST: (frame) => frame.GNC_EPHEMERIS_VALID === 'NO',
  BUS_RETRIES: (frame, truth) => frame.BUS_RETRIES > truth.at(frame.timeS - 1).BUS_RETRIES,
  BUS_FAILURES: (frame, truth) => frame.BUS_FAILURES > truth.at(frame.timeS - 1).BUS_FAILURES,
  RAM_UPSET: ({ soundCrcs, TBL_FRONT_RAM_CRC, TBL_BACK_RAM_CRC }) =>
    soundCrcs.FRONT !== TBL_FRONT_RAM_CRC || soundCrcs.BACK !== TBL_BACK_RAM_CRC,
  RAM_NOT_IN_EEPROM: (frame) =>
    frame.TBL_FRONT_RAM_CRC !== frame.TBL_FRONT_EEPROM_CRC ||
    frame.TBL_BACK_RAM_CRC !== frame.TBL_BACK_EEPROM_CRC,
  EEPROM_TORN: (frame) => frame.TBL_FRONT_EEPROM_VALID === 'NO' || frame.TBL_BACK_EEPROM_VALID === 'NO',
  EEPROM_WRITABLE: (frame) => frame.TBL_EEPROM_WRITABLE === 'YES',
  RESET: (frame, truth) => frame.CDH_RESETS > truth.at(frame.timeS - 1).CDH_RESETS,
}

export const causeOnBoard = (name: AlarmName): Cause | undefined => ON_BOARD[name]

type Reading = (frame: Frame, truth: Truth) => number

/** The alarms whose limits scripts change: the parameter, its true value, and its noise. */
const LIMITED: Record<string, [ParameterName, Reading, number]> = {
  LOW_MARGIN: ['DSN_MARGIN', ({ DSN_MARGIN }) => DSN_MARGIN ?? -Infinity, 0.3],
  EARTH_OUT_OF_PLANE: ['GNC_EARTH_EL', (frame, truth) => lastKnowing(frame, truth).earth.elevationDeg, 0.02],
  LIMIT_PAC_INHIBIT_LEFT: ['PAC_INHIBIT_LEFT', (frame) => frame.PAC_INHIBIT_LEFT ?? 0, 0],
}

/** Under the limits in force. None while they are off. */
function causeOf(name: string, changes: LimitChanges): Cause | undefined {
  const [parameter, read, noise = 0] = LIMITED[name] ?? []
  const change = parameter && changes[parameter]
  if (!change || !read) return AT_STATION[name as AlarmName] ?? ON_BOARD[name as AlarmName]
  if (!change.limits) return undefined
  const { min = -Infinity, max = Infinity } = change.limits.warning
  return (frame, truth, slack) =>
    read(frame, truth) < min + noise * slack || read(frame, truth) > max - noise * slack
}

export const alarms: Judge = ({ claims, truth, heard, hold, when }) => {
  /** Each open alarm's cause, under every limit that it has stood under: a change of limit clears nothing. */
  const open = new Map<string, Set<Cause | undefined>>()
  /** Those of the cycle just run. The script may have changed them since. */
  let changedLimits = structuredClone(claims.changedLimits)
  return {
    everySecond() {
      for (const { name, clearedS, withdrawnS } of claims.changedAlarms) {
        const cause = causeOf(name, changedLimits)
        const causes = (open.get(name) ?? new Set()).add(cause)
        open.delete(name)
        if (withdrawnS !== undefined) {
          hold('alarm withdrawn', name in LIMITED, () => `${name} is withdrawn, but its limit never changed`)
        } else if (clearedS === null) {
          open.set(name, causes)
          if (!cause && !(name in LIMITED)) continue
          const wasReal = [...causes].some(
            (was) => was && truth.first(0, Infinity, (one) => was(one, truth, 1)),
          )
          hold('alarm raised', wasReal, () => `${name} is raised, but its cause has never been there`)
        } else if (clearedS === truth.now.timeS && (cause || name in LIMITED)) {
          const frame = name in AT_STATION ? truth.now : truth.at(heard.newest.madeS)
          const why = () => `${name} cleared, but its cause was still there at ${when(frame.timeS)}`
          hold(`alarm cleared: ${name}`, cause && ![...causes].some((was) => was?.(frame, truth, -1)), why)
        }
      }
      if (JSON.stringify(claims.changedLimits) === JSON.stringify(changedLimits)) return
      changedLimits = structuredClone(claims.changedLimits)
      for (const [name, causes] of open) causes.add(causeOf(name, changedLimits))
    },
  }
}
