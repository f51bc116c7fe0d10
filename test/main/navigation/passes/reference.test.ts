import { describe, expect, it } from 'vitest'
import { MESSENGER, MESSENGER_IN_ORBIT } from '@main/navigation/messenger'
import { antennaOf, DISHES, frameErrorShare, sunNoiseK } from '@main/navigation/passes/dishes'
import { DOPPLER_ZERO_HZ } from '@main/navigation/passes/doppler'
import { scheduleOf } from '@main/navigation/passes/schedule'
import { planetPositionKm } from '@main/navigation/planets'
import { shippedScenario } from '@main/simulation/scenarios'
import { gOverTDb } from '@shared/physics/link-budget'
import { length, subtract } from '@shared/physics/vector'
import { formatClock, parseTime } from '@shared/time/utc'
import { dataPath, hasData, readCsv, referenceRows } from '../../../support/files'

describe('gain and noise', () => {
  it('are within 0.02 dB of the handbook for each dish, weather and elevation', () => {
    const rows = referenceRows('dsn-g-over-t.csv')
    expect(rows).toHaveLength(210)
    for (const row of rows) {
      const dish = DISHES[row.dss]
      const antenna = antennaOf(dish, { elevationDeg: +row.el_deg, weather: +row.cd, sepDeg: 90 })
      expect(Math.abs(gOverTDb(antenna) - row.g_over_t_db), JSON.stringify(row)).toBeLessThan(0.002)
      expect(Math.abs(antenna.noiseTemperatureK - row.t_op_k)).toBeLessThan(0.01)
    }
  })

  it('take the air between two percentiles as linear', () => {
    const gainDbi = (weather) => antennaOf(DISHES[34], { elevationDeg: 30, weather, sepDeg: 90 }).gainDbi
    expect(gainDbi(0.5) - gainDbi(0.7)).toBeCloseTo(2 * 0.005, 9)
  })

  it("add the Sun's noise within 4°, and spoil frames only from beyond it", () => {
    expect([0.5, 2, 4.01].map((sepDeg) => +sunNoiseK(sepDeg).toFixed(2))).toEqual([184.42, 6.08, 0])
    const shares = [3, 2.3, 1.65, 1, 0.2].map((sepDeg) => frameErrorShare({ sepDeg, speDeg: 5 }))
    expect(shares.map((share) => +share.toFixed(6))).toEqual([0, 0, 0.5, 1, 1])
    expect(frameErrorShare({ sepDeg: 1.65, speDeg: 175 })).toBe(0)
  })
})

describe('the orbit', () => {
  it('gives all 93 occultations of its first seven weeks within 15 s, and no others', () => {
    const rows = referenceRows('occultations.csv')
    const span = { fromS: parseTime('2011-03-24'), toS: parseTime('2011-05-09T12:00') }
    const schedule = scheduleOf({ tracks: 'daily', startS: span.fromS, link: 'real' })
    const found = {
      earth: schedule.predict(span).occultations,
      spacecraft: schedule.almanac.occultations(span),
    }
    for (const [clock, spans] of Object.entries(found)) {
      expect(spans).toHaveLength(93)
      spans.forEach(({ fromS, toS }, at) => {
        expect(Math.abs(fromS - parseTime(rows[at][`ingress_${clock}_utc`]))).toBeLessThan(15)
        expect(Math.abs(toS - parseTime(rows[at][`egress_${clock}_utc`]))).toBeLessThan(15)
      })
    }
  })

  it("is flown only with tracks; without them the spacecraft stays at Mercury's centre", () => {
    const timeS = parseTime('2011-05-22')
    const awayKm = ({ positionKm }) => length(subtract(positionKm(timeS), planetPositionKm('Mercury', timeS)))
    expect(awayKm(MESSENGER)).toBe(0)
    expect(awayKm(MESSENGER_IN_ORBIT)).toBeGreaterThan(2600)
  })
})

describe.skipIf(!hasData)('against the flown data (skipped without BORESIGHT_TEST_DATA)', () => {
  it("the orbit is within 3 km of the navigation team's five states", () => {
    const rows = readCsv(dataPath('messenger-mercury-states.csv'))
    expect(rows).toHaveLength(5)
    for (const row of rows) {
      const timeS = Date.parse(row.utc) / 1000
      const modelKm = subtract(MESSENGER_IN_ORBIT.positionKm(timeS), planetPositionKm('Mercury', timeS))
      expect(length(subtract(modelKm, [+row.x_km, +row.y_km, +row.z_km])), row.utc).toBeLessThan(3)
    }
  })

  it('two-way Doppler is within 250 Hz of all 599 points that DSS-63 received', () => {
    const schedule = scheduleOf(shippedScenario('venus-flyby'))
    const rows = readCsv(dataPath('messenger-doppler.csv'))
    expect(rows).toHaveLength(599)
    const missesHz = rows.map(({ utc, received_hz }) => {
      const timeS = parseTime(utc)
      expect(schedule.stageAt(timeS), formatClock(timeS)).toMatchObject({ dss: 63, way: 'TWO' })
      return DOPPLER_ZERO_HZ + schedule.dopplerHzAt(timeS) - received_hz
    })
    expect(Math.max(...missesHz.map(Math.abs))).toBeLessThan(250)
  })
})
