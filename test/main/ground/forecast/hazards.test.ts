import { expect, test } from 'vitest'
import { Lookahead } from '@main/ground/forecast/lookahead'
import { Ground, newGround } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { uploadTable } from '@main/ground/tables/upload'
import type { Command } from '@shared/dictionary/commands'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import { fly } from '../../../support/rehearsal'

const BYPASS = 'PAC_BYPASS_INDEX table=BACK index=45'
const INHIBIT = 'PAC_INHIBIT seconds=600'
const hazardsNow = (ground: Ground, command: Command) => new Lookahead(ground).hazardsOf([{ command }]).flat()
const namesOf = (hazards: { name: string }[]) => hazards.map(({ name }) => name)

test.each<[string[], string, Record<string, RegExp>]>([
  [[], 'PAC_BYPASS_INDEX table=BACK index=60', { LOSES_LOCK: /falls by \d+\.\d dB .* telemetry stops/ }],
  [['SSPA_SET sspa=A mode=OFF'], 'PAC_BYPASS_INDEX table=BACK index=70', { LOSES_LOCK: /falls by/ }],
  [[], 'GNC_DOWNLINK sun_axis=MINUS_Y', { LOSES_LOCK: /The turn takes the beam off Earth/ }],
  [['GNC_SKI state=DISABLED'], 'GNC_ROTATE_Z rate=0.3', { LOSES_LOCK: /stops after 3:\d\d/ }],
  [[BYPASS], 'XPDR_SELECT transponder=B', { STALE_WORD: /bypassed.*transponder B/, LOSES_LOCK: /falls by/ }],
  [
    [INHIBIT],
    'XPDR_SELECT transponder=B',
    { STALE_WORD: /inhibited.*transponder B/, LOSES_LOCK: /falls by/ },
  ],
  [[BYPASS], 'SSPA_SET sspa=B mode=OFF', { STALE_WORD: /SSPA B loses its phase word/ }],
  [['SSPA_SET sspa=A mode=OFF', INHIBIT], 'SSPA_SET sspa=A mode=LUMPED', { STALE_WORD: /SSPA A comes on/ }],
  [['SSPA_SET sspa=A mode=OFF'], 'SSPA_SET sspa=B mode=OFF', { LAST_SSPA: /SSPA B is the last/ }],
  // Half power is 6.4° off the beam's axis, which takes a little over a minute at this rate.
  [['GNC_ROTATE_Z rate=0.1'], INHIBIT, { OUTLASTS_BEAM: /after about 1:[01]\d/ }],
  [[], 'GNC_SKI state=DISABLED', { SKI_OFF: /shade off the Sun/ }],
  [[], 'EEPROM_WRITE state=ENABLED', { EEPROM_OPEN: /overwrites/ }],
  [[], 'CDH_RESET', { RESET: /No RAM table is lost/ }],
])('after %j, %s names its own consequence', (before, command, expected) => {
  const { ground, send } = fly()
  before.forEach(send)
  expect(hazardsNow(ground, parseCommand(command))).toEqual(
    Object.entries(expected).map(([name, words]) => ({ name, consequence: expect.stringMatching(words) })),
  )
})

test('everyday commands have no hazard', () => {
  const { ground } = fly()
  const harmless = [
    'NOOP',
    'PAC_GNC',
    'PAC_BYPASS_INDEX table=BACK index=52',
    'PAC_INHIBIT seconds=3600',
    'PAC_INHIBIT seconds=0',
    'XPDR_SELECT transponder=B',
    'XPDR_SET_RATE bps=2000',
    'SSPA_SET sspa=A mode=OFF',
    'GNC_SKI state=ENABLED',
    'EEPROM_WRITE state=DISABLED',
    'GNC_HOLD',
    'GNC_ROTATE_Z rate=0.3',
    'GNC_DOWNLINK sun_axis=PLUS_Y az=5',
  ]
  expect(harmless.filter((text) => hazardsNow(ground, parseCommand(text)).length > 0)).toEqual([])
})

test('a rate too high for the signal is named as the cause', () => {
  const [hazard] = hazardsNow(fly('conjunction').ground, parseCommand('XPDR_SET_RATE bps=104000'))
  expect(hazard?.consequence).toContain('too weak for 104000 bit/s')
})

test('an inhibit is a hazard only if it lasts into the roll', () => {
  const { ground } = fly('handover')
  expect(hazardsNow(ground, parseCommand('PAC_INHIBIT seconds=1800'))).toEqual([])
  expect(hazardsNow(ground, parseCommand('PAC_INHIBIT seconds=3600'))).toEqual([
    { name: 'OUTLASTS_BEAM', consequence: expect.stringMatching(/after about 4\d:/) },
  ])
})

test('a roll that is under way is not blamed on another command', () => {
  const { ground, send } = fly('ground-test', { link: 'instant' })
  send('GNC_DOWNLINK sun_axis=MINUS_Y')
  expect(hazardsNow(ground, parseCommand('XPDR_SET_RATE bps=100000'))).toEqual([])
})

test('a hardline has no lock to lose', () => {
  expect(hazardsNow(fly('ground-test').ground, parseCommand('PAC_BYPASS_INDEX table=BACK index=60'))).toEqual(
    [],
  )
})

test('a reset names the RAM table that it would lose, and the stored commands', () => {
  const { ground, finish, run } = fly()
  const words = LAUNCH_TABLES.FRONT.map((word, at) => (at === 0 ? 1 : word))
  finish(uploadTable(ground, { array: 'FRONT', memories: ['RAM'], words }))
  ground.commanding.send(timeTagged(ground.timeS + 100, parseCommand('NOOP')), 'line')
  run(2)
  const consequence = hazardsNow(ground, parseCommand('CDH_RESET'))[0]?.consequence
  expect(consequence).toContain(`FRONT RAM table (CRC ${formatWord(tableCrc(words))}) is lost`)
  expect(consequence).not.toContain('BACK')
  expect(consequence).toContain('The stored command is erased')
})

test('a failed SSPA does not count as transmitting', () => {
  const { ground, fault, run } = fly()
  fault('SSPA_FAIL sspa=A')
  run(2)
  expect(namesOf(hazardsNow(ground, parseCommand('SSPA_SET sspa=B mode=OFF')))).toEqual(['LAST_SSPA'])
})

test('a command that is only queued counts', () => {
  const { ground, queue } = fly()
  queue('SSPA_SET sspa=A mode=OFF')
  expect(namesOf(hazardsNow(ground, parseCommand('SSPA_SET sspa=B mode=OFF')))).toEqual(['LAST_SSPA'])
})

test('a time tag does not hide the hazard of what it carries', () => {
  const { ground } = fly()
  expect(namesOf(hazardsNow(ground, timeTagged(ground.timeS + 60, parseCommand('CDH_RESET'))))).toEqual([
    'RESET',
  ])
})

test('each step of a list is judged on what the steps before it leave, waits included', () => {
  const { ground } = fly()
  const judge = (waitS: number) =>
    new Lookahead(ground)
      .hazardsOf([
        { command: parseCommand('PAC_INHIBIT seconds=60') },
        { command: parseCommand('SSPA_SET sspa=A mode=OFF'), waitS },
        { command: parseCommand('SSPA_SET sspa=B mode=OFF') },
      ])
      .map(namesOf)
  expect(judge(10)).toEqual([[], ['STALE_WORD'], ['LAST_SSPA', 'STALE_WORD']])
  expect(judge(70)).toEqual([[], [], ['LAST_SSPA']])
})

test('with no telemetry at all, the general warnings stand', () => {
  const ground = new Ground(newGround(0, 'instant'), NO_JOURNAL)
  expect(namesOf(hazardsNow(ground, parseCommand('CDH_RESET')))).toContain('RESET')
  expect(hazardsNow(ground, parseCommand('NOOP'))).toEqual([])
})
