import { isLoopback, warnAboutCleartext } from '../shared/cleartext.ts'

/** The options of an mqtt.js client that say where it connects. */
interface Address {
  protocol?: string
  hostname?: string
  host?: string
}
interface ConnectionOptions extends Address {
  unixSocket?: boolean
  servers?: Address[]
}

const PLAIN_PROTOCOLS = ['mqtt', 'tcp', 'ws', 'wx', 'ali']
const checkedClients = new WeakSet<object>()

/** Warns once for each client whose options name a broker beyond loopback, and a protocol without TLS. */
export function warnIfCleartext(client: { options: object }): void {
  const options: ConnectionOptions = client.options
  if (checkedClients.has(client) || options.unixSocket) return
  checkedClients.add(client)
  for (const { protocol = options.protocol ?? '', hostname, host } of options.servers ?? [options]) {
    const name = hostname || host || 'localhost'
    if (PLAIN_PROTOCOLS.includes(protocol) && !isLoopback(name)) {
      warnAboutCleartext('MQTT', name)
      return
    }
  }
}
