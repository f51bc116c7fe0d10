import { instructorApi } from '@shared/api/methods/instructor'
import { parseFault } from '@shared/dictionary/command-text'
import { implement } from './feature'

export const feature = implement(instructorApi, (desk) => ({
  methods: {
    'faults.inject': ({ text }) => {
      desk.instructing().instruct({ kind: 'fault', fault: parseFault(text) })
    },
    'faults.clear': ({ text }) => {
      const only = parseFault(text)
      desk.instructing().instruct({ kind: 'clear', name: only.name, only })
    },
  },
  topics: {
    faults: () => (desk.instructorLock === null && !desk.replay && desk.rehearsal.simulation?.faults) || [],
  },
}))
