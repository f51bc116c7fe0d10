<script setup lang="ts">
/** Sends the workbench's table. It is never `disabled`, which would drop the focus as the upload starts. */
import { Upload } from '@lucide/vue'
import SegmentedControl from '../common/SegmentedControl.vue'
import { TARGETS, useUploads } from './uploads'
import { useWorkbench } from './workbench'

const workbench = useWorkbench()
const uploads = useUploads()
</script>

<template>
  <div class="row">
    <SegmentedControl v-model="uploads.target" label="Memory" :options="TARGETS" />
    <button
      type="button"
      class="primary"
      :aria-disabled="!uploads.canUpload"
      @click="uploads.requestWorkbench()"
    >
      <Upload /> Upload to {{ workbench.array }}
      {{ uploads.target === 'Both' ? 'RAM and EEPROM' : uploads.target }}
    </button>
  </div>
</template>

<style scoped>
button {
  flex: 1;
}
</style>
