import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { suggestedStartS, trajectoryAt, unpackTrajectory } from '@main/navigation/trajectories/flown'
import { interpolateKm } from '@main/navigation/trajectories/interpolate'
import { readTrajectoryFile } from '@main/navigation/trajectories/read'
import { planetPositionKm } from '@main/navigation/planets'
import { dataPath, hasData } from '../../../support/files'
import { fly } from '../../../support/rehearsal'
import { AU_KM, distanceKm, flown, oem, oemSegment, read, START_S, straight } from './samples'

describe('interpolation', () => {
  it('uses the velocity, so that a cubic path is met exactly', () => {
    const cubic = (t: number) => [AU_KM + 1e-7 * t ** 3, 1e-3 * t ** 2, 0, 3e-7 * t ** 2, 2e-3 * t, 0]
    const trajectory = flown(oem(oemSegment([0, 3600], cubic)))
    expect(distanceKm(trajectory.positionKm(START_S + 1234), cubic(1234))).toBeLessThan(1e-4)
  })

  it('follows a low orbit between hourly rows, and before the first', () => {
    const [r, w] = [6800, Math.sqrt(398_600.435 / 6800 ** 3)]
    const circle = (t: number) => {
      const [cos, sin] = [Math.cos(w * t), Math.sin(w * t)]
      return [r * cos, r * sin, 0, -r * w * sin, r * w * cos, 0]
    }
    const trajectory = flown(oem(oemSegment([0, 3600, 7200], circle, { CENTER_NAME: 'EARTH' })))
    for (const afterS of [-600, 900, 1800, 5000, 7260]) {
      const earthKm = planetPositionKm('Earth', START_S + afterS)
      const fromEarthKm = trajectory.positionKm(START_S + afterS).map((km, axis) => km - earthKm[axis])
      expect(distanceKm(fromEarthKm, circle(afterS))).toBeLessThan(0.001)
    }
  })

  it('never reaches across segments', () => {
    const turned = (t: number) => [AU_KM + 5e6 + 10 * t, 0, 0, 10, 0, 0]
    const trajectory = flown(oem(oemSegment([0, 3600]), oemSegment([3600, 7200], turned)))
    expect(distanceKm(trajectory.positionKm(START_S + 3599), straight(3599))).toBeLessThan(1e-4)
    expect(distanceKm(trajectory.positionKm(START_S + 3600), turned(3600))).toBeLessThan(1e-4)
    expect(trajectory.breaksBetween(START_S + 3540, START_S + 3600)).toBe(true)
    expect(trajectory.breaksBetween(START_S + 3600, START_S + 3660)).toBe(false)
  })
})

describe('the span', () => {
  const gapped = oem(oemSegment([0, 3600]), oemSegment([3660, 7200]), oemSegment([10_800, 14_400]))

  it('bridges a minute, and ends at a longer gap', () => {
    expect(flown(gapped, START_S)).toMatchObject({ startS: START_S, endS: START_S + 7200 })
    expect(flown(gapped, START_S + 10_800)).toMatchObject({ endS: START_S + 14_400 })
  })

  it.each([-1, 9000, 14_401])('refuses a start %i s in, and says where it runs', (afterS) => {
    expect(() => flown(gapped, START_S + afterS)).toThrow(
      'outside the trajectory of PROBE, which runs from 2026-03-15T00:00:00Z to 2026-03-15T02:00:00Z and from 2026-03-15T03:00:00Z',
    )
  })

  it('is the usable one', () => {
    const usable = { USEABLE_START_TIME: '2026-03-15T00:10:00', USEABLE_STOP_TIME: '2026-03-15T00:50:00' }
    const trajectory = flown(oem(oemSegment([0, 3600], straight, usable)))
    expect(trajectory).toMatchObject({ startS: START_S + 600, endS: START_S + 3000 })
  })

  it.each([
    [86_400, 3600],
    [3600, 600],
    [900, 0],
  ])('of %i s is started %i s in', (lengthS, afterS) => {
    expect(suggestedStartS(read(oem(oemSegment([0, lengthS]))))).toBe(START_S + afterS)
  })
})

describe('a stored trajectory', () => {
  const original = flown(oem(oemSegment([0, 3600]), oemSegment([3600, 7200])))

  it('gives the same positions, to the bit', () => {
    const restored = unpackTrajectory(Buffer.from(original.pack()))
    expect(restored).toMatchObject({ name: original.name, startS: original.startS, endS: original.endS })
    for (const afterS of [-600, 77, 5000])
      expect(restored.positionKm(START_S + afterS)).toEqual(original.positionKm(START_S + afterS))
  })

  it('is refused if it is damaged or newer', () => {
    const bytes = Buffer.from(original.pack())
    expect(() => unpackTrajectory(bytes.subarray(0, -8))).toThrow('damaged')
    expect(() => unpackTrajectory(bytes.subarray(5))).toThrow('damaged')
    bytes.write('9', '{"version":'.length)
    expect(() => unpackTrajectory(bytes)).toThrow('newer')
  })
})

describe.skipIf(!hasData)("agencies' files", () => {
  const load = (name: string) =>
    readTrajectoryFile({ name, bytes: readFileSync(dataPath(`trajectories/${name}`)) })

  it("puts Horizons' Mercury where the planetary theory does, between rows eight days apart", () => {
    const trajectory = trajectoryAt(load('horizons-mercury-plain.txt'))
    // 20″ at Mercury's distance, which is the theory's own error.
    for (let timeS = trajectory.startS; timeS < trajectory.endS; timeS += 100_000)
      expect(distanceKm(trajectory.positionKm(timeS), planetPositionKm('Mercury', timeS))).toBeLessThan(6000)
  })

  it.each([
    ['esa-lisa-sun.oem', 1],
    ['horizons-ceres-csv.txt', 1],
    ['horizons-mercury-plain.txt', 20],
    ['nasa-iss-earth.oem', 150],
  ])('finds each row of %s from its neighbours, within %i km', (name, toleranceKm) => {
    const [segment] = load(name).segments
    for (let at = 7; at < segment.rows.length - 7; at += 7) {
      const rows = Float64Array.of(
        ...segment.rows.subarray(at - 7, at),
        ...segment.rows.subarray(at + 7, at + 14),
      )
      const [ttS, ...stateKm] = segment.rows.subarray(at, at + 7)
      expect(distanceKm(interpolateKm({ ...segment, rows }, ttS), stateKm)).toBeLessThan(toleranceKm)
    }
  })

  it.each([
    // LISA trails Earth by about 20°, and the station flies 420 km above a radius of 6,378 km.
    ['esa-lisa-sun.oem', 'GNC_SUN_RANGE', 1, 0.02],
    ['esa-lisa-sun.oem', 'DSN_LIGHT_TIME', 173, 30],
    ['nasa-iss-earth.oem', 'DSN_LIGHT_TIME', 0.0227, 0.0002],
    ['horizons-ceres-csv.txt', 'GNC_SUN_RANGE', 2.6037, 0.0001],
  ])('flies %s, with %s near %f', (name, parameter, wanted, within) => {
    const table = load(name)
    const flight = fly('ground-test', { startS: suggestedStartS(table), trajectory: trajectoryAt(table) })
    flight.run(1800)
    expect(Math.abs(flight.read(parameter) - wanted)).toBeLessThan(within)
  })
})
