// A relay on @moq/net, in transport draft 18 over WebSocket. It asks a client's gate before each thing it does.

import { Broadcast, Connection, Path, type Track } from '@moq/net'
import Session from '@moq/qmux'
import type { MoqtAuthorizer } from 'epop/moqt'
import { type WebSocket, WebSocketServer } from 'ws'
import { createGate, type Gate } from './gate.ts'
import { listen } from './listen.ts'

type Client = { connection: Connection.Established; gate: Gate }

const UNAUTHORIZED = 0x2
const clients = new Set<Client>()
const sources = new Map<Path.Valid, Broadcast.Consumer>()

export async function startRelay(authorizerFor: (host: string) => MoqtAuthorizer): Promise<string> {
  const { server, url } = await listen()
  const authorizer = authorizerFor(new URL(url).host)
  const sockets = new WebSocketServer({ noServer: true, handleProtocols: () => 'qmux-01.moqt-18' })
  server.on('upgrade', async (req, socket, head) => {
    socket.on('error', ignore)
    const gate = createGate(authorizer, req)
    if (!(await gate.allows({ action: 'SETUP' }))) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    else sockets.handleUpgrade(req, socket, head, (ws) => serve(ws, url, gate).catch(() => ws.close()))
  })
  return url
}

async function serve(socket: WebSocket, url: string, gate: Gate): Promise<void> {
  const transport = Session.accept(socket as Parameters<typeof Session.accept>[0])
  // The whole session ends, since a subscriber on @moq/net does not notice the end of one track.
  gate.cut.addEventListener('abort', () => transport.close({ closeCode: UNAUTHORIZED }))
  await transport.ready
  const connection = await Connection.accept(transport, new URL(url))
  const client = { connection, gate }
  const own = new Map<Path.Valid, Broadcast.Consumer>()
  const withdraw = (path: Path.Valid) => {
    if (sources.get(path) === own.get(path)) sources.delete(path)
    own.get(path)?.close()
    own.delete(path)
  }

  clients.add(client)
  for (const [path, source] of sources) offer(client, path, source).catch(ignore)
  try {
    const announced = connection.announced()
    for (let event = await announced.next(); event; event = await announced.next()) {
      const { path, active } = event
      withdraw(path)
      if (!active || !(await gate.allows({ action: 'ANNOUNCE', namespace: Path.parts(path) }))) continue
      const source = connection.consume(path)
      own.set(path, source)
      sources.set(path, source)
      for (const other of clients) if (other !== client) offer(other, path, source).catch(ignore)
    }
    await connection.closed
  } finally {
    clients.delete(client)
    for (const path of own.keys()) withdraw(path)
  }
}

/** Shows a broadcast to a client that may see it, and answers each SUBSCRIBE. */
async function offer({ connection, gate }: Client, path: Path.Valid, source: Broadcast.Consumer) {
  const namespace = Path.parts(path)
  if (!(await gate.allows({ action: 'SUBSCRIBE_NAMESPACE', namespace }))) return
  const broadcast = new Broadcast.Producer()
  const ended = Promise.race([source.closed, connection.closed.catch(ignore)])
  ended.then(() => broadcast.close())
  connection.publish(path, broadcast)

  for (let request = await broadcast.requested(); request; request = await broadcast.requested()) {
    if (await gate.allows({ action: 'SUBSCRIBE', namespace, track: request.name })) {
      forward(source.subscribe(request.name), request.accept(), ended).catch(ignore)
    } else request.reject(new Error('UNAUTHORIZED'))
  }
}

async function forward(from: Track.Subscriber, to: Track.Producer, ended: Promise<unknown>) {
  ended.then(() => to.close())
  to.unused().then(() => from.close())
  try {
    for (let frame = await from.readFrame(); frame; frame = await from.readFrame()) to.writeFrame(frame)
  } finally {
    to.close()
  }
}

/** A client that leaves abruptly is no fault of the relay's. */
function ignore(): void {}
