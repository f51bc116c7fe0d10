<script setup lang="ts">
import { paragraphsOf } from '@shared/drills/paragraphs'

defineProps<{ text: string }>()
</script>

<template>
  <p v-for="(paragraph, at) in paragraphsOf(text)" :key="at">{{ paragraph }}</p>
</template>
