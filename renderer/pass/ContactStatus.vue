<script setup lang="ts">
import StatusMark from '../common/StatusMark.vue'
import { useContact } from './contact'

const contact = useContact()
</script>

<template>
  <span v-if="contact.uplink" class="contact" role="group" aria-label="Station">
    <span>{{ contact.dish }}</span>
    <StatusMark class="figures" :level="contact.uplink.level" :title="contact.uplink.title">{{
      contact.uplink.text
    }}</StatusMark>
  </span>
</template>

<style scoped>
.contact {
  display: grid;
  line-height: 1.15;
}
.contact > :last-child {
  font-size: 0.8rem;
}
</style>
