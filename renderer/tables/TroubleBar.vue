<script setup lang="ts">
/** How an upload is to go: with a hold, or with trouble. */
import { TROUBLES, type Trouble } from '@shared/api/tables'
import { keysOf } from '@shared/text/names'
import { call } from '../api/connection'
import { useClock } from '../shell/clock'
import { useUploads } from './uploads'
import { useWorkbench } from './workbench'

const clock = useClock()
const uploads = useUploads()
const workbench = useWorkbench()

const HINTS: Record<Trouble, string> = {
  LOST_BLOCK: "Uploads the workbench's table, and loses a block on the way",
  CORRUPT_BLOCK: "Uploads the workbench's table, and flips a bit in one block",
  RESET_IN_LOAD: "Uploads the workbench's table, and resets the processor before the commit",
  RESET_IN_WRITE: "Uploads the workbench's table to EEPROM, and resets the processor during the write",
  RAM_UPSET: 'Flips one bit of the table in RAM; watch the memory map',
}

async function rehearse(trouble: Trouble): Promise<void> {
  if (!uploads.canUpload) return
  await (trouble === 'RAM_UPSET'
    ? call('tables.upset', { array: workbench.array })
    : uploads.requestWorkbench(trouble))
}
</script>

<template>
  <div class="row bar small">
    <fieldset v-if="clock.instructing" class="row" aria-label="Rehearse trouble">
      <span class="muted">Rehearse</span>
      <button
        v-for="trouble in keysOf(TROUBLES)"
        :key="trouble"
        type="button"
        :title="HINTS[trouble]"
        :aria-disabled="!uploads.canUpload"
        @click="rehearse(trouble)"
      >
        {{ TROUBLES[trouble] }}
      </button>
    </fieldset>
    <span class="grow" />
    <label class="row" title="The upload waits for you before each commit that has not yet left">
      <input
        type="checkbox"
        :checked="uploads.holds"
        :disabled="!clock.canCommand"
        @change="uploads.hold(($event.target as HTMLInputElement).checked)"
      />
      Hold at commit
    </label>
  </div>
</template>

<style scoped>
.bar {
  --control-height: 1.7rem;
  --gap: 4px;
  flex: none;
  flex-wrap: wrap;
  white-space: nowrap;
}
button {
  padding: 0 0.5rem;
}
input {
  margin: 0;
}
</style>
