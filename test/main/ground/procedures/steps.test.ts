import { describe, expect, it } from 'vitest'
import { LAUNCH_CALIBRATION, LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { tableToCsv } from '@shared/tables/table-file'
import { textFile } from '../../../support/files'
import { runText } from '../../../support/procedure'

/** Index 0 points 45° from Earth. */
const LOSE_LINK = 'SEND PAC_BYPASS_INDEX table=BACK index=0 NOWAIT\nWAIT 10\n'
const durations = ({ steps }: ReturnType<typeof runText>) => steps.map(({ startS, endS }) => endS - startS)

describe('SEND', () => {
  it.each(['hardline', 'instant', 'real'] as const)(
    'lets the next check see its effect on the %s link',
    (link) => {
      const result = runText('SEND PAC_BYPASS_INDEX table=BACK index=44\nCHECK PAC_INDEX == 44', { link })
      expect(result.failure).toBeNull()
      const roundTripS = link === 'real' ? 2 * (result.flight.read('DSN_LIGHT_TIME') ?? NaN) : 0
      expect(Math.abs((durations(result)[0] ?? NaN) - roundTripS - 1)).toBeLessThanOrEqual(2)
    },
  )

  it('waits for slow housekeeping, after a rejection too', () => {
    const text = `SEND XPDR_SET_RATE bps=40
      SEND PAC_INHIBIT seconds=900
      CHECK PAC_INHIBIT_LEFT > 0
      SEND PAC_BYPASS_WORD word=0 EXPECT REJECTED
      CHECK CDH_REJECTED == 1`
    expect(runText(text).failure).toBeNull()
  })

  it('waits only for the answer to a reset', () => {
    const result = runText('SEND CDH_RESET\nWAIT UNTIL CDH_RESETS == 1 TIMEOUT 1m')
    expect(result.failure).toBeNull()
    expect(durations(result)[0]).toBe(1)
  })

  it("fails with the spacecraft's reason, and nothing later is sent", () => {
    const { failure, steps, flight } = runText('SEND SSPA_SET sspa=A mode=FRONT\nSEND NOOP')
    expect(failure).toMatch(/^1: .*rejected: the interlock/)
    expect(steps).toHaveLength(1)
    expect(flight.ground.commanding.records).toHaveLength(1)
  })

  it.each(['', ' EXPECT REJECTED'])('fails as unconfirmed after 30 s%s', (ending) => {
    const result = runText(`FAULT UPLINK_DROP\nSEND NOOP${ending}`)
    expect(result.failure).toContain('unconfirmed')
    expect(durations(result)[1]).toBe(31)
  })

  it('fails when a command that should be rejected is accepted', () => {
    expect(runText('SEND NOOP EXPECT REJECTED').failure).toContain('but it was accepted')
  })

  it('commands blind with NOWAIT, which takes no time', () => {
    const result = runText(`${LOSE_LINK}SEND PAC_GNC NOWAIT\nWAIT UNTIL PAC_MODE == GNC TIMEOUT 1m`)
    expect(result.failure).toBeNull()
    expect(durations(result)[2]).toBe(0)
  })

  it('warns of hazards, of each command in a blind burst too, and goes on', () => {
    const { status, steps } = runText(
      'SEND SSPA_SET sspa=A mode=OFF NOWAIT\nSEND SSPA_SET sspa=B mode=OFF NOWAIT\nWAIT 1',
    )
    expect(status).toBe('passed')
    const unheard = expect.stringContaining('is not known')
    expect(steps.map(({ warnings }) => warnings)).toEqual([
      [unheard],
      [expect.stringContaining('SSPA B is the last'), unheard],
      [],
    ])
  })

  it('warns when a blind command is rejected afterwards', () => {
    const { status, steps } = runText('SEND SSPA_SET sspa=A mode=FRONT NOWAIT\nWAIT 2')
    expect([status, steps[0]?.warnings]).toEqual([
      'passed',
      [expect.stringContaining('rejected: the interlock')],
    ])
  })

  it('warns when the history says that the effect was not seen', () => {
    const { status, steps } = runText(
      'FAULT STUCK_BIT sspa=A bit=0 value=1\nSEND PAC_BYPASS_WORD word=0\nWAIT 5',
      {
        link: 'hardline',
      },
    )
    expect(status).toBe('passed')
    expect(steps[1]?.warnings).toContainEqual(expect.stringContaining('effect not seen'))
  })
})

describe('AT', () => {
  it.each(['+60', '2004-298T12:01:00'])('runs the command at %s, and not before', (time) => {
    const result = runText(`AT ${time} SEND BUS_SELECT bus=B\nWAIT UNTIL BUS_ACTIVE == B TIMEOUT 5m`)
    expect(result.failure).toBeNull()
    expect(result.run.endS - result.run.startS).toBe(60)
  })

  it('is refused for a time that will be past on arrival', () => {
    const late = (ending: string) => runText(`AT +10 SEND NOOP ${ending}`, { link: 'real' }).failure
    expect(late('')).toContain('refused')
    expect(late('NOWAIT')).toContain('refused')
    expect(late('EXPECT REJECTED')).toBeNull()
  })
})

describe('telemetry', () => {
  it.each([
    [`${LOSE_LINK}CHECK PAC_MODE == GNC`, 'PAC_MODE is stale'],
    [`${LOSE_LINK}CHECK PAC_INDEX != 7`, 'PAC_INDEX is stale'],
    [`${LOSE_LINK}WAIT UNTIL PAC_MODE == GNC TIMEOUT 20`, 'timed out after 0:20; PAC_MODE is stale'],
    ['SEND SSPA_SET sspa=A mode=OFF\nCHECK SSPA_A_ECHO != 1', 'SSPA_A_ECHO is invalid'],
    ['CHECK GSE_STEER_ERROR < 2', 'hardline'],
    ['CHECK PAC_INDEX == 44', 'PAC_INDEX is 45'],
  ])('fails %j', (text, message) => expect(runText(text).failure).toContain(message))

  it("records a stale value as null, at the ground's time", () => {
    const { run, records } = runText(`RECORD PAC_INDEX\n${LOSE_LINK}RECORD PAC_INDEX DSN_TELEMETRY_LOCK`)
    expect(records).toEqual([
      { timeS: run.startS, values: { PAC_INDEX: 45 } },
      { timeS: run.startS + 10, values: { PAC_INDEX: null, DSN_TELEMETRY_LOCK: 'NO' } },
    ])
  })
})

describe('the other steps', () => {
  it('WAIT counts whole simulated seconds, and no further than the trajectory', () => {
    const result = runText('WAIT 0\nWAIT 0.5\nWAIT 1.1m\nWAIT 4000d')
    expect(durations(result)).toEqual([0, 1, 66, 0])
    expect(result.failure).toContain('the trajectory ends')
  })

  it('FAULT and CLEAR act at once, and PROMPT passes with no operator', () => {
    const text =
      'FAULT EPHEMERIS_LOST\nWAIT 1\nCHECK GSE_FRONT_BEAM == NO\nCHECK GNC_INDEX == 105\nPROMPT Go on?\nCLEAR EPHEMERIS_LOST\nWAIT 1\nCHECK GNC_INDEX == 45'
    expect(runText(text, { link: 'hardline' }).failure).toBeNull()
  })

  it('UPLOAD resends a lost block, and leaves EEPROM protected', () => {
    const words = LAUNCH_TABLES.FRONT.map((word) => (word ^ 0x8888_8888) >>> 0)
    const text = `FAULT UPLINK_DROP skip=3
      UPLOAD t.csv table=FRONT memory=EEPROM
      CHECK TBL_FRONT_EEPROM_CRC == ${tableCrc(words)}
      CHECK TBL_FRONT_RAM_CRC == ${tableCrc(LAUNCH_TABLES.FRONT)}
      CHECK TBL_EEPROM_WRITABLE == NO
      UPLOAD CALIBRATION table=FRONT memory=BOTH
      CHECK TBL_FRONT_EEPROM_CRC == ${tableCrc(LAUNCH_TABLES.FRONT)}`
    expect(runText(text, { files: [textFile('t.csv', tableToCsv(words))] }).failure).toBeNull()
  })

  it('RECALIBRATE finds a drifted stick, so that UPLOAD CALIBRATION wins back its loss', () => {
    // One stick of eight in opposition leaves 6/8 of the field: 2.5 dB below the sound array's −122.3 dBm.
    const text = `FAULT STICK_DRIFT array=BACK stick=3 degrees=180
      RECALIBRATE
      CHECK PAC_MODE == GNC
      CHECK DSN_RX_POWER == -124.8 WITHIN 0.3
      UPLOAD CALIBRATION table=BACK memory=RAM
      CHECK DSN_RX_POWER == -122.3 WITHIN 0.3`
    expect(runText(text).failure).toBeNull()
  })

  it('RECALIBRATE fails with nothing radiating, and leaves the calibration alone', () => {
    const { failure, flight } = runText(
      'SEND SSPA_SET sspa=A mode=OFF\nSEND SSPA_SET sspa=B mode=OFF NOWAIT\nWAIT 10\nRECALIBRATE',
    )
    expect(failure).toMatch(/^4: RECALIBRATE: ./)
    expect(flight.rehearsal.ground.tables.calibration).toEqual(LAUNCH_CALIBRATION)
  })

  it('UPLOAD fails when nothing gets through', () => {
    expect(runText('FAULT UPLINK_DROP count=9999\nUPLOAD CALIBRATION table=BACK memory=RAM').failure).toMatch(
      /^2: /,
    )
  })
})
