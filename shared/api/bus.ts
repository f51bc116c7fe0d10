export interface BusView {
  monitorOn: boolean
  /** The monitor's newest packets as hex, oldest first. */
  packets: string[]
}
