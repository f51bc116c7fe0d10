/** The audit must be able to fail. Here the ground's claims are falsified on their way to the judges. */
import { expect, test } from 'vitest'
import { COMMAND_NAMES } from '@shared/dictionary/commands'
import { FAULT_NAMES } from '@shared/dictionary/faults'
import { audit } from './audit'
import type { Claims } from './claims'
import { JUDGES } from './judges'
import type { Judge } from './judges/judge'
import { generate } from './scripts/generate'
import { shrink } from './scripts/shrink'
import { generateWithTracks } from './scripts/tracks'

const START = 'START 2004-10-24T12:00Z link=instant'
const UPSET = 'FAULT RAM_UPSET table=BACK index=3 bit=0'

type Lie = (claims: Claims, nowS: number) => void

function kindsFound(script: string[], lie: Lie): string[] {
  const liar: Judge = ({ claims, truth }) => ({ everySecond: () => lie(claims, truth.now.timeS) })
  return [...audit(script, [liar, ...JUDGES]).falseClaims.keys()]
}

const relabel =
  (from: string, change: object): Lie =>
  ({ changedCommands }) => {
    for (const record of changedCommands)
      if ((record.effect ?? record.status) === from) Object.assign(record, change)
  }

const LIES: [kind: string, script: string, lie: Lie][] = [
  ['command accepted', 'FAULT UPLINK_DROP | SEND NOOP', relabel('unconfirmed', { status: 'accepted' })],
  ['command rejected', 'SEND NOOP', relabel('accepted', { status: 'rejected' })],
  ['command effect seen', 'FAULT SSPA_FAIL sspa=A | SEND PAC_GNC', relabel('missing', { effect: 'seen' })],
  ['command effect missing', 'SEND BUS_SELECT bus=B', relabel('seen', { effect: 'missing' })],
  ['command erased', 'AT +5 SEND NOOP', relabel('seen', { effect: 'erased' })],
  ['definite command', 'SEND BUS_SELECT bus=B', relabel('seen', { effect: 'unknown' })],
  [
    'load verified',
    'FAULT UPLINK_DROP count=999 | UPLOAD back-1 table=BACK memory=RAM',
    ({ uploads }, nowS) => uploads[0]?.loads.forEach((load) => (load.verifiedS ??= nowS)),
  ],
  [
    'memory written as asked',
    'UPLOAD back-1 table=BACK memory=RAM',
    ({ uploads }) => uploads.forEach((upload) => (upload.array = 'FRONT')),
  ],
  [
    'check true',
    'RUN CHECK BUS_ACTIVE == B',
    ({ runs }) => runs[0]?.steps.forEach((step) => (step.status = 'passed')),
  ],
  [
    'run passed unwarned',
    'RUN SEND TBL_COMMIT NOWAIT; WAIT 5',
    ({ runs }) => runs[0]?.steps.forEach((step) => (step.warnings = [])),
  ],
  [
    'alarm cleared: RAM_UPSET',
    UPSET,
    ({ changedAlarms }, nowS) => changedAlarms.forEach((alarm) => (alarm.clearedS = nowS)),
  ],
  [
    'alarm cleared: LOW_MARGIN',
    'LIMIT DSN_MARGIN 60 999 0 | WAIT 5 | LIMIT DSN_MARGIN DICTIONARY | WAIT 5',
    ({ changedAlarms }) =>
      changedAlarms.forEach((alarm) =>
        Object.assign(alarm, { clearedS: alarm.withdrawnS ?? null, withdrawnS: undefined }),
      ),
  ],
  [
    'loss of lock foreseen',
    'AT +30 SEND PAC_BYPASS_INDEX table=BACK index=100',
    (claims) => (claims.forecast = () => ({ lossesS: [], doubts: [] })),
  ],
  [
    'objective met',
    'DRILL 20; reach BUS_ACTIVE == A for 5',
    ({ drill }) => drill?.asked.forEach((asked) => (asked.condition = 'BUS_ACTIVE == B')),
  ],
]

test.each(LIES)('a false "%s" is found', (kind, lines, lie) => {
  const script = [START, ...lines.split(' | ')]
  expect(kindsFound(script, () => undefined)).toEqual([])
  expect(kindsFound(script, lie)).toContain(kind)
})

test('a time out of contact that is falsely called whole and quiet is found', () => {
  const start = 'START 2004-08-21T01:00Z link=instant tracks=25:-3000:20,25:200:30000'
  const script = [start, 'WAIT 30', 'FAULT RESET', 'WAIT 40', UPSET, 'WAIT 180']
  const lie: Lie = (claims) => {
    if (Object.hasOwn(claims, 'gaps')) return
    const honest = (): Claims['gaps'] => Reflect.get(Object.getPrototypeOf(claims), 'gaps', claims)
    const get = () => honest().map((gap) => ({ ...gap, missing: [], eventTally: 'whole' }))
    Object.defineProperty(claims, 'gaps', { get })
  }
  expect(kindsFound(script, () => undefined)).toEqual([])
  expect(kindsFound(script, lie)).toEqual(
    expect.arrayContaining(['minute down', 'events whole', 'no limit broken unlisted']),
  )
})

test('a failure shrinks to the lines that cause it', () => {
  const script = [
    START,
    'SEND NOOP',
    'WAIT 9',
    'FAULT UPLINK_DROP',
    UPSET,
    'SEND GNC_HOLD',
    'WAIT 4',
    'SEND PAC_GNC',
  ]
  const lie = relabel('unconfirmed', { status: 'accepted' })
  expect(shrink(script, (shorter) => kindsFound(shorter, lie).includes('command accepted'))).toEqual([
    START,
    'FAULT UPLINK_DROP',
    expect.stringMatching(/^SEND /),
  ])
})

test('a seed fixes its script, and the scripts between them have every command and fault', () => {
  expect(generate(7)).toEqual(generate(7))
  const text = Array.from({ length: 1000 }, (_, seed) =>
    [...generate(seed), ...generateWithTracks(seed)].join('\n'),
  ).join('\n')
  const wanted = [...COMMAND_NAMES.filter((name) => !/^(CDH_TIME_TAG|TBL_DATA)$/.test(name)), ...FAULT_NAMES]
  expect(wanted.filter((name) => !text.includes(name))).toEqual([])
})
