<script setup lang="ts">
import ModalDialog from '../common/ModalDialog.vue'
import { allShortcuts } from './shortcuts'

const shortcuts = allShortcuts()
</script>

<template>
  <ModalDialog title="Keyboard" :width-rem="52">
    <dl>
      <div v-for="{ keys, description } in shortcuts" :key="keys">
        <dt>
          <kbd>{{ keys }}</kbd>
        </dt>
        <dd>{{ description }}</dd>
      </div>
    </dl>
  </ModalDialog>
</template>

<style scoped>
dl {
  columns: 2;
}
dl > div {
  display: grid;
  grid-template-columns: 5rem 1fr;
  padding: 0.25rem 0;
  break-inside: avoid;
}
</style>
