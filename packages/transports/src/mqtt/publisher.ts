import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import { envelopeSigner, type SignerOptions, type WithCredentials } from '../shared/signer.ts'
import { ENVELOPE_FIELD, topicUrn } from '../shared/wire-format.ts'
import { warnIfCleartext } from './cleartext.ts'

/** The options of `signedPublisher`. */
export interface PublisherOptions extends SignerOptions {
  /** The broker's name in `urn:mqtt:<broker>:<topic>`. Default: `broker`. */
  broker?: string
  /** Returns a message's `rctx.id`, such as a digest of its payload. */
  id?: (payload: string | Buffer) => Awaitable<string>
}

// These copy the parts of mqtt.js's types that we use, so that a broker compiles without mqtt.js.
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
  // With an older protocol version, mqtt.js would silently drop the property.
  if (client.options?.protocolVersion !== 5) option.wrong('client', 'must be made with protocolVersion: 5')
  warnIfCleartext(client)
  let previous: Promise<unknown> = Promise.resolve()

  return (topic, payload, publishOptions) => {
    // Messages are signed one at a time to keep their order. The next does not wait for this one's
    // acknowledgement.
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
