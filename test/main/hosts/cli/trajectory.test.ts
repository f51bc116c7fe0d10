import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { resolveStart } from '@main/hosts/cli/options'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'
import { oem, oemSegment, START_S, straight } from '../../navigation/trajectories/samples'

function saved(name: string, text: string) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, text)
  return path
}

const aDay = () => saved('probe.oem', oem(oemSegment([0, 86_400])))

it("moves a shipped scenario into the trajectory's span, and keeps the rest of it", async () => {
  const { scenario } = await resolveStart({ trajectory: aDay(), scenario: 'ground-test' })
  expect(scenario).toMatchObject({ name: 'PROBE', startS: START_S + 3600, link: 'hardline' })
})

it('refuses a date of the user’s own that is outside the span', async () => {
  const scenario = saved('mine.yaml', 'start: 2026-04-01T00:00Z')
  for (const flags of [{ at: '2026-04-01' }, { scenario }]) {
    await expect(resolveStart({ trajectory: aDay(), ...flags })).rejects.toThrow(
      'probe.oem: 2026-04-01T00:00:00Z is outside the trajectory of PROBE',
    )
  }
})

it('runs a procedure on it, which fails where it ends', async () => {
  const run = (text: string) =>
    boresight('run', saved('a.proc', text), '--trajectory', aDay(), '--at', '2026-03-15T23:59Z')
  expect(await run('CHECK GNC_SUN_RANGE == 1.00015 WITHIN 0.00001')).toMatchObject({ status: 0 })
  const { status, stderr } = await run('WAIT 2m')
  expect(status).not.toBe(0)
  expect(stderr).toContain('ends at 2026-03-16T00:00:00Z')
})

it('warns on standard error of a file that stops early, and refuses a bad one with its line', async () => {
  const text = oem(oemSegment([0, 3600, 7200], straight, { STOP_TIME: '2026-03-20T00:00:00' }))
  const run = (path: string) => boresight('run', saved('a.proc', 'WAIT 1'), '--trajectory', path, '--json')
  expect(await run(saved('cut.oem', text))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(
      'cut.oem: warning: the rows stop at 2026-03-15T02:00:00Z, 4d 22:00:00 before STOP_TIME',
    ),
  })
  expect(await run(saved('bad.oem', text.replace('EME2000', 'RTN')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.oem:8: REF_FRAME "RTN"'),
  })
})
