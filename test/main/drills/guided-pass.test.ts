import { expect, test } from 'vitest'
import { guideProofs } from '@main/drills/guided-pass'
import { uploadTable } from '@main/ground/tables/upload'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { fly } from '../../support/rehearsal'

function pass(link: 'instant' | 'real' = 'instant') {
  const flight = fly('commissioning', { link })
  const acts = () => guideProofs(flight.ground).actsS
  const proved = () => Object.entries(acts()).flatMap(([act, timeS]) => (timeS === null ? [] : act))
  return { ...flight, acts, proved }
}

test('each act is proved by its own command, a round trip later', () => {
  const { ground, queue, send, run, finish, acts, proved } = pass('real')
  const { queuedS } = queue('PAC_BYPASS_INDEX table=BACK index=50')
  run(20)
  expect(proved()).toEqual([])
  run(200)
  expect([proved(), acts().bypass]).toEqual([['bypass'], queuedS])
  send('PAC_GNC')
  send('PAC_INHIBIT seconds=400')
  expect(proved()).toEqual(['bypass', 'giveBack', 'inhibit'])
  run(400)
  expect(proved().at(-1)).toBe('endInhibit')
  finish(uploadTable(ground, { array: 'BACK', memories: ['RAM'], words: LAUNCH_TABLES.BACK }))
  expect(proved().at(-1)).toBe('upload')
})

test('a reset that returns steering to G&C is not the operator giving it back', () => {
  const { send, fault, run, read, proved } = pass()
  send('PAC_BYPASS_INDEX table=BACK index=50')
  fault('RESET')
  run(20)
  expect([read('PAC_MODE'), proved()]).toEqual(['GNC', ['bypass']])
})

test('nothing is proved by a bypass to Earth, a lost command, or an upload to EEPROM', () => {
  const { ground, send, fault, finish, proved } = pass()
  send('PAC_BYPASS_INDEX table=BACK index=45')
  fault('UPLINK_DROP')
  send('PAC_GNC')
  finish(uploadTable(ground, { array: 'BACK', memories: ['EEPROM'], words: LAUNCH_TABLES.BACK }))
  expect(proved()).toEqual([])
})

test('an inhibit that should have run out in an outage is not seen to have', () => {
  const { send, fault, run, proved } = pass()
  send('PAC_INHIBIT seconds=10')
  fault('ATTITUDE_BIAS el=90')
  run(30)
  expect(proved()).toEqual(['inhibit'])
})
