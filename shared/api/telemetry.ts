export interface PacketView {
  hex: string
  receivedS: number
  stale: boolean
}
