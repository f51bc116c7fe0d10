import { Ground } from '@main/ground/ground'
import { NO_JOURNAL } from '@main/ground/journal'
import { uploadTable, type UploadPlan } from '@main/ground/tables/upload'
import { Rehearsal } from '@main/rehearsal/rehearsal'
import type { ScenarioChanges } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import { parseCommand } from '@shared/dictionary/command-text'
import type { PacketName } from '@shared/dictionary/telemetry'
import { encodeCommand, timeTagged } from '@shared/packets/command-packet'
import { identifyTelemetry } from '@shared/packets/telemetry-packet'
import type { UploadRecord } from '@shared/records/upload'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { fly, pilot } from '../../../support/rehearsal'

/** The launch table with stick 8 one state out in a pattern of entries, so that the link holds and every block differs. */
export const variant = (seed: number) =>
  LAUNCH_TABLES.BACK.map((word, index) =>
    index % 16 === 0 || (seed >> ((index % 16) - 1)) & 1 ? (word ^ 1) >>> 0 : word,
  )

/** What the spacecraft really holds, around the link. */
export const onBoard = (rehearsal: Rehearsal) => (rehearsal.farEnd as Simulation).snapshot().craft.tables

/** Two weeks from launch the light time is 15 s, so that round trips overlap and stay short. */
export const NEAR_EARTH = { link: 'real', startS: Date.parse('2004-08-17T00:00:00Z') / 1000 } as const
export const WORDS = variant(1)
export const BOTH = ['RAM', 'EEPROM'] as const

const started = new Map<string, Rehearsal>()

/** A copy of a rehearsal that has just started, which is quicker than making its history again. */
function startedCopy(changes: ScenarioChanges) {
  const key = JSON.stringify(changes)
  if (!started.has(key)) started.set(key, fly('commissioning', changes).rehearsal)
  const { scenario, farEnd, ground } = started.get(key) as Rehearsal
  const copy = Rehearsal.connect(scenario, new Simulation((farEnd as Simulation).snapshot()))
  return Object.assign(copy, { ground: new Ground(ground.snapshot(), NO_JOURNAL) })
}

export type Flight = ReturnType<typeof uploading>

export function uploading(changes: ScenarioChanges = {}) {
  const flight = pilot(startedCopy(changes))
  const { ground, rehearsal } = flight
  const record = () => ground.tables.uploads.at(-1) as UploadRecord
  const start = (plan: Partial<UploadPlan> = {}) =>
    rehearsal.tasks.start(uploadTable(ground, { array: 'BACK', memories: ['RAM'], words: WORDS, ...plan }))
  function runUntil(isSo: () => unknown, limitS = 600) {
    for (let cycle = 0; !isSo(); cycle++) {
      if (cycle > limitS) throw new Error(`it was not so after ${limitS} s`)
      flight.run(1)
    }
  }
  const runOut = (limitS?: number) => runUntil(() => !ground.tables.run, limitS)
  const { farEnd } = rehearsal
  const step = farEnd.step.bind(farEnd)
  let strangeCount = 9000
  return {
    ...flight,
    /** From now on the downlink loses the packets that this picks. */
    lose(isLost: (name: PacketName | undefined) => boolean) {
      farEnd.step = () => step().filter((packet) => !isLost(identifyTelemetry(packet).name))
    },
    /** As through another station, so that this ground has no record of it. */
    unseen: (text: string) => farEnd.uplink(encodeCommand(parseCommand(text), strangeCount++)),
    /** As a rewind or a restart does. */
    cutOff() {
      rehearsal.tasks.stopAll()
      ground.tables.run = null
    },
    cautions: () =>
      record().notes.flatMap(({ level, text }, at) => (at > 0 && level === 'caution' ? text : [])),
    record,
    start,
    runUntil,
    runOut,
    upload(plan?: Partial<UploadPlan>, limitS?: number) {
      const task = start(plan)
      runOut(limitS)
      return task.result
    },
    /** As from another ground system. */
    outside: (text: string) => ground.commanding.send(parseCommand(text), 'external'),
    store: (afterS: number, text: string) =>
      ground.commanding.send(timeTagged(ground.timeS + afterS, parseCommand(text)), 'line'),
    memory: () => onBoard(rehearsal),
    log: () =>
      record()
        .notes.map(({ level, text }) => `${level}: ${text}`)
        .slice(1),
    /** The upload's commands that left, without its blocks. */
    sent: () =>
      ground.commanding.records
        .filter(({ origin, flight, command }) => origin === 'upload' && flight && command.name !== 'TBL_DATA')
        .map(({ command }) => (command.name === 'EEPROM_WRITE' ? command.args.state : command.name.slice(4)))
        .join(' '),
    blocks: () => record().loads[0]?.blocks.map(({ status, sends }) => `${status} ${sends}`),
  }
}
