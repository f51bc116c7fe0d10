<script setup lang="ts">
/** Every step that has run. It follows the newest until the operator scrolls back. */
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { levelOfStep, placeOf } from '@shared/procedure/results'
import { formatClock } from '@shared/time/utc'
import StatusMark from '../common/StatusMark.vue'
import { gravityOf, useResults } from './results'

const ROW_REM = 2.75

const { onlyTroubles } = defineProps<{ onlyTroubles: boolean }>()
const emit = defineEmits<{ pick: [line: number] }>()
const results = useResults()
const steps = computed(() => results.steps.filter((step) => !onlyTroubles || gravityOf(step) > 0))
const scroller = useTemplateRef('scroller')
const isFollowing = ref(true)
const rowPx = Math.round(ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize))

const list = useVirtualizer(
  computed(() => ({
    count: steps.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => rowPx,
    overscan: 4,
  })),
)
const rows = computed(() =>
  list.value.getVirtualItems().flatMap(({ index, start }) => {
    const step = steps.value[index]
    return step
      ? [{ index, start, step, detail: [...step.warnings, step.message || step.status].join(' · ') }]
      : []
  }),
)

let lastTopPx = 0
function noteScroll({ currentTarget }: Event): void {
  const { scrollTop, scrollHeight, clientHeight } = currentTarget as HTMLElement
  if (scrollHeight - scrollTop - clientHeight < rowPx) isFollowing.value = true
  else if (scrollTop < lastTopPx) isFollowing.value = false
  lastTopPx = scrollTop
}

watch(
  () => [steps.value.length, scroller.value],
  () => isFollowing.value && scroller.value?.scrollTo({ top: scroller.value.scrollHeight }),
  { flush: 'post' },
)
</script>

<template>
  <div
    ref="scroller"
    class="log grow"
    tabindex="0"
    role="group"
    aria-label="Steps that have run"
    @scroll="noteScroll"
  >
    <ol :style="{ height: `${list.getTotalSize()}px` }">
      <li
        v-for="{ index, start, step, detail } in rows"
        :key="index"
        :style="{ top: `${start}px`, height: `${rowPx}px` }"
      >
        <button
          type="button"
          class="quiet"
          tabindex="-1"
          :title="`${placeOf(step)}: ${step.text}\n${detail}`"
          @click="emit('pick', step.called?.fromLine ?? step.line)"
        >
          <StatusMark :level="levelOfStep(step)" />
          <code class="truncate">{{ step.text }}</code>
          <span class="truncate muted small detail"
            ><time>{{ formatClock(step.endS) }}</time> {{ step.called && `${step.called.name} · `
            }}{{ detail }}</span
          >
        </button>
      </li>
    </ol>
  </div>
</template>

<style scoped>
.log {
  overflow: hidden auto;
  margin: 0 -0.7rem;
}
ol {
  position: relative;
  padding: 0;
  list-style: none;
}
li {
  position: absolute;
  inset-inline: 0;
}
button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-content: center;
  gap: 0 0.5rem;
  width: 100%;
  height: 100%;
  padding: 0 0.7rem;
  border-radius: 0;
  line-height: 1.25;
  text-align: left;
}
.detail {
  grid-column: 2;
}
time {
  margin-right: 0.3rem;
}
</style>
