<script setup lang="ts">
/** Asks before the start: where to run a procedure for another scenario, and then about all its hazards at once. */
import { computed } from 'vue'
import ModalDialog from '../common/ModalDialog.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import type { OpenQuestion } from './store'

const { question } = defineProps<{ question: OpenQuestion }>()
const clock = useClock()
const hazards = computed(() => [...question.hazards].sort((a, b) => a.line - b.line))
</script>

<template>
  <ModalDialog :title="`Run ${question.name}?`" :width-rem="44" @close="question.answer(null)">
    <p v-if="question.otherScenario">
      It was written for the <b>{{ question.otherScenario }}</b> scenario, and this rehearsal is
      <b>{{ clock.scenario?.name }}</b>. Running it there starts a new rehearsal; this one stays in the
      archive.
    </p>
    <template v-else>
      <p>
        These steps are hazardous, judged from the present telemetry and the commands before them. It will not
        stop to ask again.
      </p>
      <ul class="stack" aria-label="Hazards" tabindex="0">
        <li v-for="{ key, line, text, consequence, count } in hazards" :key="key">
          <p class="row">
            <span class="muted line">Line {{ line }}</span>
            <code class="truncate" :title="text">{{ text }}</code>
            <span v-if="count > 1" class="muted line">and {{ count - 1 }} more</span>
          </p>
          <StatusMark level="serious">{{ consequence }}</StatusMark>
        </li>
      </ul>
    </template>
    <template #actions>
      <button type="button" autofocus @click="question.answer(null)">Cancel</button>
      <template v-if="question.otherScenario">
        <button type="button" @click="question.answer({ where: 'here' })">Run here</button>
        <button type="button" class="primary" @click="question.answer({ where: 'scenario' })">
          Run in {{ question.otherScenario }}
        </button>
      </template>
      <button v-else type="button" class="danger" @click="question.answer({})">Approve and run</button>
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
