import { describe, expect, it } from 'vitest'
import { SHIPPED_PROCEDURES, shippedProcedure } from '@main/ground/procedures/sources'
import type { LinkKind } from '@shared/physics/link'
import { summaryOf } from '@shared/procedure/procedure'
import { checkTable } from '@shared/tables/check'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { compileProcedure, runOn, runText } from '../../../support/procedure'

/** Runs `before`, and then the shipped procedure on what that leaves. */
function after(before: string, name: string, link: LinkKind = 'instant') {
  const { text = '', files = [] } = shippedProcedure(name) ?? {}
  const { failure, flight } = runText(before, { link, files })
  expect(failure).toBeNull()
  return { ...runOn(flight.rehearsal, text, files), read: flight.read, flight }
}

it.each(SHIPPED_PROCEDURES)('$name is sound and strict, and says what it is for', ({ name, text, files }) => {
  expect(compileProcedure(name, text, files).isStrict).toBe(true)
  expect(summaryOf(text)).not.toBe('')
})

describe.each(['instant', 'real'] as const)('on the %s link', (link) => {
  it('transponder-swap ends on B with the same signal', () => {
    const { failure, read } = after('WAIT 0', 'transponder-swap', link)
    expect([failure, read('XPDR_ACTIVE')]).toEqual([null, 'B'])
    expect(read('DSN_RX_POWER')).toBeCloseTo(-122.2, 0)
  })

  it('array-handover has the back array on before the roll ends', () => {
    const { failure, read, steps } = after('SCENARIO handover\nWAIT 0', 'array-handover', link)
    expect([failure, read('SSPA_A_MODE'), read('SSPA_B_MODE')]).toEqual([null, 'BACK', 'BACK'])
    // 180° at 0.3°/s is ten minutes.
    const outage = steps.find(({ text }) => text.startsWith('WAIT UNTIL GNC_TABLE'))
    expect(outage && outage.endS - outage.startS).toBeLessThan(620)
  })

  it('table-update leaves a new table in both memories', () => {
    const { failure, read } = after('WAIT 0', 'table-update', link)
    expect(failure).toBeNull()
    expect(read('TBL_BACK_EEPROM_CRC')).toBe(read('TBL_BACK_RAM_CRC'))
    expect(read('TBL_BACK_RAM_CRC')).not.toBe(tableCrc(LAUNCH_TABLES.BACK))
  })

  it.each([
    'SEND PAC_BYPASS_INDEX table=BACK index=0 NOWAIT\nSEND PAC_INHIBIT seconds=3600 NOWAIT',
    'SEND SSPA_SET sspa=A mode=OFF NOWAIT\nSEND SSPA_SET sspa=B mode=OFF NOWAIT',
  ])('downlink-recovery mends %j', (mistake) => {
    const { failure, read } = after(
      `${mistake}\nWAIT 5m\nCHECK DSN_TELEMETRY_LOCK == NO`,
      'downlink-recovery',
      link,
    )
    expect([failure, read('XPDR_RATE')]).toEqual([null, 2000])
    expect(read('DSN_RX_POWER')).toBeCloseTo(-122.2, 0)
  })

  it('ram-check passes straight after a reset', () => {
    const { failure, records } = after('SEND CDH_RESET', 'ram-check', link)
    expect([failure, records[0]?.values.CDH_RESETS]).toEqual([null, 1])
  })
})

describe('each stops short of harm', () => {
  it('transponder-swap sends nothing in bypass', () => {
    const { failure, read } = after('SEND PAC_BYPASS_INDEX table=BACK index=45', 'transponder-swap')
    expect([failure, read('XPDR_ACTIVE')]).toEqual([expect.stringContaining('CHECK PAC_MODE'), 'A'])
  })

  it('transponder-swap comes back when the word is not inverted for B', () => {
    const { status, flight } = after('FAULT NO_INVERSION', 'transponder-swap')
    flight.run(30)
    expect([status, flight.read('XPDR_ACTIVE')]).toEqual(['failed', 'A'])
  })

  it('array-handover sends nothing far from SPE 90', () => {
    expect(
      after('SCENARIO mercury-orbit\nWAIT 0', 'array-handover')
        .steps.map(({ text }) => text)
        .join(),
    ).not.toContain('SEND')
  })

  it('downlink-recovery keeps the wide beams when ephemeris is lost', () => {
    const { failure, read } = after('FAULT EPHEMERIS_LOST\nWAIT 10', 'downlink-recovery')
    expect([failure, read('SSPA_A_MODE')]).toEqual([expect.stringContaining('GNC_EPHEMERIS_VALID'), 'LUMPED'])
  })

  it('ram-check finds an upset', () => {
    expect(after('FAULT RAM_UPSET table=FRONT index=3 bit=0', 'ram-check').failure).toContain(
      'CHECK TBL_FRONT_RAM_CRC',
    )
  })

  it("table-update's example has sound beams", () => {
    const { text = '', files } = shippedProcedure('table-update') ?? {}
    const [table = []] = compileProcedure('t', text, files).tables.values()
    expect(checkTable(table, 'BACK', LAUNCH_CALIBRATION).flagged).toEqual([])
  })
})
