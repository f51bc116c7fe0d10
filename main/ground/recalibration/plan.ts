/** Whether a sweep can be made, by the last telemetry however old: a bad drift may itself have cost the lock. */
import { MAX_TIME_TAGS } from '@shared/dictionary/commands'
import { InputError } from '@shared/input/errors'
import { sspaFeeding, STICKS } from '@shared/dictionary/hardware'
import { linkPicture } from '@shared/physics/link-estimate'
import { MAX_EARTH_ELEVATION_DEG, MAX_SCAN_DEG, offBoresightDeg } from '@shared/physics/steering'
import { stepCount, type SweepPlan } from '@shared/recalibration/sweep'
import { buildTable, wordAt } from '@shared/tables/phase-table'
import type { Ground } from '../ground'
import { STORED_RETURNS } from './steps'

/** Throws an InputError that says what stands in the way. */
export function planSweep({
  telemetry: { read },
  tables,
  link,
}: Pick<Ground, 'telemetry' | 'tables' | 'link'>): SweepPlan {
  const picture = linkPicture(read)
  const array = read('GNC_TABLE')
  if (!picture || !array) throw new InputError('no housekeeping has come yet')
  if (!picture.earth) throw new InputError("G&C has no ephemeris, so Earth's direction is not known")
  if (read('GNC_SLEWING') === 'YES') throw new InputError('the spacecraft is turning; wait until it is still')
  if (read('PAC_INHIBIT_LEFT')) throw new InputError('phase writes are inhibited; end the inhibit first')
  const { azimuthDeg, elevationDeg } = picture.earth
  const earth = { offBoresightDeg: offBoresightDeg(array, azimuthDeg), elevationDeg }
  if (Math.abs(earth.offBoresightDeg) > MAX_SCAN_DEG || Math.abs(elevationDeg) >= MAX_EARTH_ELEVATION_DEG) {
    throw new InputError('neither array can reach Earth; take the downlink attitude first')
  }
  const sticks = STICKS.filter((stick) => picture.drive.sspas[sspaFeeding(array, stick)].mode === array)
  if (sticks.length === 0) throw new InputError(`no SSPA feeds the ${array} array, which faces Earth`)

  const calibration = tables.calibration[array]
  const baseWord = wordAt(buildTable(calibration), Math.round(earth.offBoresightDeg) + MAX_SCAN_DEG)
  const plan = { array, sticks, baseWord, earth, calibration }
  const needed = stepCount(plan) + STORED_RETURNS
  const free = MAX_TIME_TAGS - (read('CDH_TAGS') ?? 0)
  if (link === 'real' && needed > free) {
    throw new InputError(
      `the sweep stores ${needed} commands and there is room for ${free}; cancel some first`,
    )
  }
  return plan
}
