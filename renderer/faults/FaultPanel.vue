<script setup lang="ts">
import FaultControls from './FaultControls.vue'
</script>

<template>
  <FaultControls class="padded" />
</template>

<style scoped>
.padded {
  padding: 0.2rem 0.7rem 0.7rem;
}
</style>
