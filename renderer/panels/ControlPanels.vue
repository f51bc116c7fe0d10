<script setup lang="ts">
import PanelCard from '../common/PanelCard.vue'
import ReadingTile from '../telemetry/ReadingTile.vue'
</script>

<template>
  <PanelCard title="Steering">
    <ReadingTile label="Mode" name="PAC_MODE" />
    <ReadingTile label="Index" name="PAC_INDEX" />
  </PanelCard>
</template>
