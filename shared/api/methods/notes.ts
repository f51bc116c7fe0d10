import { z } from 'zod'
import { MAX_NOTE_LENGTH, type Note } from '../archive'
import { takes, topic } from '../declare'
import { moment } from './replay'

const text = z
  .string()
  .trim()
  .min(1, 'write something first')
  .max(MAX_NOTE_LENGTH, `a note holds ${MAX_NOTE_LENGTH} characters at most`)

export const notesApi = {
  methods: {
    /** About a moment on the line: by default, the one on view. */
    'notes.add': takes(z.object({ text, timeS: moment.optional() })),
    'notes.change': takes(z.object({ id: z.int(), text })),
    'notes.remove': takes(z.object({ id: z.int() })),
  },
  topics: {
    /** Those on the whole line, in order of time. */
    notes: topic<Note[]>(),
  },
}

declare module '..' {
  interface Features {
    notes: typeof notesApi
  }
}
