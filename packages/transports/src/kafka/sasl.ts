import { option } from '@epop/core/internal/options'
import { printable } from '@epop/core/internal/util'
import { createSaslResponse, readSaslChallenge, type SaslClientOptions } from '../sasl/client.ts'
import { copySignerOptions, envelopeSigner, type WithCredentials } from '../shared/signer.ts'
import { kafkaError } from './errors.ts'

/** Who logs in, and to which cluster. The host and port are each broker's own. */
export type KafkaSaslOptions = Omit<SaslClientOptions, 'host' | 'port'>

// The few members that we use of kafkajs's types, so that this entry point compiles without kafkajs.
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

// kafkajs leaves SASL messages framed by their length, in both directions.
const LENGTH_BYTES = 4

/**
 * Makes the `sasl` setting for kafkajs, which logs in to each broker with OAUTHEPOP and a fresh envelope.
 *
 * @example
 * new Kafka({ brokers, ssl: true, sasl: kafkaSasl({ credentials, res: 'urn:kafka:cluster' }) })
 */
export function kafkaSasl(options: KafkaSaslOptions | WithCredentials<KafkaSaslOptions>): Mechanism {
  // Finds a wrong option now rather than at the first connection.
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
  const answer = await exchange(broker, await createSaslResponse({ ...signer, host, port }))
  if (answer.length === 0) return

  const { status, reply } = readSaslChallenge(answer)
  // RFC 7628 §3.2.3. The broker answers this with an error that says less than its challenge did.
  await exchange(broker, reply).catch(() => {})
  const message = `SASL OAUTHEPOP authentication failed: ${printable(status ?? 'no status')}`
  // kafkajs retries the first of these on a new connection, and gives up on the second.
  const isOutage = status === 'temporarily_unavailable'
  throw await kafkaError(isOutage ? 'KafkaJSConnectionError' : 'KafkaJSSASLAuthenticationError', message)
}

async function exchange(broker: Broker, bytes: Uint8Array): Promise<Uint8Array> {
  const frame = Buffer.concat([Buffer.alloc(LENGTH_BYTES), bytes])
  frame.writeInt32BE(bytes.length)
  const answer = await broker.saslAuthenticate({
    request: { encode: () => frame },
    response: { decode: async (raw) => raw, parse: (raw) => raw.subarray(LENGTH_BYTES) },
  })
  return answer ?? new Uint8Array()
}
