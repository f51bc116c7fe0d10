<script setup lang="ts">
import DeskBanner from '../workspaces/DeskBanner.vue'
import { OWN_WINDOW } from './between-windows'
import { partsOf } from './features'
import ProblemBanner from './ProblemBanner.vue'

const banners = partsOf(({ banners }) => banners).filter(
  ({ mainWindowOnly }) => !(mainWindowOnly && OWN_WINDOW),
)
</script>

<template>
  <aside class="banners" aria-label="Notices">
    <ProblemBanner />
    <component :is="component" v-for="({ component }, at) in banners" :key="at" />
    <DeskBanner />
  </aside>
</template>
