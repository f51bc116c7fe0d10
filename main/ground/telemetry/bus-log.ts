/** The newest packets from the 1553 monitor, oldest first. */
export type BusLog = Uint8Array[]

/** Four transfers a second, so a little over two minutes. */
const KEPT_TRANSFERS = 500

export function logTransfer(log: BusLog, packet: Uint8Array): void {
  log.push(packet)
  if (log.length > KEPT_TRANSFERS) log.shift()
}
