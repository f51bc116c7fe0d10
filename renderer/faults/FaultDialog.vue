<script setup lang="ts">
import ModalDialog from '../common/ModalDialog.vue'
import FaultControls from './FaultControls.vue'
</script>

<template>
  <ModalDialog title="Instructor's faults" :width-rem="58"><FaultControls /></ModalDialog>
</template>
