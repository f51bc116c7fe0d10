<script setup lang="ts">
/** Named tables with notes, kept between starts. */
import { Trash2 } from '@lucide/vue'
import { ref, watch } from 'vue'
import type { ShelvedVersion } from '@shared/api/methods/tables'
import { MAX_NAME_LENGTH, MAX_NOTES_LENGTH } from '@shared/api/tables'
import { messageOf } from '@shared/input/errors'
import { ARRAYS } from '@shared/dictionary/hardware'
import { LAUNCH_TABLES, launchTableName } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { formatWord } from '@shared/text/numbers'
import { formatUtc } from '@shared/time/utc'
import { call, useTopic } from '../api/connection'
import FolderButton from '../library/FolderButton.vue'
import ReadingAccount from './ReadingAccount.vue'
import { useWorkbench } from './workbench'

const workbench = useWorkbench()
const library = useTopic('tableVersions')
const name = ref('')
const notes = ref('')
const problem = ref<string | null>(null)
const calibrations = useTopic('calibrations')
watch(name, () => (problem.value = null))

async function save(): Promise<void> {
  const chosen = name.value.trim() || workbench.draft.name
  try {
    await call('tables.saveVersion', {
      ...workbench.draft,
      array: workbench.array,
      name: chosen,
      notes: notes.value,
    })
  } catch (error) {
    problem.value = messageOf(error)
    return
  }
  if (chosen !== workbench.draft.name) workbench.change({ name: chosen })
  name.value = notes.value = ''
}

function open({ array, hasArray, name, words, calibration }: ShelvedVersion): Promise<void> {
  return workbench.open(hasArray ? array : workbench.array, { name, words, calibration })
}

async function saveCalibration(): Promise<void> {
  const { array, calibration, draft } = workbench
  const chosen = name.value.trim() || (draft.calibration?.name ?? `${array} calibration`)
  await call('library.saveCalibration', { array, name: chosen, sticks: calibration[array] }).then(
    () => (name.value = ''),
    (error: unknown) => (problem.value = messageOf(error)),
  )
}
</script>

<template>
  <form class="row" @submit.prevent="save">
    <input
      v-model="name"
      class="name"
      aria-label="Version name"
      :placeholder="workbench.draft.name"
      :maxlength="MAX_NAME_LENGTH"
      :aria-invalid="problem !== null"
    />
    <input
      v-model="notes"
      class="grow"
      aria-label="Notes"
      placeholder="Notes: what changed, and why"
      :maxlength="MAX_NOTES_LENGTH"
    />
    <button type="submit">Save version</button>
    <button type="button" title="Saves the calibration alone, under that name" @click="saveCalibration">
      Keep calibration
    </button>
    <FolderButton shelf="tables" />
  </form>
  <p v-if="problem ?? library?.problem" class="error" role="alert">{{ problem ?? library?.problem }}</p>
  <div class="grow rows">
    <table class="data" aria-label="Versions">
      <thead>
        <tr>
          <th>Version</th>
          <th>Array</th>
          <th>CRC</th>
          <th>Saved (UTC)</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="version in library?.versions" :key="version.id">
          <td class="words">
            {{ version.name }}
            <p class="small muted">{{ version.notes }}</p>
            <ReadingAccount :account="version.account" />
          </td>
          <td>{{ version.hasArray ? version.array : '–' }}</td>
          <td class="mono">{{ formatWord(tableCrc(version.words)) }}</td>
          <td>
            <time>{{ formatUtc(version.savedS) }}</time>
          </td>
          <td>
            <div class="row">
              <button type="button" :aria-label="`Open ${version.name}`" @click="open(version)">Open</button>
              <button
                type="button"
                class="icon"
                :aria-label="`Delete ${version.name}`"
                @click="call('tables.deleteVersion', { id: version.id })"
              >
                <Trash2 />
              </button>
            </div>
          </td>
        </tr>
        <tr v-for="one in calibrations" :key="`${one.path} ${one.array}`">
          <td class="words">{{ one.name }}<ReadingAccount :account="one.account" /></td>
          <td>{{ one.array ?? '–' }}</td>
          <td class="muted">Calibration</td>
          <td>
            <time>{{ formatUtc(one.savedS) }}</time>
          </td>
          <td>
            <div class="row">
              <button
                type="button"
                :aria-label="`Open ${one.name} ${one.array ?? ''}`"
                @click="workbench.openCalibration(one.array ?? workbench.array, one.sticks, one.name)"
              >
                Open
              </button>
              <button
                type="button"
                class="icon"
                :aria-label="`Delete ${one.name}`"
                @click="call('library.deleteCalibration', { path: one.path })"
              >
                <Trash2 />
              </button>
            </div>
          </td>
        </tr>
        <tr v-for="array in ARRAYS" :key="array">
          <td class="words">{{ launchTableName(array) }}</td>
          <td>{{ array }}</td>
          <td class="mono">{{ formatWord(tableCrc(LAUNCH_TABLES[array])) }}</td>
          <td class="muted">Built in</td>
          <td>
            <button
              type="button"
              :aria-label="`Open ${launchTableName(array)}`"
              @click="workbench.open(array, { name: launchTableName(array), words: LAUNCH_TABLES[array] })"
            >
              Open
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
form {
  flex: none;
  padding-top: 0.3rem;
}
.error {
  flex: none;
  max-height: 4.5rem;
  overflow: auto;
  white-space: pre-line;
}
.name {
  width: 16rem;
}
.rows {
  --control-height: 1.6rem;
  position: relative;
  flex-basis: 0;
  overflow: auto;
}
th,
td {
  white-space: nowrap;
}
.words {
  width: 100%;
  overflow-wrap: anywhere;
  white-space: normal;
}
</style>
