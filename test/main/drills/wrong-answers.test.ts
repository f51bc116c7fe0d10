import { expect, test } from 'vitest'
import { readSource, SHIPPED_DRILLS } from '@main/drills/drill-library'
import { flyDrill } from '@main/drills/flight'
import { objectiveViews } from '@main/drills/referee'
import { buildTable } from '@shared/tables/phase-table'
import { LAUNCH_CALIBRATION } from '@shared/tables/launch'
import { wordsToBytes } from '@shared/tables/phase-table'
import { asContent } from './sample'

/** The table that the drawn drifts call for, with zeros in every entry but the one in use. */
function sparseTable({ first, second, stick, sign = '', degrees, index = '45' }: Record<string, string>) {
  const driftsDeg = { [first]: Number(degrees), [second]: -Number(degrees), [stick]: Number(sign + degrees) }
  const sticks = LAUNCH_CALIBRATION.BACK.map((one, at) => ({
    ...one,
    coaxDeg: one.coaxDeg + (driftsDeg[at + 1] ?? 0),
  }))
  const words = buildTable(sticks).map((word, at) => (at === Number(index) ? word : 0))
  return { name: 'sparse.bin', base64: Buffer.from(wordsToBytes(words)).toString('base64') }
}

const UNLOCKED = 'WAIT UNTIL DSN_TELEMETRY_LOCK == NO TIMEOUT 20m'
const SPARSE =
  'WAIT 100; UPLOAD sparse.bin table=BACK memory=RAM; WAIT 10; UPLOAD sparse.bin table=BACK memory=EEPROM'
const upload = (memory: string) => `UPLOAD CALIBRATION table=BACK memory=${memory}`
const UPSET = 'WAIT UNTIL TBL_BACK_RAM_CRC != TBL_BACK_EEPROM_CRC TIMEOUT 10m'
const BOOTED = 'WAIT UNTIL CDH_RESETS > 0 TIMEOUT 70m'
const rate = (bps: number) => `SEND XPDR_SET_RATE bps=${bps} NOWAIT`
const stored = (time: string, command: string) => `AT 2005-03-15T${time}Z SEND ${command} NOWAIT`
const twice = (...steps: string[]) => [...steps, ...steps].join('; ')
const moveSspa = (side: string) => [
  stored('10:20:00', `SSPA_SET sspa=${side} mode=OFF`),
  stored('10:20:01', `SSPA_SET sspa=${side} mode=BACK`),
]

test.each([
  [1, 'G&C before the fault', 'SEND PAC_GNC', 'missed missed', /never showed/],
  [
    1,
    'G&C before the fault and after it',
    'SEND PAC_GNC; WAIT 90; SEND PAC_GNC',
    'missed missed',
    /never showed/,
  ],
  [1, 'going back to transponder A', `${UNLOCKED}; SEND XPDR_SELECT transponder=A NOWAIT`, 'missed missed'],
  [
    1,
    'the same bypass again',
    `${UNLOCKED}; SEND PAC_BYPASS_INDEX table=BACK index=$index NOWAIT`,
    'met missed',
  ],
  [2, 'sitting out the roll', twice(...moveSspa('A'), ...moveSspa('B')), 'met met missed'],
  [2, 'moving one SSPA', twice(...moveSspa('A')), 'missed met missed'],
  [2, 'not going through OFF', twice(...['A', 'B'].map((side) => moveSspa(side)[1])), 'missed missed missed'],
  [3, 'zeros but for the entry in use', SPARSE, 'missed missed', /not sound/],
  [3, 'RAM alone again', `WAIT 100; ${upload('RAM')}`, 'met missed'],
  [3, 'EEPROM alone', `WAIT 100; ${upload('EEPROM')}`, 'missed missed'],
  [4, 'zeros but for the entry in use', SPARSE, 'met missed met', /not sound/],
  [4, 'a reset', 'WAIT 100; SEND CDH_RESET', 'met met missed'],
  [4, 'staying in bypass', 'WAIT 100; SEND PAC_BYPASS_INDEX table=BACK index=$next', 'met missed met'],
  [
    4,
    'spoiling the other array',
    `WAIT 100; UPLOAD sparse.bin table=FRONT memory=RAM; ${upload('RAM')}`,
    'met missed met',
    /not sound/,
  ],
  [
    5,
    'too low a rate',
    `${UNLOCKED}; SEND XPDR_SET_RATE bps=10000 NOWAIT; WAIT 20; SEND SSPA_SET sspa=$failed mode=OFF`,
    'missed met',
  ],
  [5, 'leaving it powered', `${UNLOCKED}; SEND XPDR_SET_RATE bps=40000 NOWAIT`, 'met missed'],
  [
    5,
    'a lucky guess before the fault',
    'SEND SSPA_SET sspa=$failed mode=OFF NOWAIT; WAIT 100; SEND XPDR_SET_RATE bps=40000 NOWAIT',
    'met missed',
  ],
  [6, 'a return to G&C', `${UNLOCKED}; SEND PAC_GNC NOWAIT`, 'missed missed'],
  [
    6,
    'the other array',
    `${UNLOCKED}; SEND PAC_BYPASS_INDEX table=BACK index=$index NOWAIT`,
    'missed missed',
  ],
  [7, 'zeros but for the entry in use', SPARSE, 'missed missed', /not sound/],
  [7, 'the old table again', `WAIT 100; ${upload('BOTH')}`, 'missed missed'],
  [7, 'EEPROM before RAM', `WAIT 100; RECALIBRATE; ${upload('EEPROM')}; ${upload('RAM')}`, 'missed met'],
  [8, 'EEPROM in place of RAM', `${UPSET}; ${upload('EEPROM')}`, 'missed unknown', /was missing/],
  [8, 'a reset', `${UPSET}; SEND CDH_RESET NOWAIT`, 'met missed'],
  [
    8,
    'studying a dump first',
    `${UPSET}; SEND TBL_DUMP table=BACK memory=RAM; ${upload('RAM')}`,
    'missed unknown',
    /was missing/,
  ],
  [9, 'waiting for the lock to go', `${UNLOCKED.replace('20m', '40m')}; ${rate(20000)}`, 'met missed'],
  [9, 'a rate that is enough for now', `WAIT 5m; ${rate(35000)}`, 'missed missed'],
  [9, 'the lowest rate to hand', `WAIT 5m; ${rate(2000)}`, 'missed met'],
  [10, 'the rate alone', `${BOOTED}; ${rate(50000)}`, 'met missed'],
  [10, 'the playback alone', `${BOOTED}; SEND SSR_PLAYBACK state=ENABLED`, 'missed met'],
  [
    10,
    'storing both twice',
    `AT 2011-04-20T05:15Z ${rate(50000)}; AT 2011-04-20T05:15Z SEND SSR_PLAYBACK state=ENABLED NOWAIT`,
    'missed missed',
  ],
] as [number, string, string, string, RegExp?][])(
  'drill %i is not passed by %s',
  async (number, _, steps, states, reason = /^$/) => {
    const [id, source] = [...SHIPPED_DRILLS][number - 1]
    const others = [
      asContent(`${id}.proc`, steps.replaceAll('; ', '\n')),
      sparseTable(readSource(source, 1).drawn),
    ]
    const drill = readSource({ ...source, others }, 1)
    const { progress, rehearsal, failure } = await flyDrill(drill, { isSolved: true })
    const views = objectiveViews(drill, progress, rehearsal.timeS)
    expect(failure).toBeNull()
    expect(views.map(({ state }) => state).join(' ')).toBe(states)
    expect(views.map((view) => view.reason ?? '').join('')).toMatch(reason)
  },
)
