<script setup lang="ts">
import { BookA, Compass, FolderOpen, Play, Trash2 } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import type { DrillListing } from '@shared/api/drills'
import { MAX_SEED } from '@shared/records/scenario'
import { call, useTopic } from '../api/connection'
import { chooseFiles, readFile, toFileContent } from '../common/files'
import PanelCard from '../common/PanelCard.vue'
import StatusMark from '../common/StatusMark.vue'
import { useGuide } from '../guide/store'
import FolderButton from '../library/FolderButton.vue'
import ProseText from './ProseText.vue'
import { useDrills } from './store'

const MAX_FILE_BYTES = 1e6

const drills = useDrills()
const guide = useGuide()
const listings = shallowRef<DrillListing[]>([])
const chosen = computed(() => listings.value.find(({ id }) => id === drills.chosenId) ?? listings.value[0])
const isSeedValid = computed(
  () => Number.isInteger(drills.seed) && drills.seed >= 0 && drills.seed <= MAX_SEED,
)

async function refresh(): Promise<void> {
  listings.value = await call('drills.list', { seed: isSeedValid.value ? drills.seed : 1 })
}
const folder = useTopic('dataFolder')
watch([() => drills.seed, () => folder.value?.revisions.drills], refresh, { immediate: true })

async function openFiles(): Promise<void> {
  const picked = await chooseFiles('.yaml,.yml,.proc,.csv,.bin', true)
  if (picked.length === 0) return
  const files = await Promise.all(
    picked.map(async (file) => toFileContent(await readFile(file, MAX_FILE_BYTES))),
  )
  drills.chosenId = await call('drills.open', { files })
  await refresh()
}

async function remove(id: string): Promise<void> {
  await call('drills.remove', { id })
  await refresh()
}
</script>

<template>
  <div class="library">
    <div class="stack">
      <PanelCard title="New here?" class="first">
        <div class="row">
          <button type="button" class="grow" @click="guide.begin"><Compass /> Guided pass</button>
          <button type="button" class="grow" @click="guide.openGlossary"><BookA /> Glossary</button>
        </div>
      </PanelCard>
      <PanelCard title="Drills" class="grow" flush>
        <template #actions>
          <button type="button" title="Choose the .yaml file together with its .proc" @click="openFiles">
            <FolderOpen /> Open a drill…
          </button>
          <FolderButton shelf="drills" />
        </template>
        <ol>
          <li v-for="(listing, at) in listings" :key="listing.id">
            <button
              type="button"
              class="quiet"
              :aria-pressed="listing === chosen"
              @click="drills.chosenId = listing.id"
            >
              <span class="place muted figures">{{ at + 1 }}</span>
              <span class="grow truncate">{{ listing.title }}</span>
              <span v-if="listing.isOwn" class="small muted">yours</span>
              <StatusMark v-if="listing.problem" level="caution" class="small muted">unreadable</StatusMark>
              <StatusMark v-else-if="listing.isPassed" level="normal" class="small muted">passed</StatusMark>
            </button>
          </li>
        </ol>
      </PanelCard>
    </div>
    <PanelCard v-if="chosen" title="Briefing">
      <template #actions>
        <button v-if="drills.drill" type="button" @click="drills.showDebrief">Last debrief</button>
        <button v-if="chosen.isOwn" type="button" @click="remove(chosen.id)"><Trash2 /> Delete</button>
      </template>
      <article class="stack" tabindex="0">
        <h3>{{ chosen.title }}</h3>
        <p v-if="chosen.problem" class="error">{{ chosen.problem }}</p>
        <ProseText :text="chosen.briefing" />
        <h4 v-if="!chosen.problem" class="muted">Objectives</h4>
        <ul>
          <li v-for="(text, at) in chosen.objectives" :key="at">{{ text }}</li>
        </ul>
      </article>
      <form class="row" @submit.prevent="drills.start(chosen.id, drills.seed)">
        <button type="submit" class="primary" :disabled="!isSeedValid || chosen.problem !== null">
          <Play /> Start drill
        </button>
        <label class="row" title="The same seed gives the same faults at the same times">
          Seed
          <input
            v-model.number="drills.seed"
            type="number"
            min="0"
            :max="MAX_SEED"
            :aria-invalid="!isSeedValid"
          />
        </label>
        <span v-if="!isSeedValid" class="error">A seed is a whole number from 0 to {{ MAX_SEED }}.</span>
        <span v-else-if="!chosen.problem" class="muted small">
          Up to {{ Math.ceil(chosen.durationS / 60) }} simulated minutes, in a new rehearsal. The present one
          stays in the archive.
        </span>
      </form>
    </PanelCard>
  </div>
</template>

<style scoped>
.library {
  display: grid;
  grid-template: minmax(0, 1fr) / 25rem minmax(0, 1fr);
  gap: var(--gap);
}
.first {
  flex: none;
}
ol {
  overflow: auto;
  padding: 0 0.4rem 0.4rem;
  list-style: none;
}
ol button {
  gap: 0.7rem;
  width: 100%;
  height: 2.6rem;
  text-align: left;
}
ol button[aria-pressed='true'] {
  background: var(--accent-soft);
}
.place {
  min-width: 2ch;
  text-align: right;
}
article {
  overflow: auto;
  font-size: 1.08rem;
  line-height: 1.5;
}
article > :deep(*) {
  max-width: 46rem;
}
h3 {
  font-size: 1.5rem;
}
h4 {
  margin: 0.5rem 0 0;
}
ul {
  padding-left: 1.6rem;
}
form {
  margin-top: 0.8rem;
}
label {
  flex: none;
}
input {
  width: 7rem;
}
</style>
