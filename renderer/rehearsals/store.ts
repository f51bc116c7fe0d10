import { defineStore } from 'pinia'
import { ref } from 'vue'
import { formatUtc } from '@shared/time/utc'
import { call } from '../api/connection'
import { withKeys } from '../common/keys'
import { useNotices } from '../common/notices'
import { useClock } from '../shell/clock'
import { useLeaving } from './leaving'

export const useRehearsals = defineStore('rehearsals', () => {
  const clock = useClock()
  const leaving = useLeaving()
  const isListOpen = ref(false)

  function announce(what: string): void {
    isListOpen.value = false
    useNotices().show(
      `${what} at ${formatUtc(clock.timeS)}. The clock is paused: ${withKeys('Alt+P')} runs it.`,
      'standby',
    )
  }

  async function resume(id: string): Promise<void> {
    if (!(await leaving.confirm())) return
    await call('rehearsals.open', { id, replay: false })
    announce('Resumed')
  }

  async function replay(id: string): Promise<void> {
    if (!(await leaving.confirm())) return
    await call('rehearsals.open', { id, replay: true })
    isListOpen.value = false
  }

  async function returnTo(attempt: number): Promise<void> {
    if (!(await leaving.confirm())) return
    await call('rehearsals.returnTo', { attempt })
    announce(`Took up attempt ${attempt}`)
  }

  return { isListOpen, resume, replay, returnTo }
})
