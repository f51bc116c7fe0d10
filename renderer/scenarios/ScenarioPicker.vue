<script setup lang="ts">
import { computed, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { TrajectorySummary } from '@shared/api/exchange'
import { number } from '@shared/dictionary/fields'
import { parseValue } from '@shared/dictionary/values'
import { attempt, InputError, locating } from '@shared/input/errors'
import { LINK_KINDS, type LinkKind } from '@shared/physics/link'
import { STATION_NAMES, type StationName } from '@shared/physics/link-budget'
import { DEFAULT_SCENARIO, MAX_NAME_LENGTH, MAX_SEED, type Scenario } from '@shared/records/scenario'
import { formatIso, parseTime } from '@shared/time/utc'
import { call } from '../api/connection'
import { chooseFiles } from '../common/files'
import ModalDialog from '../common/ModalDialog.vue'
import SegmentedControl from '../common/SegmentedControl.vue'
import TrajectoryField from '../exchange/TrajectoryField.vue'
import { useLeaving } from '../rehearsals/leaving'
import { readTracks, tracksForm } from '../pass/tracks-form'
import TracksField from '../pass/TracksField.vue'
import { useClock } from '../shell/clock'
import MissionTimeline from './MissionTimeline.vue'
import OwnScenarios from './OwnScenarios.vue'
import ScenarioCards from './ScenarioCards.vue'
import { readScenario, type PickerRequest } from './store'

const LINK_NOTES: Record<LinkKind, string> = {
  hardline: 'Telemetry always comes, and the network analyser is attached.',
  instant: 'Telemetry comes only in lock, with no delay.',
  real: 'Telemetry comes only in lock, after the light time; commands go up at 500 bit/s.',
}
const SEED = number('u32', 'Seed for all noise', { max: MAX_SEED })

const { request } = defineProps<{ request: PickerRequest }>()
const emit = defineEmits<{ close: [] }>()
const clock = useClock()

const shipped = shallowRef<Scenario[]>([])
const own = shallowRef<Scenario | null>(null)
const chosen = shallowRef<Scenario>()
const trajectory = shallowRef<TrajectorySummary | null>(null)
const form = ref({ start: '', link: 'instant' as LinkKind, station: '34M' as StationName, seed: '' })
const tracks = ref(tracksForm())
const problem = shallowRef<InputError | null>(null)
const isStarting = ref(false)
/** While a file is being read, a start would fly the path from before it. */
const trajectoryField = useTemplateRef('trajectoryField')
const problemId = useId()

function choose(scenario: Scenario): void {
  const { startS, link, station, seed } = (chosen.value = scenario)
  form.value = {
    start: formatIso(trajectory.value?.suggestedStartS ?? startS),
    link,
    station,
    seed: String(seed),
  }
  tracks.value = tracksForm(scenario.tracks)
}

function fly(path: TrajectorySummary | null): void {
  trajectory.value = path
  if (chosen.value) form.value.start = formatIso(path?.suggestedStartS ?? chosen.value.startS)
}

async function showingProblems(work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    problem.value = error
  }
}

const chooseFile = (): Promise<void> =>
  showingProblems(async () => {
    const [file] = await chooseFiles('.yaml,.yml')
    if (file) choose((own.value = await readScenario(file)))
  })

// The picker offers what a scenario file would get by default.
function chooseTracks(): void {
  if (tracks.value.choice !== 'none' && chosen.value?.tracks === undefined) form.value.link = 'real'
}

watch(() => tracks.value.choice, chooseTracks)
watch([form, tracks], () => (problem.value = null), { deep: true, flush: 'sync' })
watch(
  () => request,
  async ({ scenario, shippedName, trajectory: path }) => {
    shipped.value = await call('scenarios.list')
    const named = (name?: string): Scenario | undefined => shipped.value.find((one) => one.name === name)
    const first = scenario ?? named(shippedName ?? clock.scenario?.name) ?? named(DEFAULT_SCENARIO)
    own.value = scenario ?? own.value
    trajectory.value = path ?? null
    if (first) choose(first)
  },
  { immediate: true },
)

const readStartS = (): number => locating({ field: 'start' }, () => Math.floor(parseTime(form.value.start)))
const startS = computed(() => attempt(readStartS).value)

function asSet(base: Scenario): Scenario {
  const { link, station } = form.value
  const seed = Number(parseValue('seed', SEED, form.value.seed))
  const scenario = { ...base, startS: readStartS(), link, station, seed, tracks: readTracks(tracks.value) }
  return scenario.tracks ? scenario : { ...scenario, weather: undefined, scienceBps: undefined }
}

const saveAs = (name: string): Promise<void> =>
  showingProblems(async () => {
    if (!chosen.value) return
    const description = readStartS() === chosen.value.startS ? chosen.value.description : ''
    const scenario = { ...asSet(chosen.value), name, description }
    await call('library.saveScenario', scenario)
    choose((own.value = scenario))
  })

async function start(atS?: number): Promise<void> {
  const base = chosen.value
  if (!base || isStarting.value || trajectoryField.value?.isBusy) return
  if (atS !== undefined) form.value.start = formatIso(atS)
  isStarting.value = true
  await showingProblems(async () => {
    const scenario = asSet(base)
    // A scenario's name and description are about its own date and path.
    if (trajectory.value || scenario.startS !== base.startS) {
      const name = trajectory.value?.name.slice(0, MAX_NAME_LENGTH) ?? formatIso(scenario.startS).slice(0, 10)
      Object.assign(scenario, { name, description: '' })
    }
    if (!(await useLeaving().confirm())) return
    await call('scenarios.start', { scenario, trajectoryId: trajectory.value?.id })
    emit('close')
  }).finally(() => (isStarting.value = false))
}

const invalid = (field: string): object =>
  problem.value?.place.field === field ? { 'aria-invalid': true, 'aria-describedby': problemId } : {}
</script>

<template>
  <ModalDialog title="New rehearsal" :width-rem="76" @close="emit('close')">
    <ScenarioCards :scenarios="own ? [...shipped, own] : shipped" :chosen="chosen" @choose="choose" />
    <OwnScenarios :chosen="chosen" @choose="choose((own = $event))" @save="saveAs" />
    <form id="new-rehearsal" class="settings" novalidate @submit.prevent="start()">
      <label>
        <span class="muted small">Start (UTC)</span>
        <input v-model="form.start" class="mono" size="21" autocomplete="off" v-bind="invalid('start')" />
      </label>
      <div v-if="tracks.choice === 'none'">
        <span class="muted small" aria-hidden="true">Station</span>
        <SegmentedControl
          v-model="form.station"
          label="Station"
          :options="STATION_NAMES"
          :names="{ '34M': '34 m', '70M': '70 m' }"
        />
      </div>
      <label>
        <span class="muted small">Seed</span>
        <input v-model="form.seed" class="mono" size="10" autocomplete="off" v-bind="invalid('seed')" />
      </label>
      <div>
        <span class="muted small" aria-hidden="true">Link</span>
        <SegmentedControl v-model="form.link" label="Link" :options="LINK_KINDS" />
      </div>
      <p class="muted small grow">{{ LINK_NOTES[form.link] }}</p>
    </form>
    <TracksField v-model="tracks" :start-s="startS" :trajectory-id="trajectory?.id" />
    <p v-if="problem" :id="problemId" class="error" role="alert">{{ problem.message }}</p>
    <TrajectoryField ref="trajectoryField" :model-value="trajectory" @update:model-value="fly" />
    <MissionTimeline :station="form.station" :trajectory="trajectory" :start-s="startS" @start="start" />
    <template #actions>
      <button type="button" @click="chooseFile">Scenario file…</button>
      <span class="muted small grow">The present rehearsal stays in the archive.</span>
      <button type="button" @click="emit('close')">Cancel</button>
      <button
        type="submit"
        form="new-rehearsal"
        class="primary"
        :disabled="!chosen || trajectoryField?.isBusy"
      >
        Start rehearsal
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.settings {
  display: flex;
  align-items: end;
  gap: 1rem;
}
.settings > :is(label, div) {
  display: grid;
  gap: 0.1rem;
}
.settings p {
  display: flex;
  align-items: center;
  min-height: var(--control-height);
  line-height: 1.1;
}
.error {
  overflow-wrap: anywhere;
}
</style>
