/** Commands sent while the beam is off Earth, whose answers and events nobody hears. */
import { describe, expect, test } from 'vitest'
import { uploadTable } from '@main/ground/tables/upload'
import { parseCommand } from '@shared/dictionary/command-text'
import { encodeCommand, timeTagged } from '@shared/packets/command-packet'
import { describeOutcome, outcomeOf } from '@shared/records/command'
import { toBlocks } from '@shared/tables/blocks'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { bytesToHex } from '@shared/text/numbers'
import { fly } from '../../../support/rehearsal'

describe.each(['instant', 'real'] as const)('over the %s link', (link) => {
  function flyBlind() {
    const flight = fly('commissioning', { link })
    const { ground } = flight
    const delayS = Math.ceil(ground.telemetry.delayS)
    const store = (afterS: number, text = 'NOOP') =>
      ground.commanding.send(timeTagged(ground.timeS + delayS + afterS, parseCommand(text)), 'line')
    const bypass = flight.queue('PAC_BYPASS_INDEX table=BACK index=100')
    /** Every outcome that these show, from now until the news of that long has come. */
    function watch(records, seconds: number) {
      const shown = new Set<string>()
      for (let second = 0; second < seconds + 2 * delayS; second++) {
        flight.run(1)
        for (const record of records) shown.add(outcomeOf(record))
      }
      return [...shown]
    }
    return { ...flight, store, bypass, watch, delayS }
  }

  test('a reset erases what was stored, and overtakes the bypass', () => {
    const { store, run, fault, watch, bypass, delayS } = flyBlind()
    const records = [store(600), store(600, 'GNC_DOWNLINK sun_axis=PLUS_Y az=5')]
    run(delayS + 40)
    fault('RESET')
    expect(watch(records, 700).filter((outcome) => outcome !== 'in flight')).toEqual([
      'unconfirmed',
      'erased on board',
    ])
    expect(bypass.effect).toBe('overtaken')
  })

  test('a stored commit that was rejected says so', () => {
    const { store, run, queue, watch } = flyBlind()
    const record = store(60, 'TBL_COMMIT')
    run(90)
    queue('PAC_GNC')
    expect(watch([record], 30)).not.toContain('effect seen')
    expect(describeOutcome(record)).toContain('rejected at its time: no load')
  })

  test('more commands than housekeeping repeats are all confirmed', () => {
    const { store, run, queue, watch } = flyBlind()
    const stored = Array.from({ length: 10 }, () => store(900))
    const direct = Array.from({ length: 40 }, () => queue('NOOP'))
    run(60)
    queue('PAC_GNC')
    watch([], 30)
    expect([...new Set([...stored, ...direct].map(outcomeOf))]).toEqual(['stored on board', 'accepted'])
  })

  test('of eight blocks with one count, the one that was dropped is the one unconfirmed', () => {
    const { ground, send, fault, run } = fly('commissioning', { link })
    send('TBL_BEGIN table=BACK memory=RAM crc=1')
    fault('UPLINK_DROP skip=3')
    for (const args of toBlocks(LAUNCH_TABLES.BACK)) {
      const command = { name: 'TBL_DATA', args } as const
      ground.apply({
        kind: 'command',
        command,
        origin: 'external',
        hex: bytesToHex(encodeCommand(command, 0)),
      })
    }
    run(250)
    const unanswered = ground.commanding.records.slice(1).map(({ status }) => status !== 'accepted')
    expect(unanswered).toEqual([false, false, false, true, false, false, false, false])
  })
})

test.each([100, 2000])('at %i bit/s a hundred stored commands do not slow an upload', (rateBps) => {
  function uploadS(stored: number) {
    const { ground, finish, run } = fly('commissioning', { rateBps })
    for (let count = 0; count < stored; count++)
      ground.commanding.send(timeTagged(ground.timeS + 86_400, parseCommand('NOOP')), 'line')
    run(300)
    const startS = ground.timeS
    const outcome = finish(
      uploadTable(ground, { array: 'BACK', memories: ['RAM'], words: LAUNCH_TABLES.BACK }),
    )
    const dump = ground.commanding.records.findLast(({ command }) => command.name === 'TBL_DUMP')
    expect([outcome.verified, dump.effect]).toEqual([true, 'seen'])
    return ground.timeS - startS
  }
  expect(uploadS(100) / uploadS(0)).toBeLessThan(1.2)
})
