<script setup lang="ts">
import { comparisons, describeOutcome, type Debrief } from '@shared/drills/debrief'
import { describeScore, isPassed, OBJECTIVE_STATES } from '@shared/drills/objective'
import StatusMark from '../common/StatusMark.vue'
import ProseText from './ProseText.vue'

defineProps<{ debrief: Debrief }>()
</script>

<template>
  <article class="stack" tabindex="0">
    <div>
      <h3>{{ debrief.title }}</h3>
      <StatusMark :level="isPassed(debrief.operator.objectives) ? 'normal' : 'caution'">
        {{ describeScore(debrief.operator.objectives) }}
        <span class="muted">Seed {{ debrief.seed }}, hints taken: {{ debrief.hintsTaken }}</span>
      </StatusMark>
    </div>
    <table class="data figures" aria-label="Objectives">
      <thead>
        <tr>
          <th scope="col">Objective</th>
          <th scope="col" class="number">You</th>
          <th scope="col" class="number">Model</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(own, at) in debrief.operator.objectives" :key="at">
          <td>
            {{ own.text }}
            <p v-if="own.reason" class="muted small">Not met: {{ own.reason }}.</p>
          </td>
          <td
            v-for="(objective, column) in [own, debrief.model.objectives[at] ?? own]"
            :key="column"
            class="number"
          >
            <StatusMark :level="OBJECTIVE_STATES[objective.state].level">
              {{ describeOutcome(objective, debrief.startS) }}
            </StatusMark>
          </td>
        </tr>
      </tbody>
    </table>
    <table class="data figures" aria-label="Against the model solution">
      <thead>
        <tr>
          <th scope="col">Measure</th>
          <th v-for="heading in ['You', 'Model', 'Difference']" :key="heading" scope="col" class="number">
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[measure, ...figures] in comparisons(debrief)" :key="measure">
          <td>{{ measure }}</td>
          <td v-for="(figure, at) in figures" :key="at" class="number">{{ figure }}</td>
        </tr>
      </tbody>
    </table>
    <ProseText :text="debrief.lesson" />
    <StatusMark v-if="debrief.solutionFailure" level="serious">
      The model solution failed: {{ debrief.solutionFailure }}
    </StatusMark>
    <details>
      <summary>Model solution</summary>
      <pre class="mono small">{{ debrief.solutionText }}</pre>
    </details>
  </article>
</template>

<style scoped>
article {
  overflow: auto;
}
h3 {
  font-size: 1.25rem;
}
table.data :is(th, td):first-child {
  padding-left: 0;
}
table.data thead th {
  position: static;
}
.number {
  white-space: nowrap;
}
summary {
  cursor: pointer;
}
pre {
  margin: 0.4rem 0 0;
  white-space: pre-wrap;
}
</style>
