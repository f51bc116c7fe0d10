/** The timeline's lanes, from the top. One of stretches, such as a station's tracks, needs only its `spans`. */
import type { Component } from 'vue'
import type { Timeline } from '@shared/records/forecast'
import { COMPLEX_DISHES } from '@shared/records/pass'
import TrackLane from '../../pass/TrackLane.vue'
import MarginLane from './MarginLane.vue'
import PlannedLane from './PlannedLane.vue'
import SentLane from './SentLane.vue'
import SpanLane from './SpanLane.vue'
import { lockSpans, skySpans, type LaneSpan } from './spans'

export interface Lane {
  title: string
  /** It takes `LaneProps`, and these. */
  component: Component
  props?: object
  /** As a track of a CSS grid. */
  height: string
}

const spanLane = (title: string, spans: (timeline: Timeline) => LaneSpan[]): Lane => ({
  title,
  component: SpanLane,
  props: { spans },
  height: '1.3rem',
})

export const LANES: Lane[] = [
  { title: 'Planned', component: PlannedLane, height: 'minmax(3.1rem, 2fr)' },
  { title: 'Sent, stored', component: SentLane, height: 'minmax(1.6rem, 1fr)' },
  { title: 'Margin', component: MarginLane, height: 'minmax(3.4rem, 3fr)' },
  spanLane('Lock', lockSpans),
  spanLane('Roll, Sun', skySpans),
]

/** Below those, in a scenario with tracks. */
export const TRACK_LANES: Lane[] = ['Uplink', ...Object.keys(COMPLEX_DISHES)].map((row) => ({
  title: row,
  component: TrackLane,
  props: { row },
  height: '1.2rem',
}))
