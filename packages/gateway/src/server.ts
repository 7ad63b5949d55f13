// Starts and stops the two HTTP servers.
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import type { Reply } from '@epop/core'
import { messageOf } from '@epop/core/internal/util'
import { createAdmin } from './admin.ts'
import { check } from './check.ts'
import type { Address, Config } from './config.ts'
import { SetupError } from './errors.ts'

export interface RunningGateway {
  /** The URL that the proxy asks. */
  listen: string
  admin: string
  /** Stops listening, finishes the checks in flight, and closes the store. */
  stop(): Promise<void>
}

/** Leaves room for a token and a proof of 16 KiB each, beside the client's other headers. */
const MAX_HEADER_BYTES = 64 * 1024
/** Longer than the proxies keep an idle connection, so that they never send on one that we are closing. */
const KEEP_ALIVE_MS = 130_000
/** A check waits at most 5 seconds for each of discovery, the keys, introspection and the store. */
const STOP_TIMEOUT_MS = 25_000

export async function startGateway(config: Config): Promise<RunningGateway> {
  const { adapter, store, telemetry } = config
  const checks = createReplyServer((message) => check(message, config))
  const admin = createReplyServer(createAdmin(config))

  async function stop(): Promise<void> {
    await Promise.all([checks.close(), admin.close()])
    await store?.close()
  }

  try {
    const urls = {
      listen: await listen(checks.server, config.listen, 'listen'),
      admin: await listen(admin.server, config.admin, 'admin'),
    }
    store?.connect()
    telemetry.log({ type: 'started', ...urls, proxy: config.proxy, replay: store ? 'shared' : 'memory' })
    // This fetches the keys ahead of the first request. An issuer that is down does not stop the start.
    adapter.verifier
      .ready()
      .catch((error: unknown) => telemetry.log({ type: 'not_ready', cause: messageOf(error) }))
    return { ...urls, stop: () => stop().then(() => telemetry.log({ type: 'stopped' })) }
  } catch (error) {
    await stop()
    throw error
  }
}

function createReplyServer(reply: (message: IncomingMessage) => Promise<Reply>): {
  server: Server
  close(): Promise<void>
} {
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, (message, response) => {
    reply(message)
      .then(({ status, headers, body }) => {
        headers['Content-Length'] = String(Buffer.byteLength(body))
        if (!server.listening) headers.Connection = 'close'
        response.writeHead(status, headers).end(body)
      })
      .catch(() => response.destroy())
  })
  // By default Node drops the headers beyond a count, which the service would still see.
  server.maxHeadersCount = 0
  server.keepAliveTimeout = KEEP_ALIVE_MS
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))

  async function close(): Promise<void> {
    const timer = setTimeout(() => server.closeAllConnections(), STOP_TIMEOUT_MS)
    const closed = new Promise((resolve) => server.close(resolve))
    // Node closes a connection between requests, but waits for a spare one that has not had its first.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy()
    await closed
    clearTimeout(timer)
  }
  return { server, close }
}

async function listen(server: Server, { host, port }: Address, name: string): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(`cannot listen on ${host}:${port} (${error.code}); change "${name}"`)
  })
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`
}
