import { test } from 'vitest'
import { report } from './figures'
import { measurePlots } from './plots'

test('eight series on four plots, in Chromium', async () => {
  for (const { work, samples, unit } of await measurePlots()) report(work, samples, unit)
})
