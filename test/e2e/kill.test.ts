/** Kills a busy console at random moments. `KILLS=1000` runs the long version, and `KILL_SEED` chooses other moments. */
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
import { HAZARDS } from '@shared/dictionary/hazards'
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

const STARTS = [
  ['--link', 'instant'],
  ['--link', 'real'],
  ['--scenario', 'dsn-pass', '--at', '2011-04-20T06:30Z'],
]
const PLAYBACK = ['SSR_REWIND time=2011-04-20T06:30Z', 'SSR_PLAYBACK state=ENABLED']

/** Commands, uploads, plays back and saves without rest until the kill, and gives what a client had been shown by then. */
async function workUntilKilled(
  args: string[],
  speed: number,
  lifeMs: number,
  saved: number,
  hasTracks: boolean,
) {
  const { address, stop } = await startServer(args)
  const { host, search, origin } = new URL(address)
  const socket = new WebSocket(`ws://${host}/api${search}`, { origin }).on('error', () => undefined)
  await once(socket, 'open')
  const closed = new Promise((resolve) => socket.on('close', resolve))
  const clocks = []
  const radiated = new Map()
  const answers = new Map()
  socket.on('message', (text) => {
    const { id, topics, ...answer } = JSON.parse(String(text))
    if (id !== undefined) answers.set(id, answer)
    const { clock, commands = [] } = topics ?? {}
    if (clock) clocks.push({ timeS: clock.timeS, atMs: performance.now() })
    for (const { id, command, origin, flight } of commands) if (flight) radiated.set(id, { command, origin })
  })
  const call = (method, params, id = 1) => socket.send(JSON.stringify({ id, method, params }))
  socket.send(JSON.stringify({ subscribe: ['clock', 'commands'] }))
  call('clock.set', { speed })
  call('procedures.read', { name: 'mine', shipped: false }, 2)
  await expect.poll(() => answers.has(2) && clocks.length > 0, { interval: 5 }).toBe(true)
  // The last save that was answered, or a later one, is there whole.
  const found = answers.get(2).result?.text
  let number = found === undefined ? 0 : Number(/^WAIT (\d+)\n$/.exec(found)?.[1])
  expect(number).toBeGreaterThanOrEqual(saved)
  const work = setInterval(() => {
    call('commands.send', { lines: ['NOOP'], origin: 'line' })
    call('tables.upload', UPLOAD)
    const replaces = number++ === 0 ? null : 'mine'
    call('procedures.save', { name: 'mine', text: `WAIT ${number}\n`, files: [], replaces }, 2 + number)
    if (hasTracks && number % 10 === 1)
      call('commands.send', { lines: PLAYBACK, origin: 'line', confirmed: Object.keys(HAZARDS) })
  }, 40)
  await sleep(lifeMs)
  await stop('SIGKILL')
  clearInterval(work)
  await closed
  // By the last word from the console rather than by the kill, in case a busy machine had it standing still.
  const aSecondBefore = clocks.findLast(({ atMs }) => atMs <= clocks.at(-1).atMs - 1000)
  const answered = [...answers].flatMap(([id, { error }]) => (id > 2 && !error ? id - 2 : []))
  return {
    radiated,
    saved: Math.max(saved, ...answered),
    firstS: clocks[0].timeS,
    owedS: aSecondBefore?.timeS ?? 0,
  }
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
  `loses no command or save, and under a second of telemetry, in ${KILLS} kills`,
  { timeout: KILLS * 60_000 },
  async () => {
    const random = seededRandom(SEED, 1)
    const origins = new Set()
    let [telemetryChecks, saves, playbacks] = [0, 0, 0]
    for (let kills = 0, archives = 0; kills < KILLS; archives++) {
      const folder = scratchFolder()
      const serve = ['serve', '--data-dir', folder]
      const radiated = new Map()
      const start = STARTS[archives % STARTS.length]
      let [endS, saved] = [0, 0]
      for (let life = 0; life < KILLS_AN_ARCHIVE && kills < KILLS; life++, kills++) {
        const args = [...serve, ...(life > 0 ? ['--resume'] : start)]
        // The first is the longest, so that even the short version has telemetry over a second old to look for.
        const lifeMs = LONGEST_LIFE_MS * (kills === 0 ? 1 : uniform(random))
        if (life % 5 === 3) await killWhileStarting(args, lifeMs / 2)
        else {
          const seen = await workUntilKilled(
            args,
            [100, 1000, 10_000][kills % 3],
            lifeMs,
            saved,
            start.includes('dsn-pass'),
          )
          saves += seen.saved - saved
          saved = seen.saved
          expect(seen.firstS).toBeGreaterThanOrEqual(endS)
          for (const [id, record] of seen.radiated) radiated.set(id, record)
          endS = Math.max(endS, seen.owedS)
          if (seen.owedS > 0) telemetryChecks++
        }
        const heldS = examine(folder, radiated)
        expect(heldS).toBeGreaterThanOrEqual(endS)
        endS = heldS
      }
      for (const { origin, command } of radiated.values()) {
        origins.add(origin)
        if (command.name === 'SSR_PLAYBACK') playbacks++
      }
    }
    expect([...origins].sort()).toEqual(['line', 'upload'])
    expect(Math.min(telemetryChecks, saves)).toBeGreaterThan(0)
    if (KILLS >= STARTS.length * KILLS_AN_ARCHIVE) expect(playbacks).toBeGreaterThan(0)
  },
)
