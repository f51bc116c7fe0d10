import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { trajectoryAt, unpackTrajectory } from '@main/navigation/trajectories/flown'
import { planetPositionKm } from '@main/navigation/planets'
import { dataPath, hasData } from '../../../support/files'
import { circle, distanceKm, flown, horizons, oem, oemSegment, read, START_S } from './samples'

const still = () => [30_000, 20_000, 21_000, 0, 0, 0]
const fileOf = (metadata, stateAt = still) =>
  oem(oemSegment([0, 3600], stateAt, { CENTER_NAME: 'EARTH', ...metadata }))
const firstKm = (text) => [...read(text).segments[0].rows.subarray(1, 4)]

// Expected values are from ERFA 2.0.1 for 2026-03-15T00:00Z. At this range, 0.2 km is 1″.
describe('a frame', () => {
  const [B1950, ECLIPB1950] = [
    [29_672.128, 20_333.61, 21_144.955],
    [29_753.779, 10_327.312, 27_368.947],
  ]

  it.each([
    [{ REF_FRAME: 'MOD' }, [30_170.031, 19_823.725, 20_923.411]],
    [{ REF_FRAME: 'TOD' }, [30_170.909, 19_823.73, 20_922.14]],
    [{ REF_FRAME: 'TEME' }, [30_170.309, 19_824.642, 20_922.142]],
    [{ REF_FRAME: 'ITRF-93' }, [-32_361.603, -15_786.539, 21_083.449]],
    [{ REF_FRAME: 'TOD', REF_FRAME_EPOCH: '2010-01-01T00:00:00' }, [30_067.164, 19_930.928, 20_969.591]],
    [{ REF_FRAME: 'B1950' }, B1950],
    [{ REF_FRAME: 'ECLIPB1950' }, ECLIPB1950],
  ])('%o is turned to EME2000', (metadata, wantedKm) => {
    expect(distanceKm(firstKm(fileOf(metadata)), wantedKm)).toBeLessThan(0.1)
  })

  it.each([
    [{ 'Reference frame': 'FK4/B1950.0' }, B1950],
    [{ 'Reference frame': 'Ecliptic of B1950.0' }, ECLIPB1950],
    [
      {
        'Reference frame': 'FK4/B1950.0',
        'Coordinate systm': 'Ecliptic and Mean Equinox of Reference Epoch',
      },
      ECLIPB1950,
    ],
  ])('%o of Horizons is too', (header, wantedKm) => {
    const text = horizons({ header: { ...header, 'Center body name': 'Earth (399)' }, stateAt: still })
    expect(distanceKm(firstKm(text), wantedKm)).toBeLessThan(0.1)
  })

  it('that turns with Earth carries a point at rest round with it', () => {
    const stationary = () => [42_164.17, 0, 0, 0, 0, 0]
    const at = (times) =>
      flown(oem(oemSegment(times, stationary, { CENTER_NAME: 'EARTH', REF_FRAME: 'ITRF2020' })))
    const [between, onRow] = [at([0, 21_600]), at([0, 9000, 21_600])].map((path) =>
      path.positionKm(START_S + 9000),
    )
    expect(distanceKm(between, onRow)).toBeLessThan(0.1)
  })
})

describe('a centre', () => {
  const earthKm = planetPositionKm('Earth', START_S)

  // ERFA's own planets are good to about a thousandth of their distance from the Sun.
  it.each([
    ['MERCURY', [-58_921_386, -17_382_684, -3_179_330], 6000],
    ['VENUS BARYCENTER', [90_918_563, 55_626_364, 19_278_175], 8000],
    ['EARTH_BARYCENTER', [-147_950_902, 14_149_744, 6_134_536], 3000],
    ['499', [177_032_496, -95_217_717, -48_449_350], 30_000],
    ['Jupiter Barycentre', [-330_774_118, 649_989_669, 286_654_154], 400_000],
    ['SATURN', [1_415_890_344, 114_194_703, -13_859_480], 1e6],
    ['URANUS', [1_440_514_559, 2_327_308_785, 998_899_191], 2e6],
    ['NEPTUNE', [4_467_868_760, 144_798_310, -51_953_934], 2e6],
    ['SOLAR SYSTEM BARYCENTER', [381_292, 761_399, 310_297], 2000],
    ['MOON', [220_446, -289_365, -147_671].map((km, axis) => km + earthKm[axis]), 30],
  ])('%s is where ERFA has it', (name, [x, y, z], withinKm) => {
    const path = flown(fileOf({ CENTER_NAME: name }, () => [1e6, 0, 0, 0, 0, 0]))
    expect(distanceKm(path.positionKm(START_S), [x + 1e6, y, z])).toBeLessThan(withinKm)
  })

  it('holds an orbit between rows that are half a turn apart, and is stored with them', () => {
    const orbit = circle(3000, 22_031.87)
    const path = flown(fileOf({ CENTER_NAME: 'MERCURY' }, orbit))
    const mercuryKm = planetPositionKm('Mercury', START_S + 1700)
    const positionKm = path.positionKm(START_S + 1700)
    expect(
      distanceKm(
        positionKm.map((km, axis) => km - mercuryKm[axis]),
        orbit(1700),
      ),
    ).toBeLessThan(0.01)
    expect(unpackTrajectory(path.pack()).positionKm(START_S + 1700)).toEqual(positionKm)
  })

  it('may not put the path inside the Sun', () => {
    const sun = () => [...earthKm.map((km) => -km), 0, 0, 0]
    expect(() => read(fileOf({}, sun))).toThrow('inside the Sun')
  })
})

it('opens a trajectory that was stored as version 1', () => {
  const ttS = START_S + 69.184
  const head = {
    version: 1,
    name: 'A',
    segments: [{ centre: 'Sun', fromTtS: ttS, toTtS: ttS + 60, rowCount: 2 }],
  }
  const rows = Float64Array.of(ttS, 1e8, 0, 0, 0, 30, 0, ttS + 60, 1e8, 1800, 0, 0, 30, 0)
  const stored = Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), Buffer.from(rows.buffer)])
  expect(distanceKm(unpackTrajectory(stored).positionKm(START_S + 20), [1e8, 600, 0])).toBeLessThan(1e-4)
})

describe.skipIf(!hasData)("agencies' files", () => {
  const load = (name: string) => read(readFileSync(dataPath(`trajectories/${name}`), 'utf8'))

  it("gives Orekit's one path from its inertial and its Earth-fixed file", () => {
    const [inertial, fixed] = ['gcrf', 'itrf'].map((frame) => trajectoryAt(load(`orekit-iss-${frame}.oem`)))
    for (let timeS = fixed.startS; timeS < fixed.endS; timeS += 700)
      expect(distanceKm(inertial.positionKm(timeS), fixed.positionKm(timeS))).toBeLessThan(0.3)
  })

  it("keeps Horizons' barycentric Bennu between its perihelion and aphelion, and reaches both", () => {
    const path = trajectoryAt(load('horizons-bennu-barycentre.txt'))
    const rangesAu = Array.from(
      { length: 450 },
      (_, day) => Math.hypot(...path.positionKm(path.startS + day * 86_400)) / 149_597_870.7,
    )
    expect(Math.min(...rangesAu)).toBeCloseTo(0.8969, 2.6)
    expect(Math.max(...rangesAu)).toBeCloseTo(1.3559, 2.6)
  })
})
