<script setup lang="ts">
/** Asks once, before the start: about every hazard, and about a SCENARIO that is not this rehearsal's. */
import { computed } from 'vue'
import ModalDialog from '../common/ModalDialog.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import type { OpenQuestion } from './store'

const { question } = defineProps<{ question: OpenQuestion }>()
const clock = useClock()
const isHazardous = computed(() => question.hazards.length > 0)
const act = computed(() => (isHazardous.value ? 'Approve and run' : 'Run'))
</script>

<template>
  <ModalDialog :title="`Run ${question.name}?`" :width-rem="44" @close="question.answer(null)">
    <p v-if="question.otherScenario">
      It was written for the <b>{{ question.otherScenario }}</b> scenario, and this rehearsal is
      <b>{{ clock.scenario?.name }}</b>. Running it there starts a new rehearsal; this one stays in the
      archive.
    </p>
    <template v-if="isHazardous">
      <p>
        These steps are hazardous, judged from the present telemetry and the commands before them. It will not
        stop to ask again.
      </p>
      <ul class="stack" aria-label="Hazards">
        <li v-for="{ key, line, text, consequence, count } in question.hazards" :key="key">
          <p class="row">
            <span class="muted line">Line {{ line }}</span>
            <code class="truncate" :title="text">{{ text }}</code>
            <span v-if="count > 1" class="muted line">and {{ count - 1 }} more</span>
          </p>
          <StatusMark level="caution">{{ consequence }}</StatusMark>
        </li>
      </ul>
    </template>
    <template #actions>
      <button type="button" autofocus @click="question.answer(null)">Cancel</button>
      <button type="button" :class="{ danger: isHazardous }" @click="question.answer({ where: 'here' })">
        {{ act }}{{ question.otherScenario ? ' here' : '' }}
      </button>
      <button
        v-if="question.otherScenario"
        type="button"
        :class="isHazardous ? 'danger' : 'primary'"
        @click="question.answer({ where: 'scenario' })"
      >
        {{ act }} in {{ question.otherScenario }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  flex: none;
  padding: 0;
  list-style: none;
}
li {
  padding: 0.4rem 0.7rem;
  border-radius: var(--radius);
  background: var(--raised);
}
.line {
  flex: none;
}
</style>
