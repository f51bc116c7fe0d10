/** Fastify asks for a tracing channel as it loads. The Node 18 of an older Electron has none, and nothing here traces. */
import channels from 'node:diagnostics_channel'

if (!('tracingChannel' in channels))
  Object.assign(channels, { tracingChannel: () => ({ hasSubscribers: false }) })
