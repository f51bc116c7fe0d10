import { z } from 'zod'
import type { DrillListing } from '@shared/api/drills'
import { drillsApi } from '@shared/api/methods/drills'
import { attempt } from '@shared/input/errors'
import { DrillDesk } from '../console/drill-desk'
import { checkStart } from '../drills/flight'
import { DrillLibrary, readSource, SHIPPED_DRILLS, sourceOf } from '../drills/drill-library'
import { guideProofs } from '../drills/guided-pass'
import { StoredDocument } from '../library/stored-document'
import { implement } from './feature'

/** A mistake may lie in only some of a drill's variations. */
const SEEDS_READ_ON_OPENING = 10

export const feature = implement(drillsApi, (desk) => {
  const library = new DrillLibrary(desk.files.folder)
  const drills = new DrillDesk(desk, library)
  const guide = new StoredDocument(desk.dataFolder, {
    fileName: 'guide.json',
    version: 1,
    schema: z.object({ isOffered: z.boolean() }),
    initial: { isOffered: true },
  })

  const list = (listedSeed: number): DrillListing[] =>
    library.ids.map((listedId) => {
      const { value: drill, error } = attempt(() => readSource(library.source(listedId), listedSeed))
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

  /** Listed as a drill that cannot be read, so that its drills do not go missing in silence. */
  function unmigrated(): DrillListing[] {
    const { problem } = library
    const blank = { isOwn: false, isPassed: false, briefing: '', durationS: 0, objectives: [] }
    return problem === null ? [] : [{ ...blank, id: 'drills.json', title: 'drills.json', problem }]
  }

  return {
    methods: {
      'drills.list': (request) => [...list(request.seed), ...unmigrated()],
      'drills.open': ({ files }) => {
        const source = sourceOf(files)
        checkStart(readSource(source, 1))
        for (let other = 2; other <= SEEDS_READ_ON_OPENING; other++) readSource(source, other)
        return library.add(source)
      },
      'drills.remove': (request) => library.remove(request.id),
      'drills.start': (request) => drills.start(request.id, request.seed),
      'drills.hint': () => drills.takeHint(),
      'drills.end': () => drills.giveUp(),
      'drills.debrief': () => drills.debrief(),
      'guide.withdrawOffer': () => guide.save({ isOffered: false }),
    },
    topics: {
      drill: () => drills.view,
      guide: () => guide.content,
      guideProofs: () => guideProofs(desk.rehearsal.ground),
    },
  }
})
