import { expect, test } from 'vitest'
import { parseCommand } from '@shared/dictionary/command-text'
import { timeTagged } from '@shared/packets/command-packet'
import { asProcedure } from '../../../renderer/commanding/history/as-procedure'
import { foldUploads } from '../../../renderer/commanding/history/folding'
import { stagesOf } from '../../../renderer/commanding/history/stages'
import { fly } from '../../support/rehearsal'

test('each upload is one row, even with other commands among its own', () => {
  const origins = ['upload', 'upload', 'line', 'upload', 'upload', 'panel']
  const records = origins.map((origin, at) => ({ origin, id: 6 - at, queuedS: 60 - 10 * at }))
  const uploads = [{ startedS: 60 }, { startedS: 20 }]
  const rows = foldUploads(records as never, uploads as never)
  expect(rows.map((row) => ('upload' in row ? row.records.map(({ id }) => id) : row.id))).toEqual([
    [6],
    [5, 3, 2],
    4,
    1,
  ])
})

test('no stage after a failed one shows success', () => {
  const { send, queue, fault, run } = fly('ground-test')
  const [seen, rejected, refused] = ['PAC_GNC', 'TBL_COMMIT', 'CDH_TIME_TAG time=2004-01-01 command=01'].map(
    send,
  )
  fault('UPLINK_DROP')
  const unconfirmed = send('PAC_GNC')
  fault('STUCK_BIT sspa=A bit=0 value=1')
  const missing = send('PAC_BYPASS_WORD word=0')
  run(3)
  const records = [seen, rejected, refused, unconfirmed, missing, queue('NOOP')]
  expect(
    records.map(
      (record) =>
        record &&
        stagesOf(record)
          .map(({ state }) => state)
          .join(' '),
    ),
  ).toEqual([
    'done done done done done',
    'done done done failed blank',
    'failed blank blank blank blank',
    'done done unknown blank blank',
    'done done done done failed',
    'now blank blank blank blank',
  ])
})

test('a procedure made from the history keeps its pauses, and what was sent blind or rejected', () => {
  const { ground, send, queue, run } = fly()
  send('SSPA_SET sspa=A mode=FRONT')
  run(20)
  ground.apply({ kind: 'cancel', id: queue('CDH_RESET').id })
  ground.commanding.send(timeTagged(ground.timeS + 300, parseCommand('NOOP')), 'line')
  run(1)
  queue('PAC_BYPASS_INDEX table=BACK index=60')
  run(10)
  send('PAC_GNC')
  expect(asProcedure(ground.commanding.records).split('\n')).toEqual([
    '# Commands sent from 2004-298 12:00:00 UTC',
    'SEND SSPA_SET sspa=A mode=FRONT EXPECT REJECTED',
    'WAIT 20',
    'AT +300 SEND NOOP',
    'SEND PAC_BYPASS_INDEX table=BACK index=60 NOWAIT',
    'WAIT 10',
    'SEND PAC_GNC',
    '',
  ])
})
