<script setup lang="ts">
import { ALIGNED_BASES } from '@shared/time/bases'
import SegmentedControl from '../common/SegmentedControl.vue'
import { useTimeBase } from './time-base'

const NAMES = { earth: 'Earth-received', spacecraft: 'Spacecraft' }
const timeBase = useTimeBase()
</script>

<template>
  <SegmentedControl
    v-model="timeBase.base"
    label="Time base"
    class="small"
    title="Time everything by when its signal reached Earth (ERT), or by when it left the spacecraft (SCET)"
    :options="ALIGNED_BASES"
    :names="NAMES"
  />
</template>
