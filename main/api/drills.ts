import { z } from 'zod'
import type { DrillListing, DrillsApi } from '@shared/api/drills'
import { attempt } from '@shared/input/errors'
import { MAX_SEED } from '@shared/records/scenario'
import type { MissionConsole } from '../console/console'
import { DrillDesk } from '../console/drill-desk'
import { checkStart } from '../drills/flight'
import {
  DrillLibrary,
  fileContent,
  MAX_DRILL_FILES,
  readSource,
  SHIPPED_DRILLS,
  sourceOf,
} from '../drills/drill-library'
import { StoredDocument } from '../library/stored-document'
import { method, noParams, type Feature } from './feature'

const seed = z.int().min(0).max(MAX_SEED)
const id = z.string().max(255)
/** A mistake may lie in only some of a drill's variations. */
const SEEDS_READ_ON_OPENING = 10

export function drillsFeature(desk: MissionConsole): Feature<DrillsApi> {
  const library = new DrillLibrary(desk.dataFolder)
  const drills = new DrillDesk(desk, library)
  const guide = new StoredDocument(desk.dataFolder, {
    fileName: 'guide.json',
    version: 1,
    schema: z.object({ isOffered: z.boolean() }),
    initial: { isOffered: true },
  })

  const list = (listedSeed: number): DrillListing[] =>
    Array.from(library.sources, ([listedId, source]) => {
      const { value: drill, error } = attempt(() => readSource(source, listedSeed))
      return {
        id: listedId,
        isOwn: !SHIPPED_DRILLS.has(listedId),
        isPassed: library.isPassed(listedId),
        title: drill?.title ?? listedId,
        briefing: drill?.briefing ?? '',
        durationS: drill?.durationS ?? 0,
        objectives: drill?.objectives.map(({ text }) => text) ?? [],
        problem: error?.message ?? null,
      }
    })

  return {
    methods: {
      'drills.list': method(z.object({ seed }), (request) => list(request.seed)),
      'drills.open': method(z.object({ files: z.array(fileContent).max(MAX_DRILL_FILES) }), ({ files }) => {
        const source = sourceOf(files)
        checkStart(readSource(source, 1))
        for (let other = 2; other <= SEEDS_READ_ON_OPENING; other++) readSource(source, other)
        return library.add(source)
      }),
      'drills.remove': method(z.object({ id }), (request) => library.remove(request.id)),
      'drills.start': method(z.object({ id, seed }), (request) => drills.start(request.id, request.seed)),
      'drills.hint': method(noParams, () => drills.takeHint()),
      'drills.end': method(noParams, () => drills.giveUp()),
      'drills.debrief': method(noParams, () => drills.debrief()),
      'guide.withdrawOffer': method(noParams, () => guide.save({ isOffered: false })),
    },
    topics: { drill: () => drills.view, guide: () => guide.content },
  }
}
