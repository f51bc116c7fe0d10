/** Kills a busy console at random moments. `KILLS=200` runs the long version, and `KILL_SEED` chooses other moments. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { RehearsalLibrary } from '@main/library/rehearsals'
import { PastGround } from '@main/rehearsal/past-ground'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import { PACKETS } from '@shared/dictionary/telemetry'
import { seededRandom, uniform } from '@main/spacecraft/random'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { scratchFolder } from '../support/files'
import { CLI, startServer } from './support/hosts'

const KILLS = Number(process.env.KILLS ?? 4)
const SEED = Number(process.env.KILL_SEED ?? 1)
/** Each archive is resumed and killed again up to this many times. */
const KILLS_AN_ARCHIVE = 10
const LONGEST_LIFE_MS = 2200
const UPLOAD = { array: 'FRONT', memories: ['RAM', 'EEPROM'], name: 'launch', words: LAUNCH_TABLES.FRONT }

/** Commands and uploads without rest until the kill, and gives what a client had been shown by then. */
async function workUntilKilled(args: string[], speed: number, lifeMs: number) {
  const { address, stop } = await startServer(args)
  const { host, search, origin } = new URL(address)
  const socket = new WebSocket(`ws://${host}/api${search}`, { origin }).on('error', () => undefined)
  await once(socket, 'open')
  const closed = new Promise((resolve) => socket.on('close', resolve))
  const clocks = []
  const radiated = new Map()
  socket.on('message', (text) => {
    const { clock, commands = [] } = JSON.parse(String(text)).topics ?? {}
    if (clock) clocks.push({ timeS: clock.timeS, atMs: performance.now() })
    for (const { id, command, origin, flight } of commands) if (flight) radiated.set(id, { command, origin })
  })
  const call = (method, params) => socket.send(JSON.stringify({ id: 1, method, params }))
  socket.send(JSON.stringify({ subscribe: ['clock', 'commands'] }))
  call('clock.set', { speed })
  await once(socket, 'message')
  const work = setInterval(() => {
    call('commands.send', { lines: ['NOOP'], origin: 'line' })
    call('tables.upload', UPLOAD)
  }, 40)
  await sleep(lifeMs)
  await stop('SIGKILL')
  clearInterval(work)
  await closed
  // By the last word from the console rather than by the kill, in case a busy machine had it standing still.
  const aSecondBefore = clocks.findLast(({ atMs }) => atMs <= clocks.at(-1).atMs - 1000)
  return { radiated, firstS: clocks[0].timeS, owedS: aSecondBefore?.timeS ?? 0 }
}

async function killWhileStarting(args: string[], lifeMs: number) {
  const server = spawn(process.execPath, [CLI, ...args], { stdio: 'ignore' })
  const exited = once(server, 'exit')
  onTestFinished(() => void server.kill('SIGKILL'))
  await sleep(lifeMs)
  server.kill('SIGKILL')
  expect(await exited).toEqual([null, 'SIGKILL'])
}

/** On a copy, so that the next console meets the files just as the kill left them. */
function examine(folder: string, radiated: Map<number, object>) {
  const copy = join(folder, 'copy')
  cpSync(join(folder, 'rehearsals'), join(copy, 'rehearsals'), { recursive: true })
  const rehearsal = Rehearsal.resume(new RehearsalLibrary(copy).lastPath())
  const { archive, ground, timeS } = rehearsal
  expect(archive.database.prepare('PRAGMA integrity_check').all()).toEqual([{ integrity_check: 'ok' }])
  const held = archive.records('command', archive.line).filter(({ id }) => radiated.has(id))
  expect(new Map(held.map(({ id, command, origin }) => [id, { command, origin }]))).toEqual(radiated)
  // The station reports every second, so its packets show any hole or repeat.
  let nextS = archive.firstS + 1
  for (const { receivedS } of archive.packets.read(archive.line, PACKETS.STATION.apid)) {
    if (receivedS !== nextS++) expect.fail(`the packet of ${nextS - 1} is missing or out of place`)
  }
  expect(nextS).toBe(timeS + 1)
  expect(new PastGround(archive).groundAt(timeS).snapshot()).toEqual(ground.snapshot())
  rehearsal.close()
  rmSync(copy, { recursive: true })
  return timeS
}

it(
  `loses no command, and under a second of telemetry, in ${KILLS} kills`,
  { timeout: KILLS * 60_000 },
  async () => {
    const random = seededRandom(SEED, 1)
    const origins = new Set()
    let telemetryChecks = 0
    for (let kills = 0, archives = 0; kills < KILLS; archives++) {
      const folder = scratchFolder()
      const serve = ['serve', '--data-dir', folder]
      const radiated = new Map()
      let endS = 0
      for (let life = 0; life < KILLS_AN_ARCHIVE && kills < KILLS; life++, kills++) {
        const args = [...serve, ...(life > 0 ? ['--resume'] : ['--link', archives % 2 ? 'real' : 'instant'])]
        // The first is the longest, so that even the short version has telemetry over a second old to look for.
        const lifeMs = LONGEST_LIFE_MS * (kills === 0 ? 1 : uniform(random))
        if (life % 5 === 3) await killWhileStarting(args, lifeMs / 2)
        else {
          const seen = await workUntilKilled(args, [100, 1000, 10_000][kills % 3], lifeMs)
          expect(seen.firstS).toBeGreaterThanOrEqual(endS)
          for (const [id, record] of seen.radiated) radiated.set(id, record)
          endS = Math.max(endS, seen.owedS)
          if (seen.owedS > 0) telemetryChecks++
        }
        const heldS = examine(folder, radiated)
        expect(heldS).toBeGreaterThanOrEqual(endS)
        endS = heldS
      }
      for (const { origin } of radiated.values()) origins.add(origin)
    }
    expect([...origins].sort()).toEqual(['line', 'upload'])
    expect(telemetryChecks).toBeGreaterThan(0)
  },
)
