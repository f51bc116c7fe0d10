import { expect, test } from 'vitest'
import { createApi } from '@main/api'
import type { FeatureDeclaration } from '@shared/api/declare'
import { openDesk } from '../../support/api'

/** Programs depend on these. A release adds to them, and never takes one away. */
const RELEASED = {
  methods: `
  alarms.acknowledge alarms.shelve bus.monitor clock.set clock.step commands.cancel commands.export
  commands.handover commands.preview commands.search commands.send drills.debrief drills.end drills.hint
  drills.list drills.open drills.remove drills.start exchange.readTrajectory exchange.sendTrajectory
  exchange.xtce faults.clear faults.inject guide.withdrawOffer notes.add notes.change notes.remove
  plots.csv plots.deleteLayout plots.keepDesk plots.query plots.saveLayout procedures.check
  procedures.control procedures.delete procedures.plots procedures.read procedures.report procedures.save
  procedures.source procedures.start procedures.steps recalibration.abort recalibration.start
  rehearsals.declineOffer rehearsals.delete rehearsals.list rehearsals.open rehearsals.rename
  rehearsals.returnTo replay.leave replay.marks replay.pending replay.play replay.rewind replay.seek
  replay.skip scenarios.list scenarios.read scenarios.start scenarios.timeline settings.change
  tables.abort tables.adoptCalibration tables.announce tables.deleteVersion tables.keepWorkbench
  tables.release tables.report tables.saveVersion tables.upload tables.upset tables.workbench
`,
  topics: `
  alarms bus calibration clock commands drill events faults guide knownTables liveAlarms notes packets
  plotSettings procedureLibrary procedureRuns recalibration rehearsal replay resumeOffer settings
  storedCommands tableMap tableUpload tableVersions udp udpContact
`,
}

const declarations = Object.values(import.meta.glob<object>('@shared/api/methods/*.ts', { eager: true }))
  .flatMap((module) => Object.values(module))
  .filter((value): value is FeatureDeclaration => Object.keys(value).includes('topics'))

test.each(['methods', 'topics'] as const)('the released %s are served', (part) => {
  const served = createApi(openDesk().desk)[part]
  expect(
    RELEASED[part]
      .trim()
      .split(/\s+/)
      .filter((name) => !served.has(name)),
  ).toEqual([])
})

test.each(['methods', 'topics'] as const)('the %s that are served are those declared, each once', (part) => {
  const declared = declarations.flatMap((feature) => Object.keys(feature[part]))
  expect([...createApi(openDesk().desk)[part].keys()].sort()).toEqual(declared.sort())
})
