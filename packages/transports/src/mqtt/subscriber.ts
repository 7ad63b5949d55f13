import type { EnvelopeContext, Result, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { prepareRule, warnIfCnonceLimitsMaxAge } from '../shared/guard.ts'
import { ENVELOPE_FIELD, fieldText, topicUrn } from '../shared/wire-format.ts'

/** The MQTT message, as a rule's functions receive it. */
export interface PublishContext extends EnvelopeContext {
  topic: string
  payload: Buffer
}

/** The options of `publishVerifier`. */
export interface PublishVerifierOptions {
  /** The broker's name in `urn:mqtt:<broker>:<topic>`. Default: `broker`. */
  broker?: string
  rule?: StrictRule<PublishContext>
}

interface PublishPacket {
  properties?: { userProperties?: Record<string, string | string[]> }
}

/**
 * Makes a function that verifies the envelope in an MQTT 5 message, from the arguments of mqtt.js's `message`
 * event. Results come in the order of the calls. Give each subscriber, or each shared subscription, its own
 * verifier and replay prefix.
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
  warnIfCnonceLimitsMaxAge(verifier, rule)
  let previous: Promise<void> = Promise.resolve()

  return async (topic, payload, { properties }) => {
    const envelope = fieldText(properties?.userProperties?.[ENVELOPE_FIELD])
    const context = { res: urnOf(topic), method: 'PUBLISH', topic, payload }
    const verdict = verifier.verifyEnvelope(envelope, context, rule)
    // Messages are verified concurrently, but their results must keep the order in which they arrived.
    previous = Promise.allSettled([previous, verdict]).then(() => {})
    await previous
    return verdict
  }
}
