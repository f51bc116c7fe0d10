<script setup lang="ts">
/** A value under its label. Its panel shows a StaleBadge. */
import type { ParameterName } from '@shared/dictionary/telemetry'
import ParameterValue from './ParameterValue.vue'

defineProps<{ label: string; name?: ParameterName }>()
</script>

<template>
  <div class="tile" data-holds-value>
    <span class="muted small truncate">{{ label }}</span>
    <span class="reading"
      ><slot><ParameterValue v-if="name" :name="name" hide-age /></slot
    ></span>
  </div>
</template>

<style scoped>
.tile {
  display: grid;
  line-height: 1.25;
}
.reading {
  font-size: 1.12rem;
}
</style>
