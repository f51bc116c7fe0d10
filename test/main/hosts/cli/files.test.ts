import { copyFileSync, linkSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'

test.each([
  ['table build IN --array back -o OUT', 'resources/calibration.csv'],
  ['run IN --junit OUT', 'resources/procedures/ram-check.proc'],
  ['run ram-check --scenario IN --html OUT', 'resources/scenarios/handover.yaml'],
  ['drill IN --html OUT', 'resources/drills/4-upset.yaml'],
])('%s never writes over its input, under its own name or another', async (call, original) => {
  const folder = scratchFolder()
  const [input, link] = [join(folder, basename(original)), join(folder, 'link.csv')]
  copyFileSync(original, input)
  linkSync(input, link)
  for (const output of [input, link]) {
    const args = call.split(' ').map((word) => ({ IN: input, OUT: output })[word] ?? word)
    expect(await boresight(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('already uses'),
    })
    expect(readFileSync(input)).toEqual(readFileSync(original))
  }
})
