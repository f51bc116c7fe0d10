<script setup lang="ts">
import { Plus, Trash2, Undo2 } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { call } from '../api/connection'
import { useCommanding } from '../commanding/store'
import { sentence } from '../commanding/wording'
import { withKeys } from '../common/keys'
import PanelCard from '../common/PanelCard.vue'
import { useClock } from '../shell/clock'
import DraftRow from './DraftRow.vue'
import { usePlanning } from './mode'
import PlanFiles from './PlanFiles.vue'
import ReleasedRows from './ReleasedRows.vue'
import { usePlanSession } from './session'
import { formatNear } from './times'

const clock = useClock()
const planning = usePlanning()
const commanding = useCommanding()
const session = usePlanSession()
const list = useTemplateRef('list')
const problem = ref<string | null>(null)

/** A time on another day needs room for its date. */
const hasDates = computed(() => {
  const { times = {}, timeline } = session.review ?? {}
  const given = [...session.rows, ...(session.plan?.release?.rows ?? [])].map(
    (row) => row.sendS ?? row.storedS,
  )
  const all = [...given, ...Object.values(times).map(({ endS }) => endS)]
  return all.some((timeS) => timeS !== null && formatNear(timeS, timeline?.nowS ?? 0).includes(' '))
})

function startAdding(): void {
  planning.toggle()
  if (planning.isOn) commanding.editLine()
}

watch(
  () => session.chosenId,
  (id) => list.value?.querySelector(`[data-row="${id}"]`)?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <PanelCard title="Rows" flush>
    <template #actions>
      <fieldset class="row" :disabled="!clock.canCommand" aria-label="Plan actions">
        <button
          type="button"
          :aria-pressed="planning.isOn"
          :title="withKeys('Add to the plan instead of sending (Alt+Q)')"
          @click="startAdding"
        >
          <Plus /> Add rows
        </button>
        <PlanFiles />
        <button
          type="button"
          class="icon"
          aria-label="Undo"
          title="Undo the last change"
          :disabled="!session.plan?.canUndo"
          @click="call('plan.undo')"
        >
          <Undo2 />
        </button>
        <button
          type="button"
          class="icon"
          aria-label="Remove all rows"
          title="Remove all rows"
          :disabled="session.rows.length === 0"
          @click="call('plan.remove', { ids: session.rows.map(({ id }) => id) })"
        >
          <Trash2 />
        </button>
      </fieldset>
    </template>
    <p v-if="session.plan?.problem ?? problem" class="error says" role="alert">
      {{ session.plan?.problem ?? sentence(problem ?? '') }}
    </p>
    <div
      v-if="session.rows.length > 0 || session.plan?.release"
      ref="list"
      class="list grow"
      tabindex="0"
      role="group"
      aria-label="Row list"
    >
      <fieldset :disabled="!clock.canCommand" aria-label="Rows of the plan">
        <table class="data" :class="{ dated: hasDates }">
          <thead>
            <tr>
              <th colspan="2" class="lead">Row</th>
              <th class="inset">Step</th>
              <th class="time inset" title="When it leaves the station">Leaves</th>
              <th class="time inset" title="When it runs, in spacecraft time">On board</th>
              <th class="time inset" title="When its effect reaches the station">Heard</th>
              <th class="tick" title="Send it early, to wait on board for its time">Store</th>
              <th class="tick" title="Hold the next row until this one is answered">Wait</th>
              <th class="acts"><span class="visually-hidden">Actions</span></th>
            </tr>
          </thead>
          <tbody aria-label="Planned">
            <DraftRow
              v-for="(row, at) in session.rows"
              :key="row.id"
              :row="row"
              :at="at"
              @problem="problem = $event"
            />
          </tbody>
          <ReleasedRows v-if="session.plan?.release" :release="session.plan.release" />
        </table>
      </fieldset>
    </div>
    <p v-else class="empty">
      The plan is empty. Choose Add rows, and then use any panel, form, upload or the command line.<br />
      Nothing is sent until you release it.
    </p>
  </PanelCard>
</template>

<style scoped>
.says {
  padding: 0 0.7rem;
}
.list {
  --control-height: 1.7rem;
  position: relative;
  overflow: auto;
  scroll-padding-top: 2rem;
}
table {
  min-width: 46rem;
  table-layout: fixed;
}
table.data :deep(:is(th, td)) {
  padding: 0.05rem 0.15rem;
}
table.data thead th {
  z-index: 1;
}
table.data thead .inset,
table.data thead .lead,
table.data :deep(.heard) {
  padding-left: 0.75rem;
}
.lead {
  width: 3.4rem;
}
.time {
  width: 6.2rem;
}
.dated .time {
  width: 11rem;
}
table.data thead .tick {
  width: 3rem;
  text-align: center;
}
.acts {
  width: 5.8rem;
}
</style>
