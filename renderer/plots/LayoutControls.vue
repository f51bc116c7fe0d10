<script setup lang="ts">
/** Chooses a layout, and saves or deletes the user's own. */
import { Save, Trash2 } from '@lucide/vue'
import { computed, ref, useId } from 'vue'
import { messageOf } from '@shared/input/errors'
import { MAX_LAYOUT_NAME, SHIPPED_LAYOUTS } from '@shared/plots/layouts'
import { call } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import { usePlots } from './store'

const store = usePlots()
const id = useId()
const dialog = ref<'save' | 'delete' | null>(null)
const name = ref('')
const fault = ref<string | null>(null)

const isOwn = (text: string): boolean =>
  store.ownLayouts.some((own) => own.name.toLowerCase() === text.trim().toLowerCase())
const isKnown = computed(
  () => isOwn(store.layoutName) || SHIPPED_LAYOUTS.some(({ name }) => name === store.layoutName),
)

function askToSave(): void {
  name.value = isOwn(store.layoutName) ? store.layoutName : ''
  fault.value = store.problem
  dialog.value = 'save'
}

async function save(): Promise<void> {
  try {
    await store.saveLayout(name.value)
    dialog.value = null
  } catch (error) {
    fault.value = messageOf(error)
  }
}

async function remove(): Promise<void> {
  await call('plots.deleteLayout', { name: store.layoutName })
  dialog.value = null
}
</script>

<template>
  <div class="row layouts">
    <select
      aria-label="Layout"
      :value="store.isChanged ? '' : store.layoutName"
      @change="store.showLayout(($event.target as HTMLSelectElement).value)"
    >
      <option v-if="store.isChanged" value="">
        {{ isKnown ? `${store.layoutName}, changed` : 'Not saved' }}
      </option>
      <option v-for="layout in SHIPPED_LAYOUTS" :key="layout.name" :value="layout.name">
        {{ layout.name }}
      </option>
      <optgroup v-if="store.ownLayouts.length > 0" label="Your own">
        <option v-for="layout in store.ownLayouts" :key="layout.name" :value="layout.name">
          {{ layout.name }}
        </option>
      </optgroup>
    </select>
    <button
      type="button"
      class="icon"
      aria-label="Save layout"
      title="Save layout"
      :disabled="store.plots.length === 0"
      @click="askToSave"
    >
      <Save />
    </button>
    <button
      v-if="isOwn(store.layoutName) && !store.isChanged"
      type="button"
      class="icon"
      aria-label="Delete layout"
      title="Delete layout"
      @click="dialog = 'delete'"
    >
      <Trash2 />
    </button>
  </div>
  <ModalDialog
    v-if="dialog === 'save'"
    class="full-size"
    title="Save this layout"
    :width-rem="26"
    @close="dialog = null"
  >
    <form :id="id" class="stack" @submit.prevent="save">
      <label class="row">
        Name
        <input
          v-model="name"
          class="grow"
          :maxlength="MAX_LAYOUT_NAME"
          :aria-invalid="fault !== null"
          @input="fault = null"
        />
      </label>
      <p v-if="fault" class="error" role="alert">{{ fault }}</p>
      <p v-else-if="isOwn(name)" class="muted small">This replaces your layout of that name.</p>
    </form>
    <template #actions
      ><button :form="id" class="primary">{{ isOwn(name) ? 'Replace' : 'Save' }}</button></template
    >
  </ModalDialog>
  <ModalDialog
    v-if="dialog === 'delete'"
    class="full-size"
    title="Delete this layout?"
    :width-rem="26"
    @close="dialog = null"
  >
    <p>“{{ store.layoutName }}” leaves the list. Its plots stay on screen until you choose another.</p>
    <template #actions>
      <button type="button" @click="dialog = null">Keep it</button>
      <button type="button" class="danger" @click="remove">Delete layout</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.layouts {
  gap: 2px;
}
select {
  width: 11.5rem;
}
.full-size {
  --control-height: 2rem;
}
</style>
