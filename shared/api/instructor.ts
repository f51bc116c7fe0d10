import type { Fault } from '../dictionary/faults'

export interface InstructorApi {
  methods: {
    /** `text` is as it follows FAULT in a procedure. */
    'faults.inject': (request: { text: string }) => void
    /** Clears this one fault, and leaves any others of its name. */
    'faults.clear': (request: { text: string }) => void
  }
  topics: {
    /** Those in force. Empty whenever the instructor's controls are out of reach. */
    faults: Fault[]
  }
}
