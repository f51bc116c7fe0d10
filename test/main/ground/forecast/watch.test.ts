import { expect, test } from 'vitest'
import { Ground } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { fly } from '../../../support/rehearsal'

function watched() {
  const flight = fly('commissioning', { link: 'real' })
  const { ground } = flight
  return {
    ...flight,
    store: (afterS: number, text: string) =>
      ground.commanding.send(timeTagged(ground.timeS + afterS, parseCommand(text)), 'line'),
    alarm: (of = ground) => of.alarms.standing.find(({ name }) => name === 'STORED_SPOILT'),
  }
}

test('a fault that spoils a stored command raises the alarm in time, and the cancel clears it', () => {
  const { store, run, fault, alarm, queue, read, ground } = watched()
  const record = store(600, 'SSPA_SET sspa=B mode=OFF')
  run(10)
  fault('SSPA_FAIL sspa=A')
  run(100)
  expect(alarm()).toMatchObject({
    clearedS: null,
    detail: expect.stringMatching(/sspa=B mode=OFF at .* last one .* must leave by 12:08:2\d/),
  })
  expect(alarm(new Ground(ground.snapshot(), NO_JOURNAL))).toEqual(alarm())
  run(100)
  queue('CDH_CANCEL_TAG tag=1')
  run(150)
  expect(alarm()?.clearedS).toBeNull()
  run(500)
  expect([record.effect, read('DSN_TELEMETRY_LOCK'), typeof alarm()?.clearedS]).toEqual([
    'erased',
    'YES',
    'number',
  ])
})

test('a command that never arrives spoils the stored one that relied on it, until it is sent again', () => {
  const { store, run, fault, alarm, queue, send } = watched()
  send('PAC_BYPASS_INDEX table=BACK index=45')
  store(900, 'XPDR_SELECT transponder=B')
  run(3)
  fault('UPLINK_DROP')
  queue('PAC_GNC')
  run(230)
  expect(alarm()).toMatchObject({ clearedS: null, detail: expect.stringContaining('not rewritten') })
  send('PAC_GNC')
  run(5)
  expect(alarm()?.clearedS).toEqual(expect.any(Number))
})

test('a signal that is weaker than telemetry implies counts against a stored change, and lateness is told', () => {
  const { store, run, fault, alarm, read } = watched()
  // Ten decibels of margin pay for eight degrees off Earth, until the attitude is off as well.
  store(180, 'PAC_BYPASS_INDEX table=BACK index=53')
  run(2)
  fault('ATTITUDE_BIAS az=0 el=1.4')
  run(110)
  expect(alarm()?.detail).toMatch(/index=53 .* telemetry stops\. It is too late to cancel it\./)
  run(180)
  expect(read('DSN_TELEMETRY_LOCK')).toBe('NO')
})

test('hazards that were there when the commands went, and faults that spoil nothing, raise no alarm', () => {
  const { store, run, fault, alarm, queue } = watched()
  store(500, 'XPDR_SELECT transponder=B')
  store(600, 'CDH_RESET')
  run(20)
  queue('PAC_BYPASS_INDEX table=BACK index=45')
  run(100)
  fault('RAM_UPSET table=FRONT index=3 bit=1')
  run(700)
  expect(alarm()).toBeUndefined()
})
