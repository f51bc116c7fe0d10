import type { StatusLevel } from '../dictionary/events'

export interface EventRecord {
  id: number
  /** When it happened. Over the real link a spacecraft's event is received a light time later. */
  timeS: number
  source: 'spacecraft' | 'ground'
  name: string
  level: StatusLevel
  text: string
  /** It was not heard at its time, and came from the recorder. */
  isRecorded?: true
}
