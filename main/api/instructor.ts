import { z } from 'zod'
import type { InstructorApi } from '@shared/api/instructor'
import { parseFault } from '@shared/dictionary/command-text'
import type { MissionConsole } from '../console/console'
import { method, type Feature } from './feature'

const request = z.object({ text: z.string().max(1000) })

export function instructorFeature(desk: MissionConsole): Feature<InstructorApi> {
  return {
    methods: {
      'faults.inject': method(request, ({ text }) => {
        desk.instructing().instruct({ kind: 'fault', fault: parseFault(text) })
      }),
      'faults.clear': method(request, ({ text }) => {
        const only = parseFault(text)
        desk.instructing().instruct({ kind: 'clear', name: only.name, only })
      }),
    },
    topics: {
      faults: () => (desk.instructorLock === null && !desk.replay && desk.rehearsal.simulation?.faults) || [],
    },
  }
}
