import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/** Stands for the network between a client and `target`: a DNS name, a load balancer or a firewall. */
export async function ownProxy(target, { onRequest = (text) => text, onReply = (text) => text } = {}) {
  const pairs = new Set()
  const server = createServer((client) => {
    const upstream = connect(proxy.target.port, proxy.target.host)
    const pair = { client, upstream, up: true, down: true }
    pairs.add(pair)
    client.on('data', (data) => pair.up && upstream.write(onRequest(data.toString('latin1')), 'latin1'))
    upstream.on('data', (data) => pair.down && client.write(onReply(data.toString('latin1')), 'latin1'))
    for (const socket of [client, upstream]) {
      socket.setNoDelay().on('error', () => {})
      socket.on('close', () => pair.up && close(pair))
    }
  })
  // A dropped socket does not answer the client's FIN either.
  server.allowHalfOpen = true
  server.on('connection', (client) => {
    const pair = [...pairs].find((candidate) => candidate.client === client)
    client.on('end', () => pair.up && close(pair))
  })
  function close(pair) {
    pairs.delete(pair)
    pair.client.destroy()
    pair.upstream.destroy()
  }
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()

  const proxy = {
    host: '127.0.0.1',
    port,
    url: `redis://127.0.0.1:${port}`,
    /** Where new sockets lead. */
    target,
    sockets: () => pairs.size,
    /** Closes the open sockets. */
    reset: () => pairs.forEach(close),
    /** The open sockets stay open, and lose what goes `'up'` to the server or `'down'` from it. */
    lose(...directions) {
      for (const pair of pairs) for (const direction of directions) pair[direction] = false
    },
    /** Sends bytes to the clients, as if from the server. */
    push(text) {
      for (const { client } of pairs) client.write(text)
    },
    /** The same for the newest socket alone, which is the store's. */
    pushToLast: (text) => [...pairs].at(-1).client.write(text),
  }
  onTestFinished(() => {
    server.close()
    proxy.reset()
  })
  return proxy
}
