import { describe, expect, it } from 'vitest'
import { commandMomentum } from '@main/navigation/guidance/commands'
import { stepGnc } from '@main/navigation/guidance/gnc'
import { settledGnc } from '@main/navigation/guidance/state'
import { Ephemeris } from '@main/navigation/ephemeris'
import { MESSENGER } from '@main/navigation/messenger'
import { rotate } from '@shared/physics/frames'
import { outsideKeepInDeg } from '@shared/physics/keep-in'
import { AU_KM } from '@shared/physics/link-budget'
import { length, scale } from '@shared/physics/vector'
import { DAY_S, parseTime } from '@shared/time/utc'

/** G&C alone, which is several times cheaper to fly for days. */
function guidance(start) {
  const ephemeris = new Ephemeris(MESSENGER)
  let timeS = parseTime(start)
  const gnc = settledGnc(ephemeris.at(timeS), 'MINUS_Y', true)
  const events = []
  const report = (name) => events.push(name)
  function run(seconds) {
    for (const endS = timeS + seconds; timeS < endS;) stepGnc(gnc, ephemeris.at(++timeS), timeS, report)
    return rotate(gnc.attitude, gnc.momentumNms)
  }
  return { gnc, events, run, control: ([x, y, z]) => commandMomentum(gnc, ephemeris.at(timeS), { x, y, z }) }
}

describe('momentum in Mercury orbit', () => {
  it('grows at zero offset as the range says it must, which makes 2.88 N·m·s in ten days', () => {
    const startS = parseTime('2011-05-22')
    const gatheredNms = (days) =>
      Array.from(
        { length: 24 * days },
        (_, hour) => length(MESSENGER.positionKm(startS + 3600 * (hour + 0.5))) / AU_KM,
      )
        .map((rangeAu) => (3600 * 4.56e-6 * 5 * 0.02) / rangeAu ** 2)
        .reduce((sum, part) => sum + part)
    expect(length(guidance('2011-05-22').run(DAY_S))).toBeCloseTo(gatheredNms(1), 3)
    expect(gatheredNms(10)).toBeCloseTo(2.88, 1)
  })

  it('stays under 0.001 N·m·s through ten days of control, with Earth always in the beam', () => {
    const { gnc, run, control, events } = guidance('2011-05-22')
    control([0, 0, 0])
    const worst = { momentumNms: 0, elevationDeg: 0, outsideDeg: -Infinity }
    for (let minute = 0; minute < 10 * 24 * 60; minute++) {
      worst.momentumNms = Math.max(worst.momentumNms, length(run(60)))
      worst.elevationDeg = Math.max(worst.elevationDeg, Math.abs(gnc.earth.elevationDeg))
      worst.outsideDeg = Math.max(worst.outsideDeg, Math.abs(gnc.earth.azimuthDeg + 45) - 45)
    }
    expect(Math.max(...Object.values(worst))).toBeLessThan(0.001)
    expect(events).toEqual(['SLEW_STARTED', 'SLEW_ENDED'])
  })

  it('is brought to a target inside the zone, without overshoot or further slews', () => {
    const { gnc, run, control, events } = guidance('2011-05-22')
    gnc.momentumNms = scale(gnc.attitude[2], 3)
    control([0, 0, 1])
    const path = Array.from({ length: 48 }, () => ({
      z: run(3600)[2],
      outsideDeg: outsideKeepInDeg(gnc.sun, 'MINUS_Y'),
    }))
    expect(path.every(({ z }, at) => z > 0.99 && z < (path[at - 1]?.z ?? 3) + 1e-4)).toBe(true)
    expect(Math.max(...path.map(({ outsideDeg }) => outsideDeg))).toBeCloseTo(0, 6)
    expect(path.at(-1).z).toBeCloseTo(1, 2)
    expect(events).toEqual(['SLEW_STARTED', 'SLEW_ENDED'])
  })

  it.each([3, -3])(
    'with %d N·m·s to shed as SPE crosses 90, never goes the wrong way or rolls back',
    (storedNms) => {
      const { gnc, run, control, events } = guidance('2011-05-12T12:00')
      gnc.momentumNms = scale(gnc.attitude[2], storedNms)
      control([0, 0, 0])
      const sizesNms = Array.from({ length: 18 }, () => length(run(3600)))
      expect(sizesNms).toEqual([...sizesNms].sort((a, b) => b - a))
      expect(events.filter((name) => name === 'ROLL_STARTED').length).toBeLessThan(2)
    },
  )

  it('is dumped to zero at 7.5 N·m·s, with an event', () => {
    const { gnc, run, events } = guidance('2011-05-22')
    gnc.momentumNms = scale(gnc.attitude[2], 7.499)
    expect(length(run(600))).toBeLessThan(0.002)
    expect(events).toEqual(['MOMENTUM_DUMPED'])
  })
})
