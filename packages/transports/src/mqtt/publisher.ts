import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import { ENVELOPE_FIELD } from '../shared/envelope.ts'
import { envelopeSigner, type SignerOptions, type WithCredentials } from '../shared/signer.ts'
import { topicUrn } from '../shared/topic-urn.ts'

/** Who publishes, and through which broker. */
export interface PublisherOptions extends SignerOptions {
  /** The broker's name in `urn:mqtt:<broker>:<topic>`. Default: `broker`. */
  broker?: string
  /** Gives a message's `rctx.id`, such as a digest of its payload. */
  id?: (payload: string | Buffer) => Awaitable<string>
}

// The few members that we use of mqtt.js's types, so that a broker compiles without mqtt.js.
interface PublishOptions {
  properties?: { userProperties?: Record<string, string | string[]> }
}
interface MqttClient<Options, Ack> {
  options: { protocolVersion?: number }
  publishAsync(topic: string, payload: string | Buffer, options?: Options): Promise<Ack>
}

/**
 * Makes a `publishAsync` for an MQTT 5 client of mqtt.js, which puts an envelope into each message's
 * `epop` user property. Messages leave in the order of the calls.
 *
 * @example
 * const publish = signedPublisher(client, { credentials: session.credentials })
 * await publish('sensors/temperature', '21.5', { qos: 1 })
 */
export function signedPublisher<Options extends PublishOptions, Ack>(
  client: MqttClient<Options, Ack>,
  options: PublisherOptions | WithCredentials<PublisherOptions>,
): (topic: string, payload: string | Buffer, options?: Options) => Promise<Ack> {
  const sign = envelopeSigner(options, ['broker', 'id'])
  const urnOf = topicUrn('mqtt', 'broker', options.broker)
  const idOf = option.callback(options.id, 'id')?.bind(options)
  if (typeof client?.publishAsync !== 'function') option.wrong('client', 'must come from mqtt 5 or later')
  // With an older protocol mqtt.js would drop the property without a word.
  if (client.options?.protocolVersion !== 5) option.wrong('client', 'must be made with protocolVersion: 5')
  let previous: Promise<unknown> = Promise.resolve()

  return (topic, payload, publishOptions) => {
    // Signing in turn keeps the order. The next message does not wait for this one's acknowledgement.
    const signed = previous.then(async () =>
      sign({ res: urnOf(option.text(topic, 'topic')), method: 'PUBLISH', id: await idOf?.(payload) }),
    )
    previous = signed.catch(() => {})
    return signed.then((envelope) => {
      const { properties } = publishOptions ?? {}
      const userProperties = { ...properties?.userProperties, [ENVELOPE_FIELD]: envelope }
      const added = { properties: { ...properties, userProperties } }
      return client.publishAsync(topic, payload, Object.assign({}, publishOptions, added))
    })
  }
}
