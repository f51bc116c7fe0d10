import { expect, test } from 'vitest'
import { search } from '@renderer/palette/search'

const findables = [
  { kind: 'Parameter', title: 'DSN_SIGNAL', detail: 'Whether any signal reaches the station' },
  { kind: 'Parameter', title: 'DSN_RX_POWER', labels: ['Signal'], detail: 'Total power received' },
  { kind: 'Command', title: 'PAC_GNC', labels: ['Return to G&C'], detail: 'Return steering to G&C' },
  { kind: 'Panel', title: 'Live plots' },
  { kind: 'Workspace', title: 'Plots' },
]

test.each([
  ['signal', ['DSN_RX_POWER', 'DSN_SIGNAL']],
  ['plots', ['Plots', 'Live plots']],
  ['dsn_rx', ['DSN_RX_POWER']],
  ['received pow', ['DSN_RX_POWER']],
  ['g&c', ['PAC_GNC']],
  ['command', ['PAC_GNC']],
  ['ignal stat', ['DSN_SIGNAL']],
  ['signal plots', []],
  [' (.* ', findables.map(({ title }) => title)],
])('"%s" finds the best match first', (query, titles) => {
  expect(search(findables, query).map(({ title }) => title)).toEqual(titles)
})
