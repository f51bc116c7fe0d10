<script setup lang="ts">
/** A preview in full, beside the beam with its ghost: for a dialog, which hides the screen's own beam. */
import type { Preview } from '@shared/records/prediction'
import BeamDiagram from '../operate/BeamDiagram.vue'
import PreviewSummary from './PreviewSummary.vue'

defineProps<{ preview: Preview }>()
</script>

<template>
  <div class="predicted">
    <div class="stack grow"><slot /><PreviewSummary :preview="preview" /></div>
    <div v-if="preview.prediction" class="diagram"><BeamDiagram /></div>
  </div>
</template>

<style scoped>
.predicted {
  display: flex;
  gap: 1rem;
}
.diagram {
  flex: none;
  width: 15rem;
  height: 15rem;
}
</style>
