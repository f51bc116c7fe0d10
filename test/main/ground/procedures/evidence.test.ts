import { describe, expect, it } from 'vitest'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableToCsv } from '@shared/tables/table-file'
import { textFile } from '../../../support/files'
import { runText } from '../../../support/procedure'

/** The launch table with every state turned half a circle: another CRC, and the same beams. */
const files = [textFile('t.csv', tableToCsv(LAUNCH_TABLES.BACK.map((word) => (word ^ 0x8888_8888) >>> 0)))]
const lastTook = ({ steps }) => steps.at(-1).endS - steps.at(-1).startS

describe.each(['instant', 'real'] as const)('after a reset on the %s link', (link) => {
  const after = (reset: string, text: string) =>
    runText(`UPLOAD t.csv table=BACK memory=RAM\n${reset}\n${text}`, { link, files })

  describe.each(['SEND CDH_RESET', 'FAULT RESET', 'FAULT RESET\nWAIT 5'])('by %j', (reset) => {
    it('a check does not pass on what was true before it', () => {
      const { failure } = after(reset, 'CHECK TBL_BACK_RAM_CRC != TBL_BACK_EEPROM_CRC')
      expect(failure).toContain('TBL_BACK_RAM_CRC is 0x1070E29E')
    })

    it("every kind of step waits for the boot's housekeeping", () => {
      for (const step of ['CHECK CDH_RESETS == 1', 'LET n = CDH_RESETS', 'IF CDH_RESETS == 1\nEND'])
        expect(after(reset, step).steps.at(-1)).toMatchObject({
          status: 'passed',
          message: expect.stringMatching(/is 1$/),
        })
      expect(after(reset, 'RECORD CDH_RESETS').records).toMatchObject([{ values: { CDH_RESETS: 1 } }])
    })
  })

  it('WAIT UNTIL keeps to its timeout, and says what would settle it', () => {
    const { failure } = after('SEND CDH_RESET', 'WAIT UNTIL CDH_RESETS == 0 TIMEOUT 2')
    expect(failure).toMatch(/timed out after 0:02; CDH_RESETS is .*boot's housekeeping will settle it/)
  })
})

describe('a doubt', () => {
  it('that never passes is waited out for the boot and an answer, and then is unknown', () => {
    const result = runText(
      'FAULT SSPA_FAIL sspa=A\nFAULT SSPA_FAIL sspa=B\nFAULT RESET\nCHECK PAC_MODE == GNC',
    )
    expect(result.failure).toMatch(/: unknown: PAC_MODE is stale/)
    expect(lastTook(result)).toBe(10 + 30)
  })

  it('that no wait can end costs no time', () => {
    const result = runText(
      'SEND PAC_BYPASS_INDEX table=BACK index=100 NOWAIT\nWAIT 10\nCHECK PAC_MODE == GNC',
    )
    expect([result.failure, lastTook(result)]).toEqual([
      expect.stringContaining('unknown: PAC_MODE is stale'),
      0,
    ])
  })

  it('is not raised by another fault, or by CLEAR', () => {
    const { run, failure } = runText('FAULT EPHEMERIS_LOST\nCLEAR RESET\nCHECK PAC_INDEX == 45')
    expect([failure, run.endS - run.startS]).toEqual([null, 0])
  })
})

it("a station's reading counts by when its signal left", () => {
  const result = runText('FAULT RESET\nCHECK DSN_CARRIER_LOCK == YES', { link: 'real' })
  expect(result.failure).toBeNull()
  expect(Math.abs(lastTook(result) - result.flight.read('DSN_LIGHT_TIME'))).toBeLessThan(2)
})

it('a dump is not judged by the one before it', () => {
  const { failure } = runText(`SEND XPDR_SET_RATE bps=2000
    SEND TBL_DUMP table=BACK memory=EEPROM
    WAIT UNTIL GND_DUMP_WHOLE == YES TIMEOUT 5m
    FAULT RAM_UPSET table=BACK index=3 bit=0
    SEND TBL_DUMP table=BACK memory=RAM
    WAIT UNTIL GND_DUMP_WHOLE == YES TIMEOUT 5m
    CHECK GND_DUMP_CRC == TBL_BACK_EEPROM_CRC`)
  expect(failure).toMatch(/^7: .*GND_DUMP_CRC is 0x/)
})

it.each([40, 2000])('a check after an upload at %i bit/s counts all its commands', (bps) => {
  const { failure, records, flight } = runText(
    `SEND XPDR_SET_RATE bps=${bps}\nUPLOAD t.csv table=BACK memory=RAM\nRECORD CDH_ACCEPTED`,
    { files },
  )
  const accepted = flight.ground.commanding.records.filter(({ status }) => status === 'accepted')
  expect([failure, records[0]?.values.CDH_ACCEPTED]).toEqual([null, accepted.length])
})
