import { expect, test } from 'vitest'
import { foresee } from '@main/ground/forecast/forecast'
import type { Timeline } from '@shared/records/forecast'
import { readingOf } from '../../../renderer/plan/timeline/reading'
import { lockSpans } from '../../../renderer/plan/timeline/spans'
import { fly } from '../../support/rehearsal'

test("without Earth's direction, the timeline promises neither lock nor an answer", () => {
  const flight = fly()
  const said = () => {
    const timeline = foresee(flight.ground)?.timeline as Timeline
    const labels = lockSpans(timeline).map(({ label }) => label)
    return [labels, readingOf(timeline, null), readingOf(timeline, timeline.nowS + 60)]
  }
  expect(said()).toEqual([
    ['Lock expected'],
    expect.stringContaining('is heard at'),
    expect.stringContaining('margin'),
  ])

  flight.send('PAC_BYPASS_INDEX table=BACK index=45')
  flight.fault('EPHEMERIS_LOST')
  flight.run(1)
  const unknown = expect.stringMatching(/; the signal is not forecast\.$/)
  expect(said()).toEqual([['Lock not forecast'], unknown, unknown])
})
