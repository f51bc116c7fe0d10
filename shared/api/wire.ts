/** The messages between the renderer and the core. They travel as JSON text, over IPC or a WebSocket alike. */
import type { z } from 'zod'
import type { InputPlace } from '../input/errors'
import type { fileContent } from './declare'

/** The most that one message carries as a file. Each kind of file has its own, lower limit. */
export const MAX_FILE_BYTES = 2_000_000
/** Room for such a file as base64. */
export const MAX_MESSAGE_BYTES = 4_000_000

export type ClientMessage =
  | { id: number; method: string; params?: unknown }
  /** The whole set of topics wanted from now on. */
  | { subscribe: string[] }

export type CoreMessage =
  | { id: number; result?: unknown; error?: { reason: string; place: InputPlace } }
  /** Only those that have changed. */
  | { topics: Record<string, unknown> }
  /** Why one of the client's topics has stopped changing; null once all work again. */
  | { viewFault: string | null }

export type FileContent = z.input<typeof fileContent>

/** What the desktop's menu asks of the page. */
export type MenuRequest = { action: string } | { file: FileContent }

/** What the preload script gives the page. A browser has none, and uses a WebSocket. */
export interface DesktopBridge {
  send(text: string): void
  onMessage(listener: (text: string) => void): void
  onMenu(listener: (request: MenuRequest) => void): void
}

export const IPC = { open: 'boresight:open', message: 'boresight:message', menu: 'boresight:menu' } as const
export const SOCKET_PATH = '/api'
