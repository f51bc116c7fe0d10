<script setup lang="ts">
import ModalDialog from '../common/ModalDialog.vue'
import { IS_MAC, withKeys } from '../common/keys'
import { allShortcuts } from './shortcuts'

// The values' menu listens for its own keys.
const shortcuts = [
  ...allShortcuts(),
  { keys: 'Shift+F10', description: "Plot, limit or copy the panel's values" },
]
</script>

<template>
  <ModalDialog title="Keyboard" :width-rem="52">
    <dl>
      <div v-for="{ keys, description } in shortcuts" :key="keys">
        <dt>
          <kbd>{{ withKeys(keys) }}</kbd>
        </dt>
        <dd>{{ description }}</dd>
      </div>
    </dl>
    <p v-if="IS_MAC">In a text field ⌥ types its character. Hold ⌃ with it there, as in ⌃⌥P.</p>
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
