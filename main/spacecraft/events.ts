import type { EventName } from '@shared/dictionary/events'

/** How any task on board reports an event. The dictionary says what the two numbers mean. */
export type Report = (name: EventName, a?: number, b?: number) => void
