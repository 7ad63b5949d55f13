import type { EnvelopeContext, Result, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { ENVELOPE_FIELD, envelopeIn } from '../shared/envelope.ts'
import { warnOfLateCnonce } from '../shared/late-cnonce.ts'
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
 * `message` event. Verdicts come in the order of the calls. Give each subscriber, or each shared
 * subscription, its own verifier and replay prefix.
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
  warnOfLateCnonce(verifier, rule)
  let previous: Promise<void> = Promise.resolve()

  return async (topic, payload, { properties }) => {
    const envelope = envelopeIn(properties?.userProperties?.[ENVELOPE_FIELD])
    const context = { res: urnOf(topic), method: 'PUBLISH', topic, payload }
    const verdict = verifier.verifyEnvelope(envelope, context, rule)
    // Checks run side by side, but a quick one must not let "close" overtake "open".
    previous = Promise.allSettled([previous, verdict]).then(() => {})
    await previous
    return verdict
  }
}
