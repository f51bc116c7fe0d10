import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { shippedProcedure } from '@main/ground/procedures/sources'
import { linkPicture } from '@shared/physics/link-estimate'
import { offPointing } from '@renderer/link/off-pointing'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { wordsToBytes } from '@shared/tables/phase-table'
import { boresight } from '../support/cli'
import { scratchFolder } from '../support/files'
import { runOn } from '../support/procedure'
import { fly } from '../support/rehearsal'

function runAfter(name, damage, files = []) {
  const { rehearsal } = fly(name)
  expect(runOn(rehearsal, damage, files).failure).toBeNull()
  return runOn(rehearsal, shippedProcedure(name).text)
}

describe('the ground test', () => {
  it('passes, with commanded, telemetered and measured directions agreeing in 484 cases', async () => {
    const { status, stdout } = await boresight('run', 'resources/procedures/ground-test.proc', '--json')
    const { passed, records } = JSON.parse(stdout)
    expect([status, passed]).toEqual([0, true])
    expect(
      new Set(records.map((row) => `${row.XPDR_ACTIVE} ${row.PAC_TABLE} ${row.PAC_SCAN_ANGLE}`)).size,
    ).toBe(484)
    for (const row of records) {
      expect(Math.round(row.GNC_SCAN_ANGLE) + 0).toBe(row.PAC_SCAN_ANGLE)
      expect(Math.abs(row[`GSE_${row.PAC_TABLE}_STEER`] - row.PAC_SCAN_ANGLE)).toBeLessThan(2)
    }
  })

  it.each([
    ['FRONT', 1, 8],
    ['FRONT', 4, 5],
    ['BACK', 1, 2],
  ])('fails with %s cables %d and %d swapped', (array, stick, other) => {
    const { failure } = runAfter(
      'ground-test',
      `FAULT CABLE_SWAP array=${array} stick=${stick} other=${other}`,
    )
    expect(failure).toMatch(/CHECK GSE_/)
  })

  it('fails with a reversed table', () => {
    const files = [{ name: 'reversed.bin', bytes: wordsToBytes([...LAUNCH_TABLES.BACK].reverse()) }]
    expect(runAfter('ground-test', 'UPLOAD reversed.bin table=BACK memory=RAM', files).failure).toMatch(
      /CHECK GSE_STEER_ERROR/,
    )
  })

  it('fails without the inversion, once transponder B is on', () => {
    const { failure, steps } = runAfter('ground-test', 'FAULT NO_INVERSION')
    expect(failure).toMatch(/CHECK GSE_FRONT_STEER/)
    expect(steps.findLast(({ text }) => text.includes('XPDR_SELECT')).text).toContain('transponder=B')
  })
})

describe('the commissioning', () => {
  it.each(['instant', 'real'])(
    'passes on the %s link, inside the bounds, and plots its prediction',
    async (link) => {
      const report = join(scratchFolder(), 'report.html')
      const { status, stdout } = await boresight(
        'run',
        'commissioning',
        '--link',
        link,
        '--json',
        '--html',
        report,
      )
      const { records } = JSON.parse(stdout)
      expect(status).toBe(0)
      expect(
        new Set(records.map((row) => `${row.XPDR_ACTIVE} ${row.SSPA_A_MODE} ${row.SSPA_B_MODE}`)).size,
      ).toBe(6)
      const [eight, four] = offPointing(linkPicture(fly().read), LAUNCH_CALIBRATION, {
        table: 'BACK',
        index: 45,
      })
      const span = ({ telemetry }) => `${telemetry.first} to ${telemetry.last}`
      expect(shippedProcedure('commissioning').text).toContain(
        `${span(eight)} with eight sticks, and ${span(four)} with four`,
      )
      for (const { SSPA_A_MODE, SSPA_B_MODE, PAC_INDEX } of records) {
        const { first, last } = (SSPA_A_MODE === SSPA_B_MODE ? eight : four).telemetry
        expect(PAC_INDEX > first && PAC_INDEX < last).toBe(true)
      }
      expect(readFileSync(report, 'utf8')).toContain('Predicted against received power')
    },
  )

  it.each([
    ['STICK_DEAD array=BACK stick=2', /CHECK DSN_RX_POWER/],
    ['RAM_UPSET table=BACK index=100 bit=0', /GND_DUMP_CRC == 0x1070E29E/],
  ])('fails after %s', (fault, step) => {
    expect(runAfter('commissioning', `FAULT ${fault}`).failure).toMatch(step)
  })
})
