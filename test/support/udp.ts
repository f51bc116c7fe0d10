import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'

const LOOPBACK = '127.0.0.1'

async function bound() {
  const socket = createSocket('udp4')
  await once(socket.bind(0, LOOPBACK), 'listening')
  return socket
}

/** Loopback ports that were free a moment ago, for the product to bind. Tests never use the default ones. */
export async function freePorts(count: number) {
  const sockets = await Promise.all(Array.from({ length: count }, bound))
  const ports = sockets.map((socket) => socket.address().port)
  await Promise.all(sockets.map((socket) => once(socket.close(), 'close')))
  return ports
}

/** Stands for the other system, on a loopback port of its own. It closes when the calling test ends. */
export async function otherSystem() {
  const socket = await bound()
  onTestFinished(() => void socket.close())
  const received: Buffer[] = []
  socket.on('message', (datagram) => received.push(datagram))
  return {
    port: socket.address().port,
    received,
    send: (datagram: Uint8Array, port: number) =>
      new Promise((resolve) => socket.send(datagram, port, LOOPBACK, resolve)),
  }
}
