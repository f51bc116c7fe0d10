import { setImmediate } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { importedTrajectory } from '@main/api/exchange'
import { TrajectoryImports } from '@main/console/trajectory-imports'
import { MAX_TRAJECTORY_BYTES } from '@shared/api/exchange'
import { openDesk } from '../../support/api'
import { oem, oemSegment, START_S } from '../navigation/trajectories/samples'

const bytes = Buffer.from(oem(oemSegment([0, 3600, 7200]), oemSegment([10_800, 14_400])))
const piece = (id: string, offset: number, end?: number) => ({
  id,
  offset,
  file: { name: 'probe.oem', base64: bytes.subarray(offset, end).toString('base64') },
})

it('reads a file that came in pieces, and gives the stretch that a start lies in', async () => {
  const { desk, call } = openDesk()
  await call('exchange.sendTrajectory', piece('a', 0, 301))
  await call('exchange.sendTrajectory', piece('a', 301))
  expect(await call('exchange.readTrajectory', { id: 'a' })).toEqual({
    id: 'a',
    name: 'PROBE',
    startS: START_S,
    endS: START_S + 14_400,
    suggestedStartS: START_S + 600,
    rowCount: 5,
    segmentCount: 2,
    centres: ['Sun'],
    frames: ['EME2000'],
    warnings: [],
  })
  expect(importedTrajectory(desk, 'a', START_S + 12_000).startS).toBe(START_S + 10_800)
  expect(() => importedTrajectory(desk, 'b')).toThrow('choose its file again')
})

it('refuses a piece that is out of order, or that another upload has overtaken', async () => {
  const { call } = openDesk()
  await call('exchange.sendTrajectory', piece('a', 0, 100))
  await expect(call('exchange.sendTrajectory', piece('a', 200))).rejects.toThrow('interrupted')
  await call('exchange.sendTrajectory', piece('b', 0, 100))
  await expect(call('exchange.sendTrajectory', piece('a', 100))).rejects.toThrow('interrupted')
  await expect(call('exchange.readTrajectory', { id: 'a' })).rejects.toThrow('interrupted')
})

it('stops taking pieces at the size limit', () => {
  const imports = new TrajectoryImports()
  const file = { name: 'big.oem', bytes: new Uint8Array(1_000_000) }
  for (let offset = 0; offset < MAX_TRAJECTORY_BYTES; offset += 1_000_000)
    imports.upload.append('a', offset, file)
  expect(() => imports.upload.append('a', MAX_TRAJECTORY_BYTES, file)).toThrow('200 MB at most')
})

it('tells its progress while this thread runs on, and a cancel keeps the trajectory before', async () => {
  const imports = new TrajectoryImports()
  imports.upload.append('a', 0, { name: 'a.oem', bytes: Uint8Array.from(bytes) })
  await imports.read('a')
  const long = oem(oemSegment([0])).trimEnd() + `\n${'COMMENT filler\n'.repeat(2_000_000)}`
  imports.upload.append('b', 0, { name: 'b.oem', bytes: Buffer.from(long) })
  const reading = imports.read('b')
  while (imports.progress.share === 0) await setImmediate()
  expect(imports.progress.share).toBeLessThan(1)
  imports.cancel('b')
  await expect(reading).rejects.toThrow('b.oem: the reading was cancelled')
  expect([imports.progress, imports.table('a').name]).toEqual([null, 'PROBE'])
})
