import { useIntervalFn } from '@vueuse/core'
import { watch } from 'vue'

const REPEAT_MS = 3000
const TONES_HZ = [880, 660]
const TONE_S = 0.18

let audio: AudioContext | undefined

export function chime(): void {
  audio ??= new AudioContext()
  void audio.resume()
  for (const [position, frequency] of TONES_HZ.entries()) {
    const startS = audio.currentTime + position * TONE_S
    const tone = new OscillatorNode(audio, { frequency })
    const volume = new GainNode(audio)
    volume.gain.setValueAtTime(0.2, startS).exponentialRampToValueAtTime(0.001, startS + TONE_S)
    tone.connect(volume).connect(audio.destination)
    tone.start(startS)
    tone.stop(startS + TONE_S)
  }
}

export function chimeWhile(condition: () => boolean): void {
  const { pause, resume } = useIntervalFn(chime, REPEAT_MS, { immediate: false, immediateCallback: true })
  watch(condition, (holds) => (holds ? resume() : pause()), { immediate: true })
}
