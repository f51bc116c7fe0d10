import { describe, expect, test } from 'vitest'
import { planHandover } from '@main/ground/forecast/plans'
import { preview } from '@main/ground/forecast/preview'
import { formatCommand, parseCommand } from '@shared/dictionary/command-text'
import { MAX_TIME_TAGS } from '@shared/dictionary/commands'
import { timeTagged } from '@shared/packets/command-packet'
import { fly } from '../../../support/rehearsal'

function flyWithTags(...args: Parameters<typeof fly>) {
  const flight = fly(...args)
  const { ground } = flight
  const store = (afterS: number, text = 'NOOP') =>
    ground.commanding.send(timeTagged(ground.timeS + afterS, parseCommand(text)), 'line')
  return { ...flight, store }
}

test('a stored command is listed in running order, runs at its time, and leaves the list', () => {
  const { store, run, ground, read } = flyWithTags()
  const [late, early] = [store(30), store(10, 'BUS_SELECT bus=B')]
  run(9)
  expect(ground.timeTags.stored.map(({ tag, command }) => [tag, command?.name])).toEqual([
    [2, 'BUS_SELECT'],
    [1, 'NOOP'],
  ])
  expect([early.effect, read('BUS_ACTIVE')]).toEqual(['stored', 'A'])
  run(1)
  expect([early.effect, late.effect, read('BUS_ACTIVE')]).toEqual(['seen', 'stored', 'B'])
  run(20)
  expect([late.effect, ground.timeTags.stored]).toEqual(['seen', []])
})

test.each([
  ['CDH_CANCEL_TAG tag=1', ['erased', 'seen']],
  ['CDH_CLEAR_TAGS', ['erased', 'erased']],
  ['CDH_RESET', ['erased', 'erased']],
])('after %s the history says which never ran', (command, effects) => {
  const { store, run, send, ground } = flyWithTags()
  const records = [store(30), store(40)]
  run(2)
  send(command)
  run(15)
  expect(ground.timeTags.stored).toHaveLength(effects.filter((effect) => effect === 'seen').length)
  run(40)
  expect(records.map(({ effect }) => effect)).toEqual(effects)
})

test('a reset that nobody commanded erases it too', () => {
  const { store, run, fault } = flyWithTags()
  const record = store(60)
  run(2)
  fault('RESET')
  run(70)
  expect(record).toMatchObject({ effect: 'erased', reason: expect.stringContaining('reset') })
})

test("one that is rejected at its time has the spacecraft's reason", () => {
  const { store, run } = flyWithTags()
  const record = store(5, 'SSPA_SET sspa=A mode=FRONT')
  run(10)
  expect(record).toMatchObject({ effect: 'missing', reason: expect.stringContaining('interlock') })
})

test.each(['instant', 'real'] as const)(
  'over the %s link, the earliest time that is not refused does run',
  (link) => {
    const { store, run, ground } = flyWithTags('commissioning', { link })
    const leadS = ground.commanding.arrivalS(timeTagged(0, parseCommand('NOOP'))) - ground.timeS
    const [refused, sent] = [store(leadS - 1), store(leadS)]
    expect(refused).toMatchObject({
      status: 'refused',
      reason: expect.stringMatching(/will be past when the command arrives/),
    })
    run(2 * leadS + 2)
    expect([refused.flight, sent.effect, sent.onBoardS]).toEqual([null, 'seen', sent.queuedS + leadS])
  },
)

test('a full store is refused, counting those on their way, until there is room', () => {
  const { store, run, read, queue } = flyWithTags()
  for (let count = 0; count < MAX_TIME_TAGS; count++) store(1000)
  expect(store(1000)).toMatchObject({ status: 'refused', reason: expect.stringContaining('is full') })
  run(5)
  expect([read('CDH_TAGS'), store(1000).status]).toEqual([MAX_TIME_TAGS, 'refused'])
  queue('CDH_CANCEL_TAG tag=7')
  const last = store(1000)
  run(2)
  expect(last.status).toBe('accepted')
})

test('bytes that are no command are refused', () => {
  expect(fly().queue('CDH_TIME_TAG time=2005-01-01 command=EE').status).toBe('refused')
})

describe('the handover', () => {
  test.each(['instant', 'real'] as const)(
    'is timed for the roll, and brings the %s link back on the other array',
    (link) => {
      const { ground, run, read, rehearsal } = fly('handover', { link })
      const { to, roll, runS, commands } = planHandover(ground) ?? {}
      if (!roll || !runS || !commands) throw new Error('no plan')
      expect(to).toBe('BACK')
      expect(commands.map(formatCommand)).toEqual(
        ['A mode=OFF', 'A mode=BACK', 'B mode=OFF', 'B mode=BACK'].map((end) => `SSPA_SET sspa=${end}`),
      )
      const tagged = commands.map((command) => timeTagged(runS, command))
      const { hazards, prediction } = preview(ground, tagged)
      expect([hazards, prediction?.lock]).toEqual([[], 'returns'])

      const records = tagged.map((command) => ground.commanding.send(command, 'panel'))
      expect(planHandover(ground)).toMatchObject({ commands: [], isStored: true })
      while (read('GNC_SLEWING') === 'NO') rehearsal.step()
      expect(Math.abs(ground.telemetry.packetTimeS('HOUSEKEEPING') - roll.startS)).toBeLessThanOrEqual(
        roll.doubtS,
      )
      expect(roll.doubtS).toBeLessThan(300)
      run(700)
      expect([read('SSPA_A_MODE'), read('SSPA_B_MODE'), read('DSN_TELEMETRY_LOCK')]).toEqual([
        'BACK',
        'BACK',
        'YES',
      ])
      expect(Math.abs((read('DSN_RX_POWER') ?? NaN) - (prediction?.receivedDbm ?? NaN))).toBeLessThan(0.3)
      expect(records.map(({ effect }) => effect)).toEqual(['overtaken', 'seen', 'overtaken', 'seen'])
    },
  )

  test('that was missed can be made blind, and gives steering back to G&C', () => {
    const { ground, run, read, send } = fly('handover')
    send('PAC_BYPASS_INDEX table=FRONT index=15')
    run(4000)
    const plan = planHandover(ground)
    expect([read('SSPA_A_MODE'), plan?.to, plan?.runS]).toEqual([null, 'BACK', null])
    for (const command of plan?.commands ?? []) ground.commanding.send(command, 'panel')
    run(10)
    expect([read('SSPA_A_MODE'), read('PAC_MODE')]).toEqual(['BACK', 'GNC'])
  })

  test('is empty when no roll is near', () => {
    expect(planHandover(fly().ground)).toMatchObject({
      to: 'BACK',
      roll: null,
      commands: [],
      isStored: false,
    })
  })
})
