import { defineStore } from 'pinia'
import { ref } from 'vue'
import { call, useTopic } from '../api/connection'

/** Looking back, and going back. */
export const useReplay = defineStore('replay', () => {
  const view = useTopic('replay')
  /** The moment that the operator is being asked to confirm a rewind to. */
  const rewindS = ref<number | null>(null)
  /** Where the operator has asked to look, until the core shows it. */
  const wantedS = ref<number | null>(null)
  /** Until the scrubber has taken the focus. */
  const wantsFocus = ref(false)

  /** Holds the present moment, ready to scrub back from it. */
  async function open(): Promise<void> {
    wantsFocus.value = true
    if (!view.value) await call('replay.seek', {})
  }

  /** One request is out at a time, and the newest wish follows it, so that a drag never builds a queue. */
  async function replayAt(timeS: number): Promise<void> {
    const isSeeking = wantedS.value !== null
    wantedS.value = Math.floor(timeS)
    if (isSeeking) return
    try {
      for (let sentS: number | null = null; wantedS.value !== null && wantedS.value !== sentS;) {
        sentS = wantedS.value
        await call('replay.seek', { timeS: sentS })
      }
    } finally {
      wantedS.value = null
    }
  }

  /** Asks the operator first. */
  function rewindTo(timeS: number): void {
    rewindS.value = Math.floor(timeS)
  }

  async function goLive(): Promise<void> {
    wantedS.value = null
    await call('replay.leave')
  }

  return { view, rewindS, wantedS, wantsFocus, open, replayAt, rewindTo, goLive }
})
