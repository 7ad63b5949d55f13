import type { EnvelopeContext, Result, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal'
import { ENVELOPE_FIELD, envelopeIn } from '../shared/envelope.ts'
import { prepareRule } from '../shared/rule.ts'
import { topicUrn } from '../shared/topic-urn.ts'

/** What a rule's functions receive. */
export interface PublishContext extends EnvelopeContext {
  topic: string
  payload: Buffer
}

/** What messages must satisfy. */
export interface PublishVerifierOptions {
  /** The broker's name in `urn:mqtt:<broker>:<topic>`. Default: `broker`. */
  broker?: string
  rule?: StrictRule<PublishContext>
}

interface PublishPacket {
  properties?: { userProperties?: Record<string, string | string[]> }
}

/**
 * Makes a function that verifies the envelope in an MQTT 5 message, from the arguments of mqtt.js's
 * `message` event. Give each subscriber, or each shared subscription, its own verifier and replay prefix.
 *
 * @example
 * const verify = publishVerifier(verifier, { rule: { scope: 'sensors:write' } })
 * client.on('message', async (topic, payload, packet) => {
 *   if ((await verify(topic, payload, packet)).ok) store(topic, payload)
 * })
 */
export function publishVerifier(
  verifier: Verifier,
  options: PublishVerifierOptions = {},
): (topic: string, payload: Buffer, packet: PublishPacket) => Promise<Result> {
  option.members(options, 'options', ['broker', 'rule'])
  const urnOf = topicUrn('mqtt', 'broker', options.broker)
  const rule = prepareRule(verifier, options.rule)

  return async (topic, payload, { properties }) => {
    const envelope = envelopeIn(properties?.userProperties?.[ENVELOPE_FIELD])
    return verifier.verifyEnvelope(envelope, { res: urnOf(topic), method: 'PUBLISH', topic, payload }, rule)
  }
}
