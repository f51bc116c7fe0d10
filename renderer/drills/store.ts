import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { call, useTopic } from '../api/connection'
import { useLeaving } from '../rehearsals/leaving'
import { useShell } from '../shell/store'

const SEEDS_OFFERED = 10_000
const newSeed = (): number => 1 + Math.floor(Math.random() * (SEEDS_OFFERED - 1))

export const useDrills = defineStore('drills', () => {
  const shell = useShell()
  const view = useTopic('drill')
  const drill = computed(() => view.value ?? null)
  const isRunning = computed(() => drill.value?.endS === null)
  const chosenId = ref<string>()
  const seed = ref(newSeed())
  /** Whether the operator has turned from a finished drill to the list. */
  const isDebriefPutAway = ref(false)
  watch(isRunning, () => (isDebriefPutAway.value = false))

  async function start(id: string, withSeed: number): Promise<void> {
    if (!(await useLeaving().confirm())) return
    await call('drills.start', { id, seed: withSeed })
    chosenId.value = id
    seed.value = newSeed()
    shell.screen = 'operate'
  }

  function showDebrief(): void {
    isDebriefPutAway.value = false
    shell.screen = 'drills'
  }

  async function end(): Promise<void> {
    await call('drills.end')
    showDebrief()
  }

  return { drill, isRunning, chosenId, seed, isDebriefPutAway, start, end, showDebrief }
})
