import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { ProcedureDraft, SaveRequest } from '@shared/api/methods/library'
import type { ProcedureContent } from '@shared/api/methods/procedures'
import { MAX_PROCEDURE_NAME_LENGTH, type LibraryEntry } from '@shared/api/procedures'
import { call, useTopic } from '../api/connection'
import { useKeptDrafts } from './kept-drafts'

/** The library entry that it came from, or a number of its own if it has never been saved. */
export type DraftKey = `${'shipped' | 'own' | 'new'}/${string}`

export const keyOf = ({ name, shipped }: Pick<LibraryEntry, 'name' | 'shipped'>): DraftKey =>
  `${shipped ? 'shipped' : 'own'}/${name}`
const nameIn = (key: DraftKey): string => key.slice(key.indexOf('/') + 1)
const isSame = (a: ProcedureContent, b: ProcedureContent): boolean =>
  a.text === b.text && JSON.stringify(a.files) === JSON.stringify(b.files)

/** What the editor holds. Every unsaved change is kept as a draft, so none is lost to a reload or a restart. */
export const useDrafts = defineStore('procedure-drafts', () => {
  const { all: unsaved, put, loaded } = useKeptDrafts()
  const folder = useTopic('dataFolder')
  const openKey = useLocalStorage<DraftKey | ''>('procedures.v1.open', '', {
    flush: 'sync',
    listenToStorageChanges: false,
  })
  /** The open one as the library has it. */
  const saved = shallowRef<ProcedureDraft | null>(null)
  /** Changes when another is opened, but not when this one is saved, so that its undo history lasts. */
  const sitting = ref(0)
  /** Counts the operator's choices, so that a slow answer cannot replace a later one. */
  let choices = 0

  const draft = computed(() => unsaved.value[openKey.value] ?? saved.value)
  const content = computed((): ProcedureContent | null => {
    return draft.value && { name: draft.value.name, text: draft.value.text, files: draft.value.files }
  })
  const isUnsaved = computed(() => openKey.value in unsaved.value)
  const ownName = computed(() =>
    openKey.value && openKey.value.startsWith('own/') ? nameIn(openKey.value) : null,
  )

  const forget = (key: string): void => put(key, null)

  function fetchSaved(key: DraftKey): Promise<ProcedureDraft | null> | null {
    const name = nameIn(key)
    if (key.startsWith('own/')) return call('library.openProcedure', { name })
    return key.startsWith('new/') ? null : call('procedures.read', { name, shipped: true })
  }

  /** Takes up another program's change. A draft keeps the revision that it began from, so its save will ask. */
  async function follow(): Promise<void> {
    const [key, before] = [openKey.value, saved.value]
    if (!key || ownName.value === null) return
    const read = await fetchSaved(key)?.catch(() => undefined)
    if (read !== undefined && key === openKey.value && before === saved.value) saved.value = read
  }
  watch(() => folder.value?.revisions.procedures, follow)

  async function open(key: DraftKey): Promise<void> {
    const choice = ++choices
    await loaded
    // Changes outlive an entry that can no longer be read.
    const orKeptChanges = (error: Error): Promise<null> =>
      key in unsaved.value ? Promise.resolve(null) : Promise.reject(error)
    const read = (await fetchSaved(key)?.catch(orKeptChanges)) ?? null
    if (choice !== choices) return
    saved.value = read
    if (openKey.value !== key) sitting.value++
    openKey.value = key
  }

  function add(added: ProcedureContent): void {
    choices++
    const key: DraftKey = `new/${crypto.randomUUID()}`
    const name = added.name.trim().slice(0, MAX_PROCEDURE_NAME_LENGTH) || 'untitled'
    put(key, { ...added, name })
    saved.value = null
    sitting.value++
    openKey.value = key
  }

  function change(changes: Partial<ProcedureContent>): void {
    if (!draft.value) return
    const changed = { ...draft.value, ...changes }
    if (saved.value && isSame(changed, saved.value)) forget(openKey.value)
    else put(openKey.value, changed)
  }

  /** With `asCopy`, the entry that it came from stays as it was. Gives false if its file has changed unseen. */
  async function save(
    name: string,
    asCopy = false,
    ifChanged: SaveRequest['ifChanged'] = 'ask',
  ): Promise<boolean> {
    const [key, sent] = [openKey.value, content.value]
    if (!key || !sent) return true
    const revision = asCopy ? null : (draft.value?.revision ?? '')
    const kept = await call('library.saveProcedure', { ...sent, name, revision, ifChanged })
    if (!kept) return false
    // The operator may have typed on, or opened another, while the answer was on its way.
    const latest = unsaved.value[key] ?? sent
    const savedKey = keyOf({ name: kept.name, shipped: false })
    if (openKey.value === key) [saved.value, openKey.value] = [kept, savedKey]
    forget(key)
    if (!isSame(latest, kept)) put(savedKey, { ...kept, text: latest.text, files: latest.files })
    return true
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
