// This is JavaScript because the runtime tests load it without a compiler.
import { once } from 'node:events'
import { createServer } from 'node:net'

/** Different loopback ports that are free now, for programs that cannot report the port that they chose. */
export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return ports
}

export async function freePort() {
  return (await freePorts(1))[0]
}
