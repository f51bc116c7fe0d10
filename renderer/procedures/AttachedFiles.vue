<script setup lang="ts">
/** The tables that the open procedure's UPLOAD steps send. */
import { Paperclip, X } from '@lucide/vue'
import type { FileContent } from '@shared/api/wire'
import { chooseFiles, fromFileContent, saveFile } from '../common/files'
import { useDrafts } from './drafts'
import { takeFiles } from './files'
import { TABLE_EXTENSIONS } from './store'

const { files } = defineProps<{ files: FileContent[] }>()
const drafts = useDrafts()

const attach = async (): Promise<void> => takeFiles(await chooseFiles(TABLE_EXTENSIONS, true))
const detach = (file: FileContent): void => drafts.change({ files: files.filter((other) => other !== file) })
</script>

<template>
  <div class="row files" role="group" aria-label="Attached tables">
    <span v-for="file in files" :key="file.name" class="file">
      <button
        type="button"
        class="quiet mono"
        :title="`Export ${file.name}`"
        @click="saveFile(file.name, fromFileContent(file))"
      >
        {{ file.name }}
      </button>
      <button type="button" class="icon" :aria-label="`Remove ${file.name}`" @click="detach(file)">
        <X />
      </button>
    </span>
    <button type="button" class="quiet" title="Attach a table file for an UPLOAD step" @click="attach">
      <Paperclip /> Attach
    </button>
  </div>
</template>

<style scoped>
.files {
  flex-wrap: wrap;
  justify-content: end;
  gap: 2px 4px;
  max-width: 60%;
}
.file {
  display: flex;
  max-width: 100%;
  overflow: hidden;
  border-radius: 4px;
  background: var(--raised);
}
button.quiet {
  flex: 0 1 auto;
  overflow: hidden;
  padding: 0 0.4rem;
}
</style>
