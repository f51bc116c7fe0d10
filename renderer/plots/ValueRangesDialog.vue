<script setup lang="ts">
import { computed } from 'vue'
import ModalDialog from '../common/ModalDialog.vue'
import RangeFields from '../displays/RangeFields.vue'
import { fieldOf } from '../telemetry/fields'
import { axisGroups, canBeFixed } from './axes'
import { usePlots } from './store'

const emit = defineEmits<{ close: [] }>()
const store = usePlots()
const axes = computed(() =>
  store.plots.flatMap((names) => axisGroups(names)).filter(([first]) => first && canBeFixed(fieldOf(first))),
)
</script>

<template>
  <ModalDialog title="Fix the value ranges" :width-rem="36" @close="emit('close')">
    <div v-for="(names, at) in axes" :key="at" class="row axis">
      <span class="grow small">{{ names.join(', ') }}</span>
      <RangeFields v-model="store.ranges" :names="names" />
    </div>
    <p class="muted small">
      {{
        axes.length > 0
          ? 'With both ends empty, an axis fits its samples. The ranges are saved with the layout.'
          : 'Only a plot of numbers has a range to fix.'
      }}
    </p>
    <template #actions>
      <button type="button" @click="store.ranges = {}">Fit all</button>
      <button type="button" class="primary" @click="emit('close')">Done</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.axis {
  align-items: baseline;
}
</style>
