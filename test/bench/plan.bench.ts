import { expect, test } from 'vitest'
import { formatIso } from '@shared/time/utc'
import { openDesk } from '../support/api'
import { report } from './figures'

const STEPS = [
  'PAC_BYPASS_INDEX table=FRONT index=60',
  'XPDR_SELECT transponder=B',
  'PAC_GNC',
  'XPDR_SELECT transponder=A',
]

test.each([
  ['blind', ' NOWAIT', 200],
  ['each waiting for its answer', '', 60],
])('an edit of a day’s plan, %s', async (kind, ending, count) => {
  const { call, topic, desk } = openDesk('mercury-orbit', { link: 'real' })
  const timeOf = (at: number) => desk.rehearsal.timeS + ((at + 1) * 86_400) / count
  const lines = Array.from(
    { length: count },
    (_, at) => `WAIT UNTIL ${formatIso(timeOf(at))}\nSEND ${STEPS[at % 4]}${ending}`,
  )
  await call('plan.open', { name: 'day', text: lines.join('\n'), files: [] })
  const { id } = topic('plan').rows[10]
  const samples: number[] = []
  for (let run = 1; run <= 15; run++) {
    const startMs = performance.now()
    await call('plan.time', { timings: [{ id, sendS: timeOf(10) + run, storedS: null }] })
    const { times } = await call('plan.review', {})
    samples.push(performance.now() - startMs)
    expect(Object.keys(times)).toHaveLength(count)
  }
  report(`An edit of a day's plan of ${count} commands, ${kind}: saved and reviewed`, samples, 'ms')
})
