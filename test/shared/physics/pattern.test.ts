import { describe, expect, it } from 'vitest'
import { ARRAYS, perSide } from '@shared/dictionary/hardware'
import {
  achievableRateBps,
  carrierThresholdDbm,
  spaceLossDb,
  telemetryThresholdDbm,
} from '@shared/physics/link-budget'
import { arrayFactorDb, elementPatternDb, elevationPatternDb, findBeam } from '@shared/physics/pattern'
import { eirpToward, stickPhasesDeg } from '@shared/physics/rf-chain'
import { arrayTemperatureC, temperatureLossDb } from '@shared/physics/thermal'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'

const IN_PHASE = Array(8).fill(0)
const HALF = [0, 0, 0, 0, null, null, null, null]
const DARK = Array(8).fill(null)

describe('the pattern', () => {
  it("has the paper's beam, 12.8° by 2°, and 6 dB between eight sticks and four", () => {
    expect(arrayFactorDb(IN_PHASE, 6.4) - arrayFactorDb(IN_PHASE, 0)).toBeCloseTo(-3, 1)
    expect(elevationPatternDb(1)).toBeCloseTo(-3.01, 2)
    expect(arrayFactorDb(IN_PHASE, 0) - arrayFactorDb(HALF, 0)).toBeCloseTo(6.02, 2)
  })

  it('has a floor in a null, behind the array and far out of the plane', () => {
    expect(arrayFactorDb([0, 180], 0)).toBeCloseTo(-60)
    expect(elementPatternDb(120)).toBe(-30)
    expect(elevationPatternDb(Math.PI / 1.39156)).toBe(-40)
  })

  it.each([
    ['AB', 1.15],
    ['A', 4.15],
    ['B', 4.15],
  ])('with SSPA %s on, peaks within %d° of every entry', (on, limitDeg) => {
    for (const array of ARRAYS) {
      const beams = LAUNCH_TABLES[array].map((register) => {
        const sspas = perSide((side) => ({ mode: on.includes(side) ? array : 'OFF', register }))
        return findBeam(stickPhasesDeg(array, { transponder: 'A', sspas }, LAUNCH_CALIBRATION[array]))
      })
      expect(Math.max(...beams.map(({ angleDeg }, index) => Math.abs(angleDeg - (index - 60))))).toBeLessThan(
        limitDeg,
      )
      // No phase is more than half a step out.
      expect(Math.max(...beams.map(({ lossDb }) => lossDb))).toBeLessThan(
        -20 * Math.log10(Math.cos(Math.PI / 16)),
      )
    }
  })

  it('finds no beam in one stick', () => {
    expect(findBeam([10, ...DARK.slice(1)])).toBeNull()
  })
})

describe('the lumped output', () => {
  const toward = (azimuthDeg, elevationDeg, BACK = DARK) =>
    eirpToward(
      { phasesDeg: { FRONT: DARK, BACK }, temperatureC: { FRONT: 150, BACK: 150 }, lumped: true },
      { azimuthDeg, elevationDeg },
    )

  it.each([
    [135, 0, 'FANBEAM', 54],
    [-45, 0, 'FANBEAM', 54],
    [90, 0, 'FANBEAM', 51],
    [135, 3.75, 'FANBEAM', 51],
    [135, 30, 'LOW_GAIN', 39],
  ])('toward %d, %d is the %s at %d dBm', (azimuthDeg, elevationDeg, antenna, totalDbm) => {
    expect(toward(azimuthDeg, elevationDeg)).toMatchObject({ antenna, totalDbm: expect.closeTo(totalDbm) })
  })

  it('gives way to half an array only where that is the stronger', () => {
    expect(toward(135, 0, HALF).antenna).toBe('BACK')
    expect(toward(165, 0, HALF).antenna).toBe('FANBEAM')
  })
})

describe('temperature', () => {
  it('is 300 °C in the Sun at perihelion, and −100 °C in the shade', () => {
    expect(arrayTemperatureC('FRONT', 0, 0.31)).toBeCloseTo(299.85)
    expect(arrayTemperatureC('FRONT', 0, 1.24)).toBeCloseTo(573 / 2 - 273.15)
    expect(arrayTemperatureC('BACK', 0, 0.31)).toBe(-100)
  })

  it('costs nothing at 150 °C, and 1 dB where the sticks have grown by half the bandwidth', () => {
    expect(temperatureLossDb(150)).toBe(0)
    expect(temperatureLossDb(150 + 0.008 / 23e-6)).toBeCloseTo(1)
  })
})

describe('the link budget', () => {
  it("agrees with the handbook's 92.45 + 20 log(GHz × km)", () => {
    expect(spaceLossDb(1e8)).toBeCloseTo(92.448 + 20 * Math.log10(8.432e8), 2)
  })

  // kT is −198.60 + 14.77 dBm/Hz at 30 K; 1.2 rad leaves −8.82 dB in the carrier and −0.61 dB in the data.
  it('has its thresholds where noise and modulation put them', () => {
    expect(carrierThresholdDbm('34M')).toBeCloseTo(-183.83 + 10 + 8.82, 1)
    expect(telemetryThresholdDbm('34M', 1000)).toBeCloseTo(-183.83 + 30 + 0.3 + 0.61, 1)
    expect(carrierThresholdDbm('34M') - carrierThresholdDbm('70M')).toBeCloseTo(1.76, 2)
  })

  it('achieves the rate that leaves 10 dB, within what the transponder can do', () => {
    expect(achievableRateBps(telemetryThresholdDbm('34M', 5000.5) + 10, '34M')).toBe(5000)
    expect([-60, -Infinity].map((powerDbm) => achievableRateBps(powerDbm, '34M'))).toEqual([104_000, 10])
  })
})
