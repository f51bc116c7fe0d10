import fs, { fstatSync, statSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { afterEach, expect, it, vi } from 'vitest'
import { StorageError } from '@main/archive/faults'
import { RehearsalLibrary } from '@main/library/rehearsals'
import { MissionConsole } from '@main/console/console'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { shippedScenario } from '@main/simulation/scenarios'
import { openDesk } from '../../support/api'
import { scratchFolder } from '../../support/files'
import { send, upload } from '../../support/flights'

afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

function replaceSync(sync: (handle: number) => void) {
  const spy = vi.spyOn(fs, 'fsyncSync').mockImplementation(sync)
  syncBuiltinESMExports()
  return spy
}

/** Notes for each command that leaves whether a power cut just then would have lost anything of it. */
function watch(desk: MissionConsole) {
  const seen = { syncs: 0, safe: [] as boolean[] }
  const log = () => statSync(`${desk.archive.path}-wal`)
  let syncedBytes = -1
  replaceSync((handle) => {
    seen.syncs++
    if (fstatSync(handle).ino === log().ino) syncedBytes = log().size
  })
  const { farEnd } = desk.rehearsal
  const uplink = farEnd.uplink.bind(farEnd)
  farEnd.uplink = (packet) => {
    seen.safe.push(!desk.archive.hasUnwrittenInputs && syncedBytes === log().size)
    uplink(packet)
  }
  return seen
}

it('each command is synced before it leaves, and a quiet cycle waits for no disk', () => {
  const { desk, run } = openDesk()
  const seen = watch(desk)
  run(5)
  expect(seen.syncs).toBe(0)
  send(desk.rehearsal, 'NOOP')
  run(5)
  // Written already, as by the console's timer.
  send(desk.rehearsal, 'NOOP')
  desk.requireSaved()
  run(5)
  expect(seen).toEqual({ syncs: 2, safe: [true, true] })
  upload(desk.rehearsal)
  run(60)
  expect(seen.safe.length).toBeGreaterThan(10)
  expect(seen.safe).not.toContain(false)
})

it('so is one that was still queued at the moment to which the rehearsal is rewound', () => {
  const { desk, run } = openDesk('commissioning', { link: 'real' })
  const { timeS } = desk.rehearsal
  for (let count = 0; count < 60; count++) send(desk.rehearsal, 'NOOP')
  run(30)
  desk.rewind(timeS + 1)
  const seen = watch(desk)
  run(30)
  expect(new Set(seen.safe)).toEqual(new Set([true]))
})

it('a sync that fails holds the command back, and says why', () => {
  const { desk, run } = openDesk()
  const record = send(desk.rehearsal, 'NOOP')
  const sync = replaceSync(() => {
    throw Object.assign(new Error(), { code: 'EIO' })
  })
  run(3)
  expect([record.status, desk.hold.problem]).toEqual(['queued', expect.stringContaining('the disk refused')])
  sync.mockImplementation(() => undefined)
  desk.requireSaved()
  run(3)
  expect(record.status).toBe('accepted')
})

it('no command goes to another system while the archive is in memory alone', () => {
  const refusal = vi.spyOn(RehearsalLibrary.prototype, 'newPath').mockImplementation(() => {
    throw new StorageError('the disk is full')
  })
  const scenario = shippedScenario()
  const farEnd = { timeS: scenario.startS, endS: Infinity, uplink: vi.fn(), step: () => [] }
  const desk = MissionConsole.open(scratchFolder(), (path) => Rehearsal.connect(scenario, farEnd, path))
  send(desk.rehearsal, 'NOOP')
  desk.runCycle()
  expect(farEnd.uplink).not.toHaveBeenCalled()
  refusal.mockRestore()
  desk.requireSaved()
  desk.runCycle()
  expect(farEnd.uplink).toHaveBeenCalledOnce()
  desk.close()
})
