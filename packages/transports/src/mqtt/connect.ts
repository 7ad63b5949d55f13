import { option } from '@epop/core/internal/options'
import { envelopeSigner, type SignerOptions, type WithCredentials } from '../shared/signer.ts'
import { warnIfCleartext } from './cleartext.ts'

/** The options of `connectSigned`. */
export interface ConnectOptions extends SignerOptions {
  /** The broker's URI, as the broker has it configured. */
  res: string
}

// This copies the parts of mqtt.js's client that we use, so that a broker compiles without mqtt.js.
interface MqttClient {
  options: { manualConnect?: boolean; username?: string; password?: unknown }
  disconnecting: boolean
  connect(): unknown
  on(event: 'end', listener: () => void): unknown
  emit(event: 'error', error: Error): unknown
}

const signingClients = new WeakSet<MqttClient>()

/**
 * Connects an mqtt.js client with an envelope as its password, and with a fresh one at each reconnect.
 * It resolves as the first attempt starts; the client's `connect` and `error` events tell the outcome.
 *
 * @example
 * const client = mqtt.connect(url, { manualConnect: true })
 * await connectSigned(client, { credentials: session.credentials, res: url })
 */
export async function connectSigned(
  client: MqttClient,
  options: ConnectOptions | WithCredentials<ConnectOptions>,
): Promise<void> {
  const sign = envelopeSigner(options, ['res'])
  const res = option.text(options.res, 'res')
  if (typeof client?.connect !== 'function') option.wrong('client', 'must come from mqtt 5 or later')
  if (!client.options?.manualConnect) option.wrong('client', 'must be made with manualConnect: true')
  // After a second call, the first call's signer would still overwrite the password.
  if (signingClients.has(client)) option.wrong('client', 'already signs; to change tokens, use "credentials"')
  warnIfCleartext(client)
  const signPassword = async (): Promise<void> => {
    client.options.password = await sign({ res, method: 'CONNECT' })
  }

  // The client stays untouched if this fails, so that the call can be tried again.
  await signPassword()
  signingClients.add(client)
  // MQTT 3.1.1 allows no password without a user name.
  client.options.username ??= 'epop'
  if (!client.disconnecting) client.connect()
  beforeEachConnect(client, signPassword)
}

/**
 * Wraps `connect`, since mqtt.js has no async hook before a reconnect and an envelope signed earlier would be
 * too old.
 */
function beforeEachConnect(client: MqttClient, prepare: () => Promise<void>): void {
  const connect = client.connect.bind(client)
  let isPreparing = false
  let hasEnded = false
  client.on('end', () => {
    hasEnded = true
  })

  async function prepareAndConnect(): Promise<void> {
    hasEnded = false
    // The reconnect timer goes on firing while a slow token is awaited.
    if (isPreparing) return
    isPreparing = true
    try {
      await prepare()
    } finally {
      isPreparing = false
    }
    // Do not reconnect if the application called `end()` in the meantime.
    if (!hasEnded && !client.disconnecting) connect()
  }

  client.connect = () => {
    prepareAndConnect().catch((error) => client.emit('error', error))
    return client
  }
}
