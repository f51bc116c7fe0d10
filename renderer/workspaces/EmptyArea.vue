<script setup lang="ts">
import { computed } from 'vue'
import { panelsOf } from '@shared/workspaces/layout'
import { useMenu } from '../common/menu'
import { OWN_WINDOW } from '../shell/between-windows'
import { addingItems } from './panel-menu'
import { useDesk } from './store'
import { resetWorkspace } from './workspace-moves'

const { area } = defineProps<{ area: string }>()
const [desk, menu] = [useDesk(), useMenu()]
const away = computed(() => panelsOf(desk.layoutOf(area)).filter(desk.windowOf).map(desk.titleOf))

function offerPanels({ currentTarget }: Event): void {
  menu.toggle({ label: 'Add a panel', anchor: currentTarget as HTMLElement, items: addingItems({ area }) })
}
</script>

<template>
  <div class="nothing row">
    <p class="muted">
      {{ away.length > 0 && !OWN_WINDOW ? `In another window: ${away.join(', ')}.` : 'No panel is here.' }}
    </p>
    <button type="button" aria-haspopup="menu" @click="offerPanels">Add a panel</button>
    <button v-if="!OWN_WINDOW" type="button" @click="resetWorkspace">Reset workspace</button>
  </div>
</template>

<style scoped>
.nothing {
  --control-height: 1.75rem;
  position: absolute;
  inset: 0;
  z-index: 2;
  justify-content: center;
  /* A tab can be dropped through it. */
  pointer-events: none;
}
button {
  pointer-events: auto;
}
</style>
