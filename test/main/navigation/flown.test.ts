import { AstroTime, Body, HelioVector } from 'astronomy-engine'
import { describe, expect, it } from 'vitest'
import { Ephemeris, geometryAt } from '@main/navigation/ephemeris'
import { MESSENGER } from '@main/navigation/messenger'
import { MILESTONES } from '@shared/time/mission'
import { wrapDeg } from '@shared/physics/angles'
import { rotate, toDirection, toQuaternion } from '@shared/physics/frames'
import { AU_KM } from '@shared/physics/link-budget'
import { angleBetweenDeg, length, scale, subtract } from '@shared/physics/vector'
import { julianDateTdb, parseTime } from '@shared/time/utc'
import { dataPath, hasData, readCsv } from '../../support/files'

const flown = (name) => readCsv(dataPath(name))
const vectorOf = (row, prefix, suffix = '') =>
  ['x', 'y', 'z'].map((axis) => Number(row[`${prefix}${axis}${suffix}`]))

function planetKm(planet, jd) {
  const { x, y, z } = HelioVector(Body[planet], AstroTime.FromTerrestrialTime(jd - 2_451_545))
  return scale([x, y, z], AU_KM)
}

/** The textbook matrix of a scalar-first quaternion, as SPICE's q2m gives it. */
const matrixOf = ([s, x, y, z]) => [
  [1 - 2 * (y * y + z * z), 2 * (x * y - s * z), 2 * (x * z + s * y)],
  [2 * (x * y + s * z), 1 - 2 * (x * x + z * z), 2 * (y * z - s * x)],
  [2 * (x * z - s * y), 2 * (y * z + s * x), 1 - 2 * (x * x + y * y)],
]

describe.skipIf(!hasData)('against the flown data (skipped without BORESIGHT_TEST_DATA)', () => {
  it('the angles and ranges agree on 26 dates', () => {
    const rows = flown('messenger-geometry-check.csv')
    expect(rows).toHaveLength(26)
    for (const row of rows) {
      const { speDeg, sepDeg, earthRangeKm, sunRangeAu } = geometryAt(MESSENGER, parseTime(row.utc))
      expect(Math.abs(speDeg - row.spe_deg), row.utc).toBeLessThan(row.earth_range_km > 3e6 ? 0.02 : 1.4)
      expect(Math.abs(sepDeg - row.sep_deg), row.utc).toBeLessThan(row.earth_range_km > 3e6 ? 0.02 : 1.4)
      expect(Math.abs(earthRangeKm / row.earth_range_km - 1), row.utc).toBeLessThan(0.002)
      expect(Math.abs((sunRangeAu * AU_KM) / row.sun_range_km - 1), row.utc).toBeLessThan(0.0005)
    }
  })

  it('SPE is within 0.02° along the whole path, and 1.4° near Earth', () => {
    const errors = { far: [], near: [] }
    for (const row of flown('messenger-heliocentric.csv')) {
      const roughS = (row.jd_tdb - 2_440_587.5) * 86_400
      const timeS = roughS - (julianDateTdb(roughS) - row.jd_tdb) * 86_400
      if (timeS < MESSENGER.startS || timeS > MESSENGER.endS) continue
      const craftKm = vectorOf(row, '', '_km')
      const earthKm = subtract(planetKm('Earth', Number(row.jd_tdb)), craftKm)
      const errorDeg = Math.abs(
        geometryAt(MESSENGER, timeS).speDeg - angleBetweenDeg(scale(craftKm, -1), earthKm),
      )
      errors[length(earthKm) > 3e6 ? 'far' : 'near'].push(errorDeg)
    }
    expect(errors.far.length).toBeGreaterThan(3000)
    expect(Math.max(...errors.far)).toBeLessThan(0.02)
    expect(Math.max(...errors.near)).toBeLessThan(1.4)
  })

  it('88 attitudes put the Sun and Earth where they were, and give their quaternions back', () => {
    const rows = flown('messenger-attitude.csv')
    expect(rows).toHaveLength(88)
    for (const row of rows) {
      const quaternion = [row.q0, row.q1, row.q2, row.q3].map((part) => part * Math.sign(row.q0))
      const attitude = matrixOf(quaternion)
      const geometry = geometryAt(MESSENGER, parseTime(row.utc))
      for (const body of ['sun', 'earth']) {
        const { azimuthDeg, elevationDeg } = toDirection(rotate(attitude, geometry[body]))
        expect(Math.abs(wrapDeg(azimuthDeg - row[`${body}_az_deg`])), row.utc).toBeLessThan(0.03)
        expect(Math.abs(elevationDeg - row[`${body}_el_deg`]), row.utc).toBeLessThan(0.03)
      }
      expect(toQuaternion(attitude)).toEqual(quaternion.map((part) => expect.closeTo(part, 5)))
    }
  })
})

describe("MESSENGER's path", () => {
  it.each(MILESTONES.filter(({ name }) => name.includes('flyby')))(
    'is nearest its planet within an hour of $name',
    ({ name, timeS }) => {
      const rangeKm = (atS) =>
        length(subtract(MESSENGER.positionKm(atS), planetKm(name.split(' ')[0], julianDateTdb(atS))))
      expect(rangeKm(timeS)).toBeLessThan(
        Math.min(30_000, rangeKm(timeS - 2 * 3600), rangeKm(timeS + 2 * 3600)),
      )
    },
  )

  it.each([
    ['2005-03-07', 'PLUS_Y'],
    ['2005-03-08', 'MINUS_Y'],
    ['2005-06-14', 'PLUS_Y'],
    ['2005-09-07', 'MINUS_Y'],
    ['2006-06-20', 'PLUS_Y'],
    ['2006-06-21', 'MINUS_Y'],
  ])('on %s has %s to the Sun', (date, axis) => {
    expect(MESSENGER.sunAxisAt(parseTime(date))).toBe(axis)
  })
})

describe('the ephemeris', () => {
  it('interpolates to under a kilometre, and alike whatever was asked before', () => {
    const startS = parseTime('2011-06-12')
    const running = new Ephemeris(MESSENGER)
    for (let timeS = startS; timeS < startS + 200; timeS++) {
      expect(running.at(timeS)).toEqual(new Ephemeris(MESSENGER).at(timeS))
      expect(
        Math.abs(running.at(timeS).earthRangeKm - geometryAt(MESSENGER, timeS).earthRangeKm),
      ).toBeLessThan(1)
    }
  })

  it('does not interpolate across a break in the trajectory', () => {
    const breakS = parseTime('2010-01-01T00:00:30')
    const ephemeris = new Ephemeris({
      ...MESSENGER,
      positionKm: (timeS) => [(timeS < breakS ? 1 : 2) * AU_KM, 0, 0],
      breaksBetween: (fromS, toS) => fromS < breakS && toS >= breakS,
    })
    expect([breakS - 1, breakS].map((timeS) => ephemeris.at(timeS).sunRangeAu)).toEqual([1, 2])
  })
})
