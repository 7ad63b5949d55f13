import { option } from '@epop/core/internal/options'
// A missing envelope is returned as the empty string, which the verifier refuses and reports like any other.

/** The name of the Kafka header and of the MQTT user property. */
export const ENVELOPE_FIELD = 'epop'

const decoder = new TextDecoder()

/**
 * Returns the text of a password, header or property. A repeated field arrives as a list, and counts as
 * empty.
 */
export function fieldText(field: unknown): string {
  if (typeof field === 'string') return field
  return field instanceof Uint8Array ? decoder.decode(field) : ''
}

/** Returns the envelope from a value of the form `EPOP <envelope>`. */
export function envelopeAfterScheme(authorization: unknown): string {
  const text = fieldText(authorization)
  const scheme = /^EPOP +/i.exec(text)
  return scheme ? text.slice(scheme[0].length) : ''
}

/**
 * Returns a function from a topic to its `rctx.res` (EPOP §6.2.2, Table 2). `optionName` is `broker` or
 * `cluster`. The table uses that word in the URN, so it is also the default name.
 */
export function topicUrn(
  protocol: string,
  optionName: string,
  name: unknown = optionName,
): (topic: string) => string {
  // If a name could contain a colon, two different pairs of name and topic could give the same URN.
  if (typeof name !== 'string' || !/^[\w.-]+$/.test(name)) {
    option.wrong(optionName, 'must be a name of letters, digits, dots, hyphens and underscores')
  }
  return (topic) => `urn:${protocol}:${name}:${topic}`
}
