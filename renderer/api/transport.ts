import { SOCKET_PATH, type DesktopBridge } from '@shared/api/wire'

declare global {
  interface Window {
    /** Present in Electron. */
    boresight?: DesktopBridge
  }
}

const RECONNECT_MS = 500

export interface TransportEvents {
  opened(send: (text: string) => void): void
  received(text: string): void
  closed(): void
}

export function openTransport(events: TransportEvents): void {
  const bridge = window.boresight
  if (!bridge) return openSocket(events)
  bridge.onMessage(events.received)
  events.opened(bridge.send)
}

function openSocket(events: TransportEvents): void {
  const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}${location.search}`)
  socket.onopen = () => events.opened((text) => socket.send(text))
  socket.onmessage = ({ data }: MessageEvent<string>) => events.received(data)
  socket.onclose = () => {
    events.closed()
    setTimeout(() => openSocket(events), RECONNECT_MS)
  }
}
