import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import { MAX_PROCEDURE_NAME_LENGTH, type LibraryEntry } from '@shared/api/procedures'
import { call } from '../api/connection'
import { useNotices } from '../common/notices'

/** The library entry that it came from, or a number of its own if it has never been saved. */
export type DraftKey = `${'shipped' | 'own' | 'new'}/${string}`

export const keyOf = ({ name, shipped }: Pick<LibraryEntry, 'name' | 'shipped'>): DraftKey =>
  `${shipped ? 'shipped' : 'own'}/${name}`
const nameIn = (key: DraftKey): string => key.slice(key.indexOf('/') + 1)
const isSame = (a: ProcedureContent, b: ProcedureContent): boolean =>
  a.text === b.text && JSON.stringify(a.files) === JSON.stringify(b.files)

/** What the editor holds. Every unsaved change is kept in the page's storage, so none is lost to a reload. */
export const useDrafts = defineStore('procedure-drafts', () => {
  const options = {
    flush: 'sync',
    shallow: true,
    onError: () => useNotices().show('Unsaved procedures will not outlast this page; save them.', 'caution'),
  } as const
  const unsaved = useLocalStorage<Partial<Record<DraftKey, ProcedureContent>>>(
    'procedures.v1.unsaved',
    {},
    options,
  )
  const openKey = useLocalStorage<DraftKey | ''>('procedures.v1.open', '', {
    ...options,
    listenToStorageChanges: false,
  })
  /** The open one as the library has it. */
  const saved = shallowRef<ProcedureContent | null>(null)
  /** Changes when another is opened, but not when this one is saved, so that its undo history lasts. */
  const sitting = ref(0)
  /** Counts the operator's choices, so that a slow answer cannot replace a later one. */
  let choices = 0

  const content = computed(() => (openKey.value && unsaved.value[openKey.value]) || saved.value)
  const isUnsaved = computed(() => openKey.value in unsaved.value)
  const ownName = computed(() =>
    openKey.value && openKey.value.startsWith('own/') ? nameIn(openKey.value) : null,
  )

  function forget(key: string): void {
    unsaved.value = Object.fromEntries(Object.entries(unsaved.value).filter(([other]) => other !== key))
  }

  async function open(key: DraftKey): Promise<void> {
    const choice = ++choices
    const entry = { name: nameIn(key), shipped: key.startsWith('shipped/') }
    // Changes outlive an entry that has gone from the library.
    const orKeptChanges = (error: Error): Promise<null> =>
      key in unsaved.value ? Promise.resolve(null) : Promise.reject(error)
    const read = key.startsWith('new/') ? null : await call('procedures.read', entry).catch(orKeptChanges)
    if (choice !== choices) return
    saved.value = read
    if (openKey.value !== key) sitting.value++
    openKey.value = key
  }

  function add(draft: ProcedureContent): void {
    choices++
    const key: DraftKey = `new/${crypto.randomUUID()}`
    const name = draft.name.trim().slice(0, MAX_PROCEDURE_NAME_LENGTH) || 'untitled'
    unsaved.value = { ...unsaved.value, [key]: { ...draft, name } }
    saved.value = null
    sitting.value++
    openKey.value = key
  }

  function change(changes: Partial<ProcedureContent>): void {
    if (!content.value) return
    const changed = { ...content.value, ...changes }
    if (saved.value && isSame(changed, saved.value)) forget(openKey.value)
    else unsaved.value = { ...unsaved.value, [openKey.value]: changed }
  }

  /** With `asCopy`, the entry that it came from stays as it was. */
  async function save(name: string, asCopy = false): Promise<void> {
    const [key, sent] = [openKey.value, content.value]
    if (!key || !sent) return
    const kept = { ...sent, name: name.trim() }
    await call('procedures.save', { ...kept, replaces: asCopy ? null : ownName.value })
    // The operator may have typed on, or opened another, while the answer was on its way.
    const latest = unsaved.value[key] ?? sent
    const savedKey = keyOf({ name: kept.name, shipped: false })
    if (openKey.value === key) [saved.value, openKey.value] = [kept, savedKey]
    forget(key)
    if (!isSame(latest, kept))
      unsaved.value = { ...unsaved.value, [savedKey]: { ...latest, name: kept.name } }
  }

  /** Goes back to the library's version, or to nothing if there is none. */
  function discard(): void {
    forget(openKey.value)
    if (!saved.value) openKey.value = ''
  }

  async function remove(): Promise<void> {
    if (ownName.value !== null) await call('procedures.delete', { name: ownName.value })
    saved.value = null
    discard()
  }

  return {
    unsaved,
    openKey,
    sitting,
    saved,
    content,
    isUnsaved,
    ownName,
    open,
    add,
    change,
    save,
    discard,
    remove,
  }
})
