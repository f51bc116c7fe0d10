/** Shrunk scripts that once gave a false claim, each with the kind of claim that it puts to the test. */
import { expect, test } from 'vitest'
import { audit } from './audit'

const BLIND = 'SEND PAC_BYPASS_INDEX table=BACK index=100'
const INSTANT = 'START 2004-10-24T12:00Z link=instant'
const REAL = 'START 2004-10-24T12:00Z link=real'
const FRONT_LOAD = 'TBL_BEGIN table=FRONT memory=EEPROM crc=0x4BA88FF1 | OUTSIDE 0 BLOCKS front-0 0 7'

const CASES: [what: string, kind: string, script: string][] = [
  [
    'a limit is changed in the second in which it raised its alarm',
    'alarm raised',
    `${INSTANT} | LIMIT DSN_MARGIN 60 999 0 | WAIT 1 | LIMIT DSN_MARGIN 3 999 5`,
  ],
  [
    'a limit is widened under a standing alarm',
    'alarm withdrawn',
    `${INSTANT} | LIMIT DSN_MARGIN 60 999 0 | WAIT 10 | LIMIT DSN_MARGIN DICTIONARY | WAIT 10 | REPLAY`,
  ],
  [
    'another load is staged during an upload',
    'command unsent',
    `${REAL} | UPLOAD back-1 table=BACK memory=EEPROM | WAIT 60 | OUTSIDE 0 ${FRONT_LOAD}`,
  ],
  [
    'a reset erases commands that were stored blind',
    'command erased',
    `${INSTANT} | ${BLIND} | AT +600 SEND NOOP | AT +600 SEND GNC_DOWNLINK sun_axis=MINUS_Y az=5 | WAIT 5 | FAULT RESET`,
  ],
  [
    'a stored commit is rejected unseen',
    'command effect missing',
    `${INSTANT} | AT +60 SEND TBL_COMMIT | ${BLIND} | WAIT 90 | SEND PAC_GNC`,
  ],
  [
    'ten commands are stored blind',
    'listed, so confirmed',
    `${INSTANT} | ${BLIND} | REPEAT 10 AT +900 SEND NOOP | WAIT 5 | SEND PAC_GNC | WAIT 70`,
  ],
  ['a reset undoes a blind bypass', 'command overtaken', `${INSTANT} | ${BLIND} | WAIT 5 | FAULT RESET`],
  [
    'a second dump is checked while the first is in hand',
    'check of a dump',
    `${INSTANT} rate=2000 | RUN SEND TBL_DUMP table=BACK memory=EEPROM; WAIT UNTIL GND_DUMP_WHOLE == YES TIMEOUT 99; FAULT RAM_UPSET table=BACK index=3 bit=0; SEND TBL_DUMP table=BACK memory=RAM; WAIT UNTIL GND_DUMP_WHOLE == YES TIMEOUT 99; CHECK GND_DUMP_CRC == TBL_BACK_EEPROM_CRC`,
  ],
  [
    'a check follows a reset',
    'send passed',
    `${INSTANT} | RUN UPLOAD back-1 table=BACK memory=RAM; SEND CDH_RESET; CHECK TBL_BACK_RAM_CRC != TBL_BACK_EEPROM_CRC`,
  ],
  [
    'a NOWAIT is lost',
    'run passed unwarned',
    `${INSTANT} | RUN FAULT UPLINK_DROP; SEND NOOP NOWAIT; WAIT 60`,
  ],
  [
    "a recalibration's returns to G&C are lost",
    'result of this attempt',
    `${INSTANT} | RUN FAULT UPLINK_DROP skip=128 count=9; RECALIBRATE`,
  ],
  [
    'a table that fails its check is uploaded',
    'run passed with a bad table',
    `${INSTANT} | RUN UPLOAD reversed table=FRONT memory=RAM`,
  ],
  [
    'one of eight blocks with the same count is lost',
    'command accepted',
    `${INSTANT} | OUTSIDE 0 TBL_BEGIN table=BACK memory=RAM crc=0x1070E29E | FAULT UPLINK_DROP skip=4 | OUTSIDE 0 BLOCKS back-0 0 7`,
  ],
  [
    'an upset stays, and a load is opened',
    'alarm raised',
    `${INSTANT} | FAULT RAM_UPSET table=BACK index=3 bit=0 | WAIT 40 | SEND TBL_BEGIN table=BACK memory=RAM crc=0x1070E29E`,
  ],
  [
    'a hold is asked for with blocks in flight',
    'hold kept',
    `${REAL} | UPLOAD back-1 table=BACK memory=RAM | WAIT 20 | HOLD | WAIT 300 | RELEASE`,
  ],
  [
    'an upload is aborted after its commit has left',
    'abort after a commit',
    `${REAL} | UPLOAD back-1 table=BACK memory=RAM | WAIT 260 | ABORT UPLOAD`,
  ],
  [
    'a reset follows an upload to RAM',
    'upload lapsed',
    `${INSTANT} | UPLOAD back-1 table=BACK memory=RAM | WAIT 20 | FAULT RESET`,
  ],
  ['a run is rewound', 'result of this attempt', `${INSTANT} | WAIT 9 | RUN SEND NOOP | WAIT 9 | REWIND 18`],
  [
    'an upload is replayed',
    'replay of the memory map',
    `${REAL} | UPLOAD back-1 table=BACK memory=RAM | REPLAY`,
  ],
  [
    'EEPROM alone is uploaded',
    'newer table offered first',
    `${INSTANT} | UPLOAD back-1 table=BACK memory=EEPROM`,
  ],
  ...['3-reset-loses-table', '4-upset'].map((id): [string, string, string] => [
    `drill ${id} is answered with zeros`,
    'command accepted',
    `START DRILL ${id} seed=1 | WAIT 120 | UPLOAD sparse table=BACK memory=BOTH`,
  ]),
  [
    'a long list is stored before an upload',
    'dump not crowded out',
    `${INSTANT} rate=2000 | REPEAT 100 AT +7200 SEND NOOP | WAIT 70 | UPLOAD back-1 table=BACK memory=RAM`,
  ],
  [
    'a sweep brightens the beam between housekeeping and the reading that it is compared with',
    'alarm raised',
    `${INSTANT} rate=1000 | RUN RECALIBRATE | FAULT ATTITUDE_BIAS az=7 | FAULT SSPA_FAIL sspa=A`,
  ],
  [
    'a reset loses the dump that a strict run stored',
    'command overtaken',
    `${INSTANT} | AT +3 SEND XPDR_SELECT transponder=B NOWAIT | WAIT 1 | RUN STRICT; AT +2 SEND TBL_DUMP table=FRONT memory=EEPROM; WAIT 2 | WAIT 2 | FAULT RESET`,
  ],
  [
    'the list of stored commands comes after housekeeping that shows them run',
    'stored list',
    'START 2011-05-22T00:00Z link=real | RUN AT +550 SEND PAC_GNC | AT +554 BLOCKS back-0 0 7',
  ],
  [
    'a stored cancel names a tag whose number is not known yet',
    'command erased',
    `${REAL} | AT +112 SEND CDH_CANCEL_TAG tag=2 | AT +112 SEND CDH_RESET | WAIT 20 | SEND SSPA_SET sspa=A mode=OFF | SEND SSPA_SET sspa=B mode=OFF`,
  ],
  [
    'a reset loses the commit, and itself loads the table that was wanted',
    'command accepted',
    'START 2004-08-21T01:00Z link=real tracks=25:-3000:60,54:65:600,14:700:30000 | FAULT RAM_UPSET table=BACK index=45 bit=27 | WAIT 23 | OUTSIDE 0 GNC_SET_FOV array=FRONT from=-90 to=10 | OUTSIDE 0 PAC_BYPASS_INDEX table=BACK index=46 | OUTSIDE 0 GNC_SKI state=DISABLED | UPLOAD back-0 table=BACK memory=BOTH | SEND PAC_INHIBIT seconds=3 | SEND CDH_RESET',
  ],
]

test.each(CASES)('no claim is false when %s', (_, kind, script) => {
  const { falseClaims, judged } = audit(script.split(' | '))
  expect(Object.fromEntries(falseClaims)).toEqual({})
  expect(Object.keys(judged)).toContain(kind)
})
