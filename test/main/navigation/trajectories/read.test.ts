import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { attempt } from '@shared/input/errors'
import { AU_KM, distanceKm, flown, horizons, oem, oemSegment, read, START_S, straight } from './samples'

const HOURS = [0, 3600, 7200]
const simple = oem(oemSegment(HOURS))
const withMetadata = (metadata: Record<string, string>) => oem(oemSegment(HOURS, straight, metadata))
const missKm = (text: string, wantedKm: number[]) =>
  distanceKm(flown(text).positionKm(START_S + 1000), wantedKm)

describe('an OEM', () => {
  it.each([
    ['UTC', 0],
    ['TAI', 37],
    ['GPS', 18],
    ['TT', 69.184],
    ['TDB', 69.184],
  ])('in %s is %f s ahead of UTC', (scale, aheadS) => {
    expect(missKm(withMetadata({ TIME_SYSTEM: scale }), straight(1000 + aheadS))).toBeLessThan(1e-4)
  })

  it('may have comments, covariances, accelerations, days of the year and odd numbers', () => {
    const text = oem(
      'META_START\nCOMMENT a = b\nCENTER_NAME=Sun\nREF_FRAME=icrf\nTIME_SYSTEM=UTC\nMETA_STOP\nCOMMENT',
      '2026-074T00:00:00Z\t1.495978707E+08 -000.0 0 0 +030.000 0 0 0 0',
      '2026-074T01:00:00.000Z 149597870.7 108000 0 0 30 0 0 0 0',
      'COVARIANCE_START\nEPOCH = 2026-074T00:00:00\n3.3e-04\n4.6e-04 6.7e-04\nCOVARIANCE_STOP',
    )
    expect(missKm(text, straight(1000))).toBeLessThan(1e-4)
    expect(read(text).name).toBe('path.txt')
  })

  it('counts a leap second', () => {
    const rows = ['2016-12-31T23:59:00', '2016-12-31T23:59:60', '2017-01-01T00:01:00']
    const text = oem(
      'META_START\nCENTER_NAME=SUN\nREF_FRAME=ICRF\nTIME_SYSTEM=UTC\nMETA_STOP',
      ...[0, 60, 121].map((afterS, at) => `${rows[at]} ${straight(afterS).join(' ')}`),
    )
    expect(distanceKm(flown(text).positionKm(Date.UTC(2017, 0) / 1000 + 30), straight(91))).toBeLessThan(1e-4)
    expect(() => read(text.replace('=UTC', '=TAI').replace('59:60', '59:60.5'))).toThrow('not a leap second')
  })

  it.each([
    [withMetadata({ REF_FRAME: 'MCI' }), 'path.txt:8: REF_FRAME "MCI" is not supported; use EME2000'],
    [withMetadata({ REF_FRAME: 'TOD', CENTER_NAME: 'MARS' }), "Earth's equator or the centre's own"],
    [withMetadata({ CENTER_NAME: 'PHOBOS' }), 'CENTER_NAME "PHOBOS" is not supported'],
    [simple.replace('META_STOP', 'REF_FRAME = TEME\nMETA_STOP'), 'REF_FRAME is given twice'],
    [
      withMetadata({ TIME_SYSTEM: 'TDB' }).replace('01:00:00.000', '00:59:60.000'),
      'not a leap second in TDB',
    ],
    [simple.replace('01:00:00.000', '00:59:60.500'), 'not a leap second in UTC'],
    [
      oem(oemSegment(HOURS), oemSegment([7200, 9000], straight, { OBJECT_NAME: 'OTHER' })),
      '"PROBE" and "OTHER"',
    ],
    [
      oem(
        oemSegment(HOURS, straight, { OBJECT_ID: '1' }),
        oemSegment([7200, 9000], straight, { OBJECT_ID: '2' }),
      ),
      'different objects',
    ],
    [withMetadata({ TIME_SYSTEM: 'TCB' }), 'TIME_SYSTEM "TCB" is not supported'],
    [simple.replace('2.0', '4.0'), 'CCSDS_OEM_VERS "4.0"'],
    [simple.replace(/REF_FRAME.*\n/, ''), 'the metadata has no REF_FRAME'],
    [simple.replace('META_STOP\n', ''), 'expected KEYWORD = value'],
    [simple.replace(' 108000 ', ' NaN '), ':14: "NaN" is not a number'],
    [simple.replace(' 108000 ', ' '), 'this has 5'],
    [oem(oemSegment([0, 60, 30, 120])), 'earlier than the one before'],
    [oem(oemSegment([0])), 'two rows at least'],
    [oem(oemSegment([0, 120]), oemSegment([60, 180])), 'segment 2 starts before segment 1 ends'],
    [oem(oemSegment(HOURS, () => [1, 0, 0, 0, 0, 0])), 'inside the Sun'],
    [oem(oemSegment(HOURS, () => [1000 * AU_KM, 0, 0, 0, 30_000, 0])), 'check the units'],
    [simple.replaceAll('2026-03', '1985-03'), '1999 to 2105'],
    [simple.replaceAll('2026-03', '2150-03'), '1999 to 2105'],
    [`${simple}COVARIANCE_START\n`, 'without COVARIANCE_STOP'],
    ['CCSDS_OPM_VERS = 2.0', 'a CCSDS OPM, which holds a single state'],
    ['stk.v.11.0\nBEGIN Ephemeris', "STK's own form"],
    ['DAF/SPK \0\0\0\x02', 'a SPICE kernel'],
    ['', 'neither a CCSDS OEM'],
  ])('is refused with its cause: %#', (text, cause) => {
    expect(() => read(text)).toThrow(cause)
  })
})

describe('a Horizons table', () => {
  const inUnits = (unitKm: number) => (afterS: number) =>
    straight(afterS).map((value, at) => (at < 3 ? value : value * 86_400) / unitKm)

  it.each([
    ['plain', horizons()],
    ['CSV', horizons({ csv: true })],
    ['unlabelled', horizons().replace(/ (V?[XYZ]|LT|RG|RR) ?=/g, ' ')],
    ['in JSON', JSON.stringify({ signature: { version: '1.2' }, result: horizons({ csv: true }) })],
    ['AU-D', horizons({ header: { 'Output units': 'AU-D' }, stateAt: inUnits(AU_KM) })],
    ['KM-D', horizons({ header: { 'Output units': 'KM-D' }, stateAt: inUnits(1) })],
    ['with delta-T', horizons({ csv: true }).replace(/(Calendar Date|00\.0000),/g, '$1, 69.18,')],
  ])('reads alike when %s', (_, text) => {
    expect(missKm(text, straight(1000))).toBeLessThan(1e-4)
    expect(flown(text)).toMatchObject({ startS: START_S, endS: START_S + 2 * 86_400 })
  })

  it.each(['JDTDB', 'JDTT', 'JDCT'])('takes its time scale from the column %s', (time) => {
    expect(missKm(horizons({ time }), straight(1069.184))).toBeLessThan(1e-4)
  })

  it.each([
    { 'Reference frame': 'Ecliptic of J2000.0' },
    { 'Reference frame': 'ICRF/J2000.0', 'Coordinate systm': 'Ecliptic and Mean Equinox of Reference Epoch' },
  ])('turns the ecliptic to the equator', (header) => {
    const wantedKm = [AU_KM, 30_000 * 0.91748206, 30_000 * 0.39777716]
    expect(missKm(horizons({ header }), wantedKm)).toBeLessThan(1e-3)
  })

  it.each([
    [{ 'Center body name': 'Vesta (4)' }, '"Vesta (4)" is not supported'],
    [{ 'Center body name': 'Titan (606)' }, '"Titan (606)"'],
    [{ 'Output format': '5 (velocity only)' }, 'holds no positions'],
    [{ 'Center body name': 'Earth (399)', 'Center-site name': 'Goldstone' }, '"Goldstone"'],
    [{ 'Coordinate systm': 'Body Mean Equator and Node of Date' }, 'Body Mean Equator'],
    [{ 'Output type': 'ASTROMETRIC cartesian states' }, 'ASTROMETRIC'],
    [{ 'Output type': 'GEOMETRIC osculating elements' }, 'osculating elements'],
    [{ 'Output units': 'FURLONGS' }, 'FURLONGS'],
  ])('is refused by name: %o', (header, cause) => {
    expect(() => read(horizons({ header }))).toThrow(cause)
  })

  it.each([
    [horizons().replace(/ VX=.*\n/, ''), 'some rows give a velocity'],
    [horizons().replace(/\n X =.*/, ''), 'expected X, Y, Z'],
    [horizons({ csv: true }).replace('VX,', 'LT,'), 'no VX column'],
    [horizons({ csv: true }).replace('e+8', 'e,8'), 'this row has 9 values'],
    [horizons().replace('$$EOE', ''), 'cut short'],
    [horizons() + horizons(), 'a second table'],
    [' Date__(UT)__HR:MN  R.A._(ICRF)_DEC\n$$SOE\n$$EOE', 'an observer table'],
    ['{"error": "No ephemeris for target"}', 'No ephemeris for target'],
    ['{"result": ', 'JSON is damaged'],
  ])('says what is missing: %#', (text, cause) => {
    expect(() => read(text)).toThrow(cause)
  })
})

it('gives a finite trajectory or a message for any damage', () => {
  const samples = [
    oem(oemSegment(HOURS), oemSegment([7200, 9000])),
    horizons(),
    horizons({ csv: true }),
    horizons().replace(/ VX=.*\n/g, ''),
    oem(
      oemSegment([0, 60, 60, 120], (afterS) => [7000, afterS, 0, 0, 1, 0], {
        CENTER_NAME: 'EARTH',
        REF_FRAME: 'ITRF',
      }),
    ),
  ]
  const junk = fc.oneof(fc.string(), fc.constantFrom('\n', '=', ',', '9', 'e99', '-', '\nconstructor = 1\n'))
  const edits = fc.array(fc.tuple(fc.nat(1200), fc.nat(12), junk), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(fc.constantFrom(...samples), edits, (sample, changes) => {
      const text = changes.reduce((so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut), sample)
      const { value } = attempt(() => flown(text))
      for (const timeS of value ? [value.startS - 600, value.startS + 1, value.endS + 60] : [])
        expect(value.positionKm(timeS).every(Number.isFinite)).toBe(true)
    }),
    { numRuns: 2000 },
  )
})
