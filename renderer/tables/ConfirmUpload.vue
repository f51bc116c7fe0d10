<script setup lang="ts">
/** Says what this upload will do, before one that is flagged or that goes to EEPROM. */
import { computed } from 'vue'
import type { UploadRequest } from '@shared/api/methods/uploads'
import { TROUBLES } from '@shared/api/tables'
import { checkTable, describeCheck } from '@shared/tables/check'
import ModalDialog from '../common/ModalDialog.vue'
import StatusMark from '../common/StatusMark.vue'
import { useTelemetry } from '../telemetry/store'
import { effectOnSignal } from './effect'
import { useKnownTables } from './known'
import { useUploads } from './uploads'
import { useWorkbench } from './workbench'

const { request } = defineProps<{ request: UploadRequest }>()
const uploads = useUploads()
const workbench = useWorkbench()
const telemetry = useTelemetry()
const known = useKnownTables()

const target = computed(() => `${request.array} ${request.memories.join(' and ')}`)
const check = computed(() => checkTable(request.words, request.array, workbench.calibration))
const isFlagged = computed(() => check.value.flagged.length > 0)
const effect = computed(() => {
  const { array, words } = request
  const ram = known.onBoard(array, 'RAM')?.words ?? null
  return effectOnSignal(telemetry.read, { array, words, ram, calibration: workbench.calibration[array] })
})
</script>

<template>
  <ModalDialog :title="`Upload to ${target}?`" @close="uploads.asked = null">
    <p class="truncate">
      <strong>{{ request.name }}</strong>
    </p>
    <StatusMark :level="isFlagged ? 'serious' : 'normal'">{{ describeCheck(check) }}</StatusMark>
    <StatusMark v-if="effect && request.memories.includes('RAM')" level="standby">{{ effect }}</StatusMark>
    <StatusMark v-if="request.memories.includes('EEPROM')" level="caution">
      Every later reset will load it in place of
      {{ known.onBoard(request.array, 'EEPROM')?.name ?? 'what EEPROM holds' }}. A reset during the 5 s write
      would tear the image.
    </StatusMark>
    <StatusMark v-if="request.trouble" level="serious">
      The simulator will cause this on the way: {{ TROUBLES[request.trouble] }}.
    </StatusMark>
    <template #actions>
      <button type="button" @click="uploads.asked = null">Cancel</button>
      <button type="button" :class="isFlagged ? 'danger' : 'primary'" @click="uploads.start(request)">
        {{ isFlagged ? 'Upload the flagged table' : `Write ${target}` }}
      </button>
    </template>
  </ModalDialog>
</template>
