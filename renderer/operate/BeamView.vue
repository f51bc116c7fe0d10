<script setup lang="ts">
import { useGhost } from '../commanding/ghost'
import ParameterValue from '../telemetry/ParameterValue.vue'
import ReadingTile from '../telemetry/ReadingTile.vue'
import BeamDiagram from './BeamDiagram.vue'
import RfPath from './RfPath.vue'
import WordEchoes from './WordEchoes.vue'

const predicted = useGhost()
</script>

<template>
  <div class="beam grow">
    <div class="diagram">
      <BeamDiagram />
      <span v-if="predicted.picture" class="key small">Predicted</span>
    </div>
    <div class="readings">
      <ReadingTile label="Signal"><ParameterValue class="signal" name="DSN_RX_POWER" hide-age /></ReadingTile>
      <ReadingTile label="Margin" name="DSN_MARGIN" />
      <ReadingTile label="Earth azimuth" name="GNC_EARTH_AZ" />
      <ReadingTile label="Earth elevation" name="GNC_EARTH_EL" />
      <ReadingTile label="Scan angle" name="PAC_SCAN_ANGLE" />
      <ReadingTile label="Sun-probe-Earth" name="GNC_SPE" />
    </div>
  </div>
  <section class="path" aria-label="RF path">
    <RfPath />
    <WordEchoes />
  </section>
</template>

<style scoped>
.beam {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(8.6rem, max-content);
  gap: var(--gap);
  /* In a short panel it scrolls, and its readings do not run over the RF path. */
  min-height: 19rem;
  padding: 0.3rem 0.7rem 0;
}
.diagram {
  position: relative;
}
.key {
  position: absolute;
  top: 0;
  left: 0;
  color: var(--ghost);
}
.key::before {
  content: '';
  display: inline-block;
  width: 1.2rem;
  margin-right: 0.4em;
  border-top: 2px dashed;
  vertical-align: middle;
}
.readings {
  display: grid;
  align-content: center;
  gap: clamp(0.2rem, 1.1vh, 1rem);
}
.signal {
  font-size: 1.3rem;
  font-weight: 600;
}
.path {
  display: grid;
  gap: 0.3rem;
  padding: 0.5rem 0.7rem 0.6rem;
  border-top: 1px solid var(--line);
}
</style>
