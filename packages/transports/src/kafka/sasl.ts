import { option } from '@epop/core/internal/options'
import { printable } from '@epop/core/internal/util'
import { createSaslResponse, readSaslChallenge, type SaslClientOptions } from '../sasl/client.ts'
import { copySignerOptions, envelopeSigner, type WithCredentials } from '../shared/signer.ts'
import { kafkaError } from './errors.ts'

/** The options of `kafkaSasl`. The host and port come from each broker's connection. */
export type KafkaSaslOptions = Omit<SaslClientOptions, 'host' | 'port'>

// These copy the parts of kafkajs's types that we use, so that this entry point compiles without kafkajs.
interface Mechanism {
  mechanism: string
  authenticationProvider(broker: Broker): { authenticate(): Promise<void> }
}
interface Broker {
  host: string
  port: number
  saslAuthenticate<Parsed>(exchange: {
    request: { encode(): Buffer }
    response: { decode(raw: Buffer): Promise<Buffer>; parse(raw: Buffer): Parsed }
    // biome-ignore lint/suspicious/noConfusingVoidType: as kafkajs declares it
  }): Promise<Parsed | void>
}

// kafkajs leaves the length prefix of SASL messages to the mechanism, in both directions.
const LENGTH_BYTES = 4

/**
 * Makes the `sasl` setting for kafkajs, which logs in to each broker with OAUTHEPOP and a fresh envelope.
 *
 * @example
 * new Kafka({ brokers, ssl: true, sasl: kafkaSasl({ credentials, res: 'urn:kafka:cluster' }) })
 */
export function kafkaSasl(options: KafkaSaslOptions | WithCredentials<KafkaSaslOptions>): Mechanism {
  // This validates the options now, rather than at the first connection.
  envelopeSigner(options, ['res', 'authzid'])
  option.text(options.res, 'res')
  option.optional(options.authzid, 'authzid', option.text)
  return {
    mechanism: 'OAUTHEPOP',
    authenticationProvider: (broker) => ({ authenticate: () => logIn(broker, options) }),
  }
}

async function logIn(
  broker: Broker,
  options: KafkaSaslOptions | WithCredentials<KafkaSaslOptions>,
): Promise<void> {
  const { host, port } = broker
  const signer = copySignerOptions(options, ['res', 'authzid'])
  const serverResponse = await exchange(broker, await createSaslResponse({ ...signer, host, port }))
  if (serverResponse.length === 0) return

  const { status, reply } = readSaslChallenge(serverResponse)
  // RFC 7628 §3.2.3 demands this reply. The broker's final error says less than its challenge, so it is
  // ignored.
  await exchange(broker, reply).catch(() => {})
  const message = `SASL OAUTHEPOP authentication failed: ${printable(status ?? 'no status')}`
  // kafkajs retries a connection error on a new connection, and gives up after an authentication error.
  const isOutage = status === 'temporarily_unavailable'
  throw await kafkaError(isOutage ? 'KafkaJSConnectionError' : 'KafkaJSSASLAuthenticationError', message)
}

async function exchange(broker: Broker, bytes: Uint8Array): Promise<Uint8Array> {
  const frame = Buffer.concat([Buffer.alloc(LENGTH_BYTES), bytes])
  frame.writeInt32BE(bytes.length)
  const serverResponse = await broker.saslAuthenticate({
    request: { encode: () => frame },
    response: { decode: async (raw) => raw, parse: (raw) => raw.subarray(LENGTH_BYTES) },
  })
  return serverResponse ?? new Uint8Array()
}
