<script setup lang="ts">
import PlanRows from './PlanRows.vue'
import ReviewPanel from './ReviewPanel.vue'
import { openPlanSession } from './session'
import PlanTimeline from './timeline/PlanTimeline.vue'

openPlanSession()
</script>

<template>
  <div class="frame">
    <div class="plan">
      <PlanTimeline class="across" />
      <PlanRows />
      <ReviewPanel />
    </div>
  </div>
</template>

<style scoped>
.frame {
  overflow: auto;
  width: 100%;
  height: 100%;
  container-type: inline-size;
}
.plan {
  display: grid;
  grid-template: minmax(min-content, 2fr) minmax(12rem, 3fr) / minmax(0, 1fr) clamp(19rem, 26%, 30rem);
  gap: var(--gap);
  height: 100%;
}
.across {
  grid-column: 1 / -1;
}
@container (max-width: 62rem) {
  .plan {
    grid-template: min-content minmax(14rem, 1fr) minmax(12rem, auto) / minmax(0, 1fr);
  }
}
</style>
