/** Packets in datagrams, each way, with a count of what passed and what did not. */
import { createSocket, type Socket } from 'node:dgram'
import { once } from 'node:events'
import { InputError, messageOf } from '@shared/input/errors'
import { formatAddress, isIpv6, isLoopback, type Address, type UdpPlan } from './options'

/** A burst at 10,000× must fit. The system may grant less. */
const RECEIVE_BUFFER_BYTES = 4_000_000
/** Past this the network is not keeping up, and memory must not make up for it. */
const MAX_UNSENT = 20_000

const BIND_CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program is using it',
  EADDRNOTAVAIL: 'this computer has no such address',
  EACCES: 'permission denied',
}

/** Gives why the packet was dropped, or null if it was taken. There must be only a few such causes. */
export type Receiver = (packet: Uint8Array) => string | null

async function bind(address: Address): Promise<Socket> {
  const socket = createSocket(isIpv6(address) ? 'udp6' : 'udp4')
  try {
    await once(socket.bind(address.port, address.host), 'listening')
    return socket
  } catch (error) {
    socket.close()
    const cause = BIND_CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new InputError(
      `cannot listen on UDP ${formatAddress(address)}: ${cause}; choose another with --udp-telemetry or --udp-commands`,
    )
  }
}

/** What is sent to loopback leaves from loopback, so that no port opens to the network. */
function sourceFor(target: Address): Address {
  const [loopback, any] = isIpv6(target) ? ['::1', '::'] : ['127.0.0.1', '0.0.0.0']
  return { host: isLoopback(target) ? loopback : any, port: 0 }
}

export class UdpPort {
  readonly counts = { sent: 0, received: 0, dropped: {} as Record<string, number> }
  private unsent = 0
  private isOpen = true

  private constructor(
    private readonly listener: Socket,
    private readonly sender: Socket,
    readonly plan: UdpPlan,
  ) {
    for (const socket of [listener, sender]) socket.on('error', () => this.drop('the network failed'))
    try {
      listener.setRecvBufferSize(RECEIVE_BUFFER_BYTES)
    } catch {
      // Some systems refuse a size above their limit, and the usual one then serves.
    }
  }

  static async open(plan: UdpPlan): Promise<UdpPort> {
    const listener = await bind(plan.listen)
    const sender = await bind(sourceFor(plan.send)).catch((error: unknown) => {
      listener.close()
      throw error
    })
    return new UdpPort(listener, sender, plan)
  }

  listen(receive: Receiver, split = (datagram: Uint8Array): Uint8Array[] => [datagram]): void {
    this.listener.on('message', (datagram) => {
      for (const packet of split(new Uint8Array(datagram))) {
        const cause = receive(packet)
        if (cause === null) this.counts.received++
        else this.drop(cause)
      }
    })
  }

  send(packet: Uint8Array): void {
    if (!this.isOpen) return
    if (this.unsent >= MAX_UNSENT) return this.drop('it could not be sent')
    this.unsent++
    this.sender.send(packet, this.plan.send.port, this.plan.send.host, (error) => {
      this.unsent--
      if (error) this.drop('it could not be sent')
      else this.counts.sent++
    })
  }

  close(): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.listener.close()
    this.sender.close()
  }

  private drop(cause: string): void {
    this.counts.dropped[cause] = (this.counts.dropped[cause] ?? 0) + 1
  }
}
