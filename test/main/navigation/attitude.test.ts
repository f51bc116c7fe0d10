import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { SUN_AXES } from '@shared/dictionary/hardware'
import { RAD_PER_DEG } from '@shared/physics/angles'
import { downlinkAttitude } from '@main/navigation/attitude/downlink-attitude'
import { momentumOffsets } from '@main/navigation/attitude/momentum-control'
import { solvePointing } from '@main/navigation/attitude/offset-limits'
import { slewStep, withinOneStep } from '@main/navigation/attitude/slew'
import { rotate, rotationX, toDirection, toVector } from '@shared/physics/frames'
import { outsideKeepInDeg, SUN_AXIS_AZIMUTH_DEG } from '@shared/physics/keep-in'
import { solarTorqueNm } from '@shared/physics/momentum'
import { defaultFieldsOfView } from '@shared/physics/steering'
import { cross, dot, length, subtract } from '@shared/physics/vector'
import { between, outsideViewDeg, sunAndEarth, turnDeg } from '../../shared/physics/geometry'

const anyAxis = fc.constantFrom(...SUN_AXES)
const anyOffset = fc.oneof(between(-15, 15), between(-90, 90), fc.constantFrom(0, -12, 12))
const anyOffsets = fc.record({ azimuthDeg: anyOffset, elevationDeg: anyOffset })
const anySign = fc.constantFrom(null, -1, 1)

function solve(speDeg, [azimuthDeg, elevationDeg], more = {}) {
  const offsets = { azimuthDeg, elevationDeg }
  return solvePointing({
    speDeg,
    axis: 'MINUS_Y',
    offsets,
    fieldsOfView: defaultFieldsOfView(),
    signInUse: null,
    ...more,
  })
}

const attitudeFor = (geometry, axis, offsets, signInUse) =>
  downlinkAttitude(geometry, axis, solve(geometry.speDeg, [0, 0], { axis, offsets, signInUse }))

describe('the downlink attitude', () => {
  it('is a rotation with the Sun in its zone and Earth in plane and in view, at any SPE', () => {
    const property = fc.property(
      sunAndEarth,
      anyAxis,
      anyOffsets,
      anySign,
      (geometry, axis, offsets, sign) => {
        const attitude = attitudeFor(geometry, axis, offsets, sign)
        const [x, y, z] = attitude
        const flaws = [length(x) - 1, length(y) - 1, dot(x, y), length(subtract(cross(x, y), z))]
        expect(Math.max(...flaws.map(Math.abs))).toBeLessThan(1e-8)
        const earth = toDirection(rotate(attitude, geometry.earth))
        expect(Math.abs(earth.elevationDeg)).toBeLessThan(0.001)
        expect(outsideViewDeg(earth.azimuthDeg)).toBeLessThan(0.0013)
        expect(outsideKeepInDeg(toDirection(rotate(attitude, geometry.sun)), axis)).toBeLessThan(1e-6)
      },
    )
    fc.assert(property, { numRuns: 3000 })
  })

  it.each([0, 180])('keeps the present roll at SPE %d', (speDeg) => {
    const geometry = { sun: [1, 0, 0], earth: [speDeg === 0 ? 1 : -1, 0, 0], speDeg }
    const [, , z] = downlinkAttitude(geometry, 'MINUS_Y', solve(speDeg, [0, 0]), rotationX(30))
    expect(length(subtract(z, rotationX(30)[2]))).toBeLessThan(1e-12)
  })

  it.each([
    [60, [5, 5], 'NONE', [5, 5]],
    [60, [20, -15], 'SKI', [12, -12]],
    [3, [0, -7], 'SPE', [0, -3]],
    [176, [0, 30], 'SPE', [0, 4]],
    [86, [-8, 0], 'FOV', [-4, 0]],
  ])('at SPE %d with offsets %j, the limit is %s', (speDeg, wanted, limit, [azimuthDeg, elevationDeg]) => {
    const offsets = {
      azimuthDeg: expect.closeTo(azimuthDeg, 3),
      elevationDeg: expect.closeTo(elevationDeg, 3),
    }
    expect(solve(speDeg, wanted)).toMatchObject({ limit, offsets })
  })

  it('takes the first branch at SPE 90, and otherwise keeps the sign in use while Earth is in view', () => {
    expect(solve(90, [0, 0])).toMatchObject({ sign: -1, array: 'FRONT' })
    expect(solve(90, [0, 0], { signInUse: 1 })).toMatchObject({ sign: 1, array: 'BACK' })
    expect(solve(94, [5, 0], { signInUse: -1 })).toMatchObject({
      sign: -1,
      earthAzimuthDeg: expect.closeTo(-89),
    })
    expect(solve(96, [5, 0], { signInUse: -1 })).toMatchObject({
      sign: 1,
      earthAzimuthDeg: expect.closeTo(101),
    })
  })

  it('gives up no more of the offsets than a search of the whole zone does', () => {
    const awkwardSpe = fc.oneof(between(0, 14), between(76, 104), between(166, 180))
    const property = fc.property(awkwardSpe, between(-12, 12), between(-12, 12), (speDeg, az, wantedEl) => {
      const bound = Math.min(speDeg, 180 - speDeg, 12)
      const el = Math.max(-bound, Math.min(bound, wantedEl))
      let leastDeg = Infinity
      for (let e = -bound; e <= bound; e += 0.25) {
        const deltaDeg = Math.acos(Math.cos(speDeg * RAD_PER_DEG) / Math.cos(e * RAD_PER_DEG)) / RAD_PER_DEG
        for (let a = -12; a <= 12; a += 0.25) {
          const isInView = outsideViewDeg(a - deltaDeg) <= 0 || outsideViewDeg(a + deltaDeg) <= 0
          if (isInView) leastDeg = Math.min(leastDeg, Math.hypot(a - az, e - el))
        }
      }
      const { offsets } = solve(speDeg, [az, wantedEl])
      expect(Math.hypot(offsets.azimuthDeg - az, offsets.elevationDeg - el)).toBeLessThan(leastDeg + 0.01)
    })
    fc.assert(property, { numRuns: 80 })
  })
})

describe('a slew', () => {
  it('keeps to 0.3°/s, keeps the Sun in its zone unless it is a flip, and arrives', () => {
    const end = fc.tuple(anyAxis, anyOffsets, anySign)
    const property = fc.property(sunAndEarth, end, end, (geometry, from, to) => {
      const target = attitudeFor(geometry, ...to)
      let attitude = attitudeFor(geometry, ...from)
      const worst = { stepDeg: 0, outsideDeg: -Infinity, seconds: 0 }
      while (!withinOneStep(attitude, target) && worst.seconds++ < 2000) {
        const next = slewStep(attitude, toDirection(rotate(attitude, geometry.sun)), target, geometry.sun)
        worst.stepDeg = Math.max(worst.stepDeg, turnDeg(attitude, next))
        worst.outsideDeg = Math.max(
          worst.outsideDeg,
          outsideKeepInDeg(toDirection(rotate(next, geometry.sun)), to[0]),
        )
        attitude = next
      }
      expect(worst.stepDeg).toBeLessThanOrEqual(0.3)
      // Flown flips took up to 16 minutes.
      expect(worst.seconds).toBeLessThanOrEqual(16 * 60)
      if (from[0] === to[0]) expect(worst.outsideDeg).toBeLessThan(1e-6)
    })
    fc.assert(property, { numRuns: 120 })
  })
})

describe('solar torque', () => {
  const torqueAt = (axis, { azimuthDeg, elevationDeg }) =>
    solarTorqueNm(toVector({ azimuthDeg: SUN_AXIS_AZIMUTH_DEG[axis] + azimuthDeg, elevationDeg }), 1)

  it('is the force times the 2 cm lever with the Sun on −Y, and four times that at half the range', () => {
    expect(solarTorqueNm([0, -1, 0], 1)[2] / (4.56e-6 * 5 * 0.02)).toBeCloseTo(1, 9)
    expect(solarTorqueNm([0, -1, 0], 0.5)[2] / (4.56e-6 * 5 * 0.02)).toBeCloseTo(4, 9)
  })

  it.each(SUN_AXES)(
    'vanishes at the trim, and otherwise acts along the error, with %s to the Sun',
    (axis) => {
      expect(length(torqueAt(axis, momentumOffsets([0, 0, 0], axis, 1)))).toBeLessThan(1e-15)
      const part = between(0.01, 7).chain((size) => fc.constantFrom(size, -size))
      fc.assert(
        fc.property(part, part, (x, z) => {
          const torqueNm = torqueAt(axis, momentumOffsets([x, 0, z], axis, 1))
          expect(dot(torqueNm, [x, 0, z]) / (length(torqueNm) * Math.hypot(x, z))).toBeGreaterThan(0.999)
        }),
      )
    },
  )
})
