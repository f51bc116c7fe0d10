import type { Note } from '@shared/api/archive'
import { notesApi } from '@shared/api/methods/notes'
import { InputError } from '@shared/input/errors'
import { implement } from './feature'

/** A note changes nothing on the ground, so it can be written about the past, in a replay. */
export const feature = implement(notesApi, (desk) => {
  let known: { historyId: string; notes: Note[] } | null = null

  function notes(): Note[] {
    if (known?.historyId !== desk.historyId) {
      const stored = desk.archive.records<Note>('note', desk.archive.line)
      known = { historyId: desk.historyId, notes: stored.sort((a, b) => a.timeS - b.timeS) }
    }
    return known.notes
  }

  function find(id: number): Note {
    const note = notes().find((candidate) => candidate.id === id)
    if (!note) throw new InputError('that note is no longer there')
    return note
  }

  /** Refused while the disk is, so that the text stays in the operator's hands. */
  function edit(write: () => void): void {
    desk.requireSaved()
    write()
    known = null
    desk.requireSaved()
  }

  const put = (note: Note): void =>
    desk.archive.annotate('note', { id: note.id, timeS: note.timeS, value: note })

  return {
    methods: {
      'notes.add': ({ text, timeS = desk.viewed.timeS }) => {
        if (timeS < desk.archive.firstS || timeS > desk.rehearsal.timeS) {
          throw new InputError('that moment is not in this rehearsal', { field: 'timeS' })
        }
        edit(() => put({ id: desk.archive.lastId('note') + 1, timeS, text }))
      },
      'notes.change': ({ id, text }) =>
        edit(() => {
          const note = find(id)
          desk.archive.erase('note', id)
          put({ ...note, text })
        }),
      'notes.remove': ({ id }) => edit(() => desk.archive.erase('note', find(id).id)),
    },
    topics: { notes },
  }
})
