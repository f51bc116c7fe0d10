export interface BusView {
  monitorOn: boolean
  /** The monitor's newest packets as hex, oldest first. */
  packets: string[]
}

export interface BusApi {
  methods: { 'bus.monitor': (request: { on: boolean }) => void }
  topics: { bus: BusView }
}
