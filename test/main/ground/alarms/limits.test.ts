import { describe, expect, test } from 'vitest'
import { MissionConsole } from '@main/console/console'
import type { Limits } from '@shared/dictionary/limits'
import type { ParameterName } from '@shared/dictionary/telemetry'
import { openDesk } from '../../../support/api'
import { bench } from './bench'

function limited() {
  const parts = bench()
  const limit = (parameter: ParameterName, limits: Limits | null | 'dictionary', persistenceS = 0) => {
    const setting = limits === 'dictionary' ? null : { limits, persistenceS }
    parts.ground.apply({ kind: 'limit', parameter, setting, reason: 'A test' })
  }
  return { ...parts, limit }
}

test('a new limit raises an alarm of its own after its persistence, which worsens and clears', () => {
  const { feed, standing, limit } = limited()
  limit('CDH_TAGS', { warning: { max: 4 }, critical: { max: 8 } }, 5)
  feed(10, { CDH_TAGS: 4 })
  feed(5, { CDH_TAGS: 5 })
  expect(standing()).toEqual([])
  feed(1, { CDH_TAGS: 5 })
  expect(standing()).toMatchObject([
    { name: 'LIMIT_CDH_TAGS', level: 'caution', detail: 'CDH_TAGS 5; warning above 4, critical above 8' },
  ])
  feed(1, { CDH_TAGS: 9 })
  feed(3)
  expect(standing()).toMatchObject([{ level: 'critical', clearedS: 21 }])
})

test("the dictionary's alarm follows a changed limit, but only on its own side", () => {
  const { feed, standing, limit } = limited()
  limit('DSN_MARGIN', { warning: { min: 5, max: 20 } })
  feed(1, { DSN_MARGIN: 21 })
  expect(standing().map(({ name }) => name)).toEqual(['LIMIT_DSN_MARGIN'])
  feed(1, { DSN_MARGIN: 4 })
  expect(standing().map(({ name }) => name)).toContain('LOW_MARGIN')
})

describe('a change of limit under a standing alarm', () => {
  const HIGH = { GNC_MOMENTUM_TOTAL: 6 }
  function raised() {
    const parts = limited()
    parts.feed(1, HIGH)
    return parts
  }

  test.each([[null], [{ warning: { max: 6.5 } }]])('to %j withdraws it, and never clears it', (limits) => {
    const { feed, standing, limit, acknowledge } = raised()
    limit('GNC_MOMENTUM_TOTAL', limits)
    feed(10, HIGH)
    feed(10)
    expect(standing()).toMatchObject([{ clearedS: null, withdrawnS: expect.any(Number) }])
    acknowledge('MOMENTUM_HIGH')
    expect(standing()).toEqual([])
  })

  test('leaves it standing while telemetry is stale', () => {
    const { feed, standing, limit } = raised()
    feed(6, {}, ['STATION'] as never)
    limit('GNC_MOMENTUM_TOTAL', { warning: { max: 6.5 } })
    feed(6, {}, ['STATION'] as never)
    expect(standing()).toMatchObject([{ stale: true, clearedS: null }])
    expect(standing()[0]).not.toHaveProperty('withdrawnS')
  })

  test('to a tighter one lets it clear when the value is within both', () => {
    const { feed, standing, limit } = raised()
    limit('GNC_MOMENTUM_TOTAL', { warning: { max: 5 } })
    feed(5, { GNC_MOMENTUM_TOTAL: 5.2 })
    expect(standing()).toMatchObject([{ clearedS: null }])
    feed(3)
    expect(standing()).toMatchObject([{ clearedS: 10 }])
  })

  test('and back again raises it anew, with its comments', () => {
    const { ground, feed, standing, limit } = raised()
    ground.apply({ kind: 'alarm', action: 'comment', name: 'MOMENTUM_HIGH', text: 'Dump planned' })
    limit('GNC_MOMENTUM_TOTAL', null)
    limit('GNC_MOMENTUM_TOTAL', 'dictionary')
    feed(1, HIGH)
    expect(standing()).toMatchObject([{ count: 2, comments: [{ timeS: 2, text: 'Dump planned' }] }])
    expect(standing()[0]).not.toHaveProperty('withdrawnS')
  })
})

test('switching off the limit on the residual does not hide a weak signal from the forecast', () => {
  const { ground, feed, limit } = limited()
  limit('GND_POWER_RESIDUAL', null)
  feed(10, { DSN_RX_POWER: -200 })
  expect(ground.alarms.isActive('SIGNAL_BELOW_PREDICTION')).toBe(false)
  expect(ground.alarms.isExcused('GND_POWER_RESIDUAL')).toBe(true)
})

describe('at the console', () => {
  const change = { parameter: 'DSN_MARGIN', reason: 'Rain' } as const
  const setting = { limits: { warning: { min: 90 } }, persistenceS: 2 }

  test('a change is true in a replay and after a rewind or a resume, and is an event', async () => {
    const { desk, folder, call, topic, run } = openDesk('mercury-orbit', { link: 'real' })
    const startS = desk.rehearsal.timeS
    run(5)
    await call('limits.change', { ...change, setting })
    run(10)
    await call('alarms.comment', { name: 'LOW_MARGIN', text: 'As expected' })
    await call('limits.change', { ...change, setting: null })
    run(10)
    expect(topic('changedLimits')).toEqual({})
    expect(await call('events.search', { query: 'limit_changed rain', limit: 9 })).toHaveLength(2)
    const then = { DSN_MARGIN: { ...setting, reason: 'Rain', changedS: startS + 5 } }
    desk.replayAt(startS + 4)
    expect(topic('changedLimits')).toEqual({})
    desk.replayAt(startS + 12)
    expect(topic('changedLimits')).toEqual(then)
    await expect(call('limits.change', { ...change, setting })).rejects.toThrow(/replay/)
    desk.rewind(startS + 12)
    run(10)
    expect(topic('changedLimits')).toEqual(then)
    expect(topic('alarms')).toMatchObject([{ name: 'LOW_MARGIN', raisedS: startS + 8, clearedS: null }])

    const { path } = desk.archive
    desk.close()
    const resumed = MissionConsole.resume(folder, path)
    expect(resumed.viewed.alarms.changedLimits).toEqual(then)
    resumed.close()
  })

  test.each([
    [{ reason: ' ' }, 'say why'],
    [{ parameter: 'PAC_MODE' }, 'is a number'],
    [{ setting: { ...setting, limits: { warning: {} } } }, 'at least one'],
    [{ setting: { ...setting, limits: { warning: { min: 2, max: 1 } } } }, 'must rise'],
    [{ setting: { ...setting, limits: { warning: { min: 2 }, critical: { min: 3 } } } }, 'must rise'],
  ])('%j is refused', async (wrong, why) => {
    const { call, topic } = openDesk()
    await expect(call('limits.change', { ...change, setting, ...wrong } as never)).rejects.toThrow(why)
    expect(topic('changedLimits')).toEqual({})
  })
})
