import { describe, expect, it } from 'vitest'
import { perSide } from '@shared/dictionary/hardware'
import { wrapDeg } from '@shared/physics/angles'
import { downlinkAttitude } from '@main/navigation/attitude/downlink-attitude'
import { solvePointing } from '@main/navigation/attitude/offset-limits'
import { rotate, toDirection } from '@shared/physics/frames'
import { outsideKeepInDeg } from '@shared/physics/keep-in'
import { arrayEirp, stickPhasesDeg } from '@shared/physics/rf-chain'
import { azimuthOfDeg, defaultFieldsOfView, defaultScanRanges, selectEntry } from '@shared/physics/steering'
import { TUNED_TEMPERATURE_C } from '@shared/physics/thermal'
import { angleBetweenDeg } from '@shared/physics/vector'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { referenceRows } from '../../support/files'
import { outsideViewDeg } from './geometry'

describe('the reference files', () => {
  it.each([
    ['FRONT', 'table-front.csv', 0x4ba88ff1],
    ['BACK', 'table-back.csv', 0x1070e29e],
  ])('equations 9 and 10 give the %s table', (array, file, crc) => {
    expect(LAUNCH_TABLES[array]).toEqual(referenceRows(file).map(({ word }) => Number(word)))
    expect(tableCrc(LAUNCH_TABLES[array])).toBe(crc)
  })

  it.each(referenceRows('steering.csv'))('Earth at $earth_az_deg is $table $index', (row) => {
    const entry = selectEntry(Number(row.earth_az_deg), defaultScanRanges())
    expect(entry).toEqual({ table: row.table, index: Number(row.index) })
  })

  it.each(referenceRows('eirp.csv'))(
    'EIRP of $array $register, $transponder, $sspas_on at $angle_deg',
    (row) => {
      const sspas = perSide((side) => ({
        mode: row.sspas_on.includes(side) ? row.array : 'OFF',
        register: Number(row.register),
      }))
      const phasesDeg = stickPhasesDeg(
        row.array,
        { transponder: row.transponder, sspas },
        LAUNCH_CALIBRATION[row.array],
      )
      const to = { azimuthDeg: azimuthOfDeg(row.array, Number(row.angle_deg)), elevationDeg: 0 }
      const { totalDbm } = arrayEirp(row.array, phasesDeg, TUNED_TEMPERATURE_C, to)
      expect(Math.abs(totalDbm - Number(row.eirp_dbm))).toBeLessThan(0.01)
    },
  )

  it.each(referenceRows('downlink-attitude.csv'))(
    'attitude at SPE $spe_deg, $sun_axis, offsets $az_offset_deg and $el_offset_deg',
    (row) => {
      const [sun, earth] = ['sun', 'earth'].map((body) =>
        ['x', 'y', 'z'].map((axis) => Number(row[`${body}_${axis}`])),
      )
      const speDeg = angleBetweenDeg(sun, earth)
      const offsets = { azimuthDeg: Number(row.az_offset_deg), elevationDeg: Number(row.el_offset_deg) }
      const pointing = solvePointing({
        speDeg,
        axis: row.sun_axis,
        offsets,
        fieldsOfView: defaultFieldsOfView(),
        signInUse: null,
      })
      const attitude = downlinkAttitude({ sun, earth, speDeg }, row.sun_axis, pointing)
      const [sunBody, earthBody] = [sun, earth].map((vector) => toDirection(rotate(attitude, vector)))

      expect(pointing.limit === 'FOV').toBe(row.needs_adjusting === 'yes')
      expect(Math.abs(earthBody.elevationDeg)).toBeLessThan(0.001)
      expect(outsideViewDeg(earthBody.azimuthDeg)).toBeLessThan(0.001)
      expect(outsideKeepInDeg(sunBody, row.sun_axis)).toBeLessThan(0.001)
      if (row.needs_adjusting === 'yes') return
      expect(Math.abs(wrapDeg(sunBody.azimuthDeg - Number(row.sun_az_deg)))).toBeLessThan(0.001)
      expect(Math.abs(sunBody.elevationDeg - Number(row.sun_el_deg))).toBeLessThan(0.001)
      expect(Math.abs(wrapDeg(earthBody.azimuthDeg - Number(row.earth_az_deg)))).toBeLessThan(0.001)
      const errors = attitude.flatMap((axis, i) =>
        axis.map((part, j) => Math.abs(part - Number(row[`q${i + 1}${j + 1}`]))),
      )
      expect(Math.max(...errors)).toBeLessThan(1e-5)
    },
  )
})
