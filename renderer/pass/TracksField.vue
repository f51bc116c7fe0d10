<script setup lang="ts">
/** A new rehearsal's tracks: none, a pattern, or a list that is booked from the dishes' view periods. */
import { X } from '@lucide/vue'
import { computedAsync } from '@vueuse/core'
import { computed } from 'vue'
import type { DishSpan } from '@shared/api/passes'
import { DSS_NUMBERS, type Dss } from '@shared/records/pass'
import { formatClock, formatIso, formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import SegmentedControl from '../common/SegmentedControl.vue'
import { TRACK_CHOICES, type TracksForm } from './tracks-form'

const NAMES = { none: 'None', daily: 'Daily', continuous: 'Continuous', list: 'Chosen' }
const NOTES = {
  none: "One station stands at Earth's centre, and always listens.",
  daily: 'Eight hours a day at DSS-25, about its highest elevation.',
  continuous: 'DSS-25, 34 and 54, whenever they see the spacecraft.',
}

const { startS, trajectoryId } = defineProps<{
  startS: number | undefined
  trajectoryId: string | undefined
}>()
const form = defineModel<TracksForm>({ required: true })

const views = computedAsync<DishSpan[]>(
  () =>
    startS === undefined || form.value.choice !== 'list'
      ? []
      : // A start that cannot be flown is refused, with its reason, when the rehearsal is started.
        call('passes.views', { startS, trajectoryId }).catch(() => []),
  [],
)
const offered = computed(() => [...views.value].sort((one, other) => one.fromS - other.fromS))

function book({ target }: Event): void {
  const select = target as HTMLSelectElement
  const view = offered.value[select.selectedIndex - 1]
  if (view) form.value.rows.push({ dss: view.dss, from: formatIso(view.fromS), to: formatIso(view.toS) })
  select.selectedIndex = 0
}
const dishName = (dss: Dss): string => `DSS-${dss}`
</script>

<template>
  <div class="tracks" role="group" aria-label="Tracks of the Deep Space Network">
    <span class="muted small" aria-hidden="true">Tracks</span>
    <SegmentedControl v-model="form.choice" label="Tracks" :options="TRACK_CHOICES" :names="NAMES" />
    <span v-if="form.choice !== 'list'" class="muted small">{{ NOTES[form.choice] }}</span>
    <template v-else>
      <select aria-label="Book a view period" @change="book">
        <option>Book a view period…</option>
        <option v-for="{ dss, fromS, toS } in offered" :key="`${dss} ${fromS}`">
          {{ dishName(dss) }}, {{ formatUtc(fromS) }} to {{ formatClock(toS) }}
        </option>
      </select>
      <ul>
        <li v-for="(row, at) in form.rows" :key="at" class="row">
          <select v-model="row.dss" :aria-label="`Dish of track ${at + 1}`">
            <option v-for="dss in DSS_NUMBERS" :key="dss" :value="dss">{{ dishName(dss) }}</option>
          </select>
          <input
            v-model="row.from"
            class="mono"
            size="20"
            autocomplete="off"
            :aria-label="`Start of track ${at + 1}`"
          />
          <input
            v-model="row.to"
            class="mono"
            size="20"
            autocomplete="off"
            :aria-label="`End of track ${at + 1}`"
          />
          <button
            type="button"
            class="icon"
            :aria-label="`Remove track ${at + 1}`"
            @click="form.rows.splice(at, 1)"
          >
            <X />
          </button>
        </li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
.tracks,
ul {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.3rem var(--gap);
}
ul {
  flex-basis: 100%;
  column-gap: 1.2rem;
  overflow: auto;
  max-height: 7rem;
  padding: 0;
}
li {
  gap: 0.3rem;
}
</style>
