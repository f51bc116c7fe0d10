import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { MissionConsole } from '@main/console/console'
import { openDesk } from '../../support/api'
import { scratchFolder } from '../../support/files'
import { run, send } from '../../support/flights'

const open = (folder: string) => openDesk('commissioning', {}, folder)
const files = (folder: string) =>
  readdirSync(join(folder, 'rehearsals')).filter((name) => !/-[a-z]+$/.test(name))

/** One sitting at the console, `daysAgo`. Gives its archive's name. */
function sitting(folder: string, daysAgo: number, command?: string) {
  const { desk, run } = open(folder)
  if (command) send(desk.rehearsal, command)
  run(5)
  desk.close()
  const savedS = Date.now() / 1000 - daysAgo * 86_400
  utimesSync(desk.archive.path, savedS, savedS)
  return basename(desk.archive.path)
}

describe('opening the console', () => {
  it('piles up no untouched rehearsals, and keeps offering the last that is worth resuming', async () => {
    const folder = scratchFolder()
    const kept = [sitting(folder, 5, 'NOOP'), sitting(folder, 4, 'PAC_GNC')]
    sitting(folder, 3)
    sitting(folder, 2)
    const { desk, topic, call } = open(folder)
    expect(files(folder).sort()).toEqual([...kept, basename(desk.archive.path)].sort())
    expect(topic('resumeOffer')).toMatchObject({ id: kept[1], details: { commands: 1 } })

    await call('rehearsals.open', { id: kept[1], replay: false })
    expect(topic('commands')).toMatchObject([{ command: { name: 'PAC_GNC' } }])
    expect([topic('resumeOffer'), topic('clock').paused]).toEqual([null, true])
    expect(files(folder).sort()).toEqual(kept.sort())
  })

  it('keeps one that was named, noted or long watched, one that is open elsewhere, and any that the user put there', async () => {
    const folder = scratchFolder()
    const elsewhere = open(folder).desk
    const { desk, call } = open(folder)
    const next = () => desk.start(desk.rehearsal.scenario)
    await call('rehearsals.rename', { id: basename(desk.archive.path), name: 'Mine' })
    next()
    await call('notes.add', { text: 'a thought' })
    next()
    run(desk.rehearsal, 3600)
    next()
    copyFileSync(elsewhere.archive.path, join(folder, 'rehearsals', 'copy.boresight'))
    next()
    expect(files(folder)).toHaveLength(6)
  })

  it('clears away an archive that a crash left half made', () => {
    const folder = scratchFolder()
    const draft = join(folder, 'rehearsals', `${sitting(folder, 1).replace(/^.{8}/, '00000000')}-draft`)
    writeFileSync(draft, 'SQLite')
    open(folder)
    expect(existsSync(draft)).toBe(false)
  })

  it('resumes the last worth resuming, or else the last of all, or says that there is none', () => {
    const folder = scratchFolder()
    function resumed() {
      const desk = MissionConsole.resume(folder)
      desk.close()
      return basename(desk.archive.path)
    }
    expect(resumed).toThrow('no rehearsal here to resume')
    const untouched = sitting(folder, 3)
    expect(resumed()).toBe(untouched)
    const worked = sitting(folder, 2, 'NOOP')
    sitting(folder, 1)
    expect(resumed()).toBe(worked)
  })
})

describe('the list of rehearsals', () => {
  it('names, sizes and deletes them', async () => {
    const folder = scratchFolder()
    const id = sitting(folder, 1, 'NOOP')
    const { call } = open(folder)
    await call('rehearsals.rename', { id, name: ` ="Pass" 'one' ` })
    const [inHand, entry] = (await call('rehearsals.list')).entries
    expect(entry).toMatchObject({
      ...{ id, use: 'closed', sizeBytes: statSync(join(folder, 'rehearsals', id)).size },
      details: { name: `="Pass" 'one'`, scenarioName: 'commissioning', endS: entry.details.startS + 5 },
    })
    await expect(call('rehearsals.delete', { id: inHand.id })).rejects.toThrow('start or resume another')
    await call('rehearsals.delete', { id })
    expect(readdirSync(join(folder, 'rehearsals')).filter((name) => name.startsWith(id))).toEqual([])
  })

  it('gives the cause for a file that it refuses, and the rehearsal in hand goes on', async () => {
    const { desk, call, folder } = openDesk()
    const { rehearsal } = desk
    writeFileSync(join(folder, 'rehearsals', 'odd.boresight'), 'not a database')
    const { entries } = await call('rehearsals.list')
    expect(entries[1]).toMatchObject({
      details: null,
      sizeBytes: 14,
      problem: 'this is not a Boresight archive',
    })
    await expect(call('rehearsals.open', { id: 'odd.boresight', replay: false })).rejects.toThrow(
      'not a Boresight',
    )
    expect(desk.rehearsal).toBe(rehearsal)
  })

  it('touches none that another console has open, and nothing outside its folder', async () => {
    const folder = scratchFolder()
    const elsewhere = basename(open(folder).desk.archive.path)
    writeFileSync(join(folder, 'outside.boresight'), 'mine')
    const { call } = open(folder)
    expect((await call('rehearsals.list')).entries[1]).toMatchObject({ id: elsewhere, use: 'elsewhere' })
    for (const method of ['rehearsals.open', 'rehearsals.rename', 'rehearsals.delete']) {
      const on = (id) => call(method, { id, name: 'x', replay: false })
      await expect(on(elsewhere)).rejects.toThrow('open in another Boresight')
      await expect(on('../outside.boresight')).rejects.toThrow('there is no rehearsal')
    }
    expect(readFileSync(join(folder, 'outside.boresight'), 'utf8')).toBe('mine')
  })
})

describe('after a restart', () => {
  it('each command still has its time, origin, arguments, bytes and outcome', () => {
    const { desk, folder, run } = openDesk()
    const { timeS } = desk.rehearsal
    // More than the ground itself keeps.
    for (let count = 0; count < 220; count++) {
      send(desk.rehearsal, count === 1 ? 'TBL_COMMIT' : `PAC_INHIBIT seconds=${count + 1}`)
      run(1)
    }
    const before = desk.history.archive.records('command', desk.archive.line)
    desk.close()
    const again = MissionConsole.resume(folder)
    const after = again.archive.records('command', again.archive.line)
    expect(again.viewed.snapshot()).toEqual(desk.viewed.snapshot())
    again.close()
    expect(after).toEqual(before)
    expect(after).toHaveLength(220)
    expect(after.slice(0, 2)).toMatchObject([
      {
        ...{ queuedS: timeS, origin: 'line', status: 'accepted' },
        command: { name: 'PAC_INHIBIT', args: { seconds: 1 } },
        flight: { hex: expect.stringMatching(/^1[0-7]..c000.*0001....$/i) },
      },
      { queuedS: timeS + 1, status: 'rejected', reason: expect.any(String) },
    ])
  })
})
