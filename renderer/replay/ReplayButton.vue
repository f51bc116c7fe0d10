<script setup lang="ts">
import { History } from '@lucide/vue'
import RailButton from '../shell/RailButton.vue'
import { useReplay } from './store'

const replay = useReplay()
</script>

<template>
  <RailButton
    :icon="History"
    label="Replay"
    :aria-pressed="Boolean(replay.view)"
    @click="replay.view ? replay.goLive() : replay.open()"
  />
</template>
