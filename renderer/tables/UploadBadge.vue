<script setup lang="ts">
/** Shows on every screen that an upload is under way. */
import { isUnderWay, UPLOAD_STATUS } from '@shared/records/upload'
import { useTopic } from '../api/connection'
import StatusMark from '../common/StatusMark.vue'

const upload = useTopic('tableUpload')
</script>

<template>
  <StatusMark
    v-if="upload && isUnderWay(upload)"
    :level="UPLOAD_STATUS[upload.status].level"
    :title="UPLOAD_STATUS[upload.status].text"
  />
</template>
