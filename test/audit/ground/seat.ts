/** The ground on trial, and its claims. Only a script that goes back in time pays for a console and its archive. */
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createApi } from '@main/api'
import { IN_MEMORY } from '@main/archive/archive'
import { MissionConsole } from '@main/console/console'
import { foresee } from '@main/ground/forecast/forecast'
import type { JournalRecord } from '@main/ground/journal'
import { gapsOf } from '@main/ground/passes/gaps'
import { viewOf } from '@main/ground/tables/lapses'
import { memoryMap } from '@main/ground/tables/memory-map'
import type { Rehearsal } from '@main/rehearsal/rehearsal'
import type { Gap } from '@shared/api/passes'
import type { RunsView } from '@shared/api/procedures'
import type { AlarmName } from '@shared/dictionary/alarms'
import type { AlarmRecord } from '@shared/records/alarm'
import type { CommandRecord } from '@shared/records/command'
import type { EventRecord } from '@shared/records/event'
import type { Scenario } from '@shared/records/scenario'
import type { UploadRecord } from '@shared/records/upload'
import type { Claims, DrillClaim, RunClaim } from '../claims'
import { begin } from './start'

export class Seat implements Claims {
  commands = new Map<number, CommandRecord>()
  changedCommands = new Set<CommandRecord>()
  changedAlarms: AlarmRecord[] = []
  runs: (RunClaim & { name: string; abort(): void })[] = []
  drill: DrillClaim | null = null
  held: Claims['held'] = null
  rehearsal!: Rehearsal
  desk: MissionConsole | undefined

  private api: ReturnType<typeof createApi> | undefined
  /** All since the last rewind or restart, which is all that there are without a console. */
  private logged: EventRecord[] = []
  private readonly folder: string | undefined
  private readonly isReplayed: boolean

  constructor(scenario: Scenario, script: string[]) {
    const has = (verb: string) => script.some((line) => line.startsWith(verb))
    this.isReplayed = has('REPLAY')
    if (has('REWIND') || has('RESTART') || this.isReplayed) {
      this.folder = mkdtempSync(join(tmpdir(), 'boresight-audit-'))
      this.sitAt(
        MissionConsole.open(this.folder, (path) => begin(scenario, has('RESTART') ? path : IN_MEMORY)),
      )
    } else this.follow(begin(scenario))
  }

  get uploads() {
    return this.rehearsal.ground.tables.uploads
  }

  get stored() {
    return this.rehearsal.ground.timeTags.stored
  }

  get memoryMap() {
    return memoryMap(this.rehearsal.ground)
  }

  get housekeeping() {
    const { telemetry } = this.rehearsal.ground
    return {
      madeS: telemetry.packetTimeS('HOUSEKEEPING'),
      receivedS: telemetry.reception('HOUSEKEEPING')?.receivedS,
    }
  }

  get events() {
    return this.rehearsal.ground.events.recent
  }

  get excursions() {
    return this.rehearsal.ground.excursions.recent
  }

  get gaps(): Gap[] {
    if (this.desk) return this.call('passes.gaps') as Gap[]
    const { schedule, timeS: nowS, holdings } = this.rehearsal.ground
    if (!schedule) return []
    const records = {
      events: this.logged,
      commands: [...this.commands.values()],
      excursions: this.excursions,
    }
    return gapsOf({ schedule, nowS, holdings, startS: this.rehearsal.scenario.startS, ...records })
  }

  forecast(untilS: number) {
    const forecast = foresee(this.rehearsal.ground, { untilS })
    if (!forecast) return null
    return {
      lossesS: forecast.spans.outages.flatMap(({ lost }) => lost?.receivedS ?? []),
      doubts: forecast.doubts,
    }
  }

  get changedLimits() {
    return this.rehearsal.ground.alarms.changedLimits
  }

  isRaised(name: AlarmName) {
    return this.rehearsal.ground.alarms.isActive(name)
  }

  lapsesOf(upload: UploadRecord) {
    return viewOf(this.rehearsal.ground, upload).lapses
  }

  /** A method of the page's socket. */
  call(method: string, params?: object) {
    return this.api?.methods.get(method)?.call(params)
  }

  topic(name: string) {
    return this.api?.topics.get(name)?.()
  }

  shown(timeS?: number) {
    const { desk } = this
    if (!desk || !this.isReplayed) return null
    if (timeS === undefined) desk.leaveReplay()
    else desk.replayAt(timeS)
    const { commanding, timeTags, alarms } = desk.viewed
    const { procedure, kept } = this.topic('procedureRuns') as RunsView
    // A run that began after the moment of a rewind stays on screen to say so, and is no part of this attempt.
    const run = kept.some(({ id }) => id === procedure?.id) ? procedure : null
    const parts = {
      commands: commanding.records,
      'the stored list': timeTags.stored,
      alarms: alarms.standing,
      limits: alarms.changedLimits,
      'the run': run && [run.name, run.status, run.note, run.current, run.passedCount, run.warningCount],
      'the upload': this.topic('tableUpload'),
      'the memory map': this.topic('tableMap'),
    }
    const shown = Object.entries(parts).map(([name, part]) => [name, JSON.stringify(part)])
    return Object.fromEntries(shown)
  }

  rewind(timeS: number): void {
    const desk = this.desk as MissionConsole
    desk.rewind(timeS)
    this.follow(desk.rehearsal)
  }

  restart(): void {
    const { dataFolder, archive } = this.desk as MissionConsole
    this.desk?.close()
    this.sitAt(MissionConsole.resume(dataFolder, archive.path))
  }

  close(): void {
    this.desk?.close()
    if (this.folder) rmSync(this.folder, { recursive: true })
  }

  private sitAt(desk: MissionConsole): void {
    this.desk = desk
    this.api = createApi(desk)
    this.follow(desk.rehearsal)
  }

  /** The journal is told of each change, so no claim is looked at twice for nothing. */
  private follow(rehearsal: Rehearsal): void {
    const { ground } = (this.rehearsal = rehearsal)
    this.commands = new Map(ground.commanding.records.map((record) => [record.id, record]))
    this.changedCommands = new Set(this.commands.values())
    this.changedAlarms = []
    this.logged = [...ground.events.recent]
    this.drill = this.held = null
    const { journal } = ground
    ground.journal = {
      packet: (receivedS, packet) => journal.packet(receivedS, packet),
      input: (timeS, input) => journal.input(timeS, input),
      record: (kind, changedS, record) => {
        journal.record(kind, changedS, record)
        this.note(kind, record)
      },
    }
  }

  private note(kind: string, { id, value }: JournalRecord): void {
    if (kind === 'alarm') this.changedAlarms.push(value as AlarmRecord)
    if (kind === 'event') this.logged.push(value as EventRecord)
    if (kind !== 'command') return
    const record = value as CommandRecord
    if (!this.commands.has(id) && record.origin === 'procedure') this.runs.at(-1)?.commandIds.push(id)
    this.commands.set(id, record)
    this.changedCommands.add(record)
  }
}
