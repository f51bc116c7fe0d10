import { useTopic } from '../api/connection'
import type { UseFindables } from '../palette/search'
import { keyOf, useDrafts } from './drafts'
import { useProcedures } from './store'

export const useFindables: UseFindables = () => {
  const library = useTopic('procedureLibrary')
  return () =>
    (library.value?.entries ?? []).map((entry) => ({
      kind: 'Procedure',
      title: entry.name,
      detail: entry.summary,
      async run() {
        await useDrafts().open(keyOf(entry))
        useProcedures().show()
      },
    }))
}
