<script setup lang="ts">
import PanelCard from '../common/PanelCard.vue'
import TabStrip from '../common/TabStrip.vue'
import ControlPanels from '../panels/ControlPanels.vue'
import { partsOf } from '../shell/features'
import { useShell } from '../shell/store'
import { useViews } from '../shell/views'
import StaleBadge from '../telemetry/StaleBadge.vue'

const shell = useShell()
const { available: views, shown } = useViews(
  ({ operateViews }) => operateViews,
  () => shell.operateView,
)
const side = partsOf(({ operateSide }) => operateSide)
</script>

<template>
  <div class="operate">
    <ControlPanels />
    <PanelCard :title="shown?.title ?? ''" flush>
      <template #title>
        <TabStrip
          label="View"
          :tabs="views"
          :model-value="shown?.id ?? ''"
          @update:model-value="shell.operateView = $event"
        />
      </template>
      <template #actions><StaleBadge /></template>
      <component :is="shown?.component" />
    </PanelCard>
    <div class="stack">
      <component :is="component" v-for="({ component }, at) in side" :key="at" />
    </div>
  </div>
</template>

<style scoped>
.operate {
  display: grid;
  grid-template: minmax(0, 1fr) / 23rem minmax(0, 1.15fr) minmax(0, 1fr);
  gap: var(--gap);
}
</style>
