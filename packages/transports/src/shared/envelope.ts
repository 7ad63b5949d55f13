// An absent envelope is the empty string here. The verifier refuses that and reports it like any refusal.

/** The name of the Kafka header and of the MQTT user property. */
export const ENVELOPE_FIELD = 'epop'

const decoder = new TextDecoder()

/** The envelope in a password, header or property. A repeated field comes as a list, and has none. */
export function envelopeIn(field: unknown): string {
  if (typeof field === 'string') return field
  return field instanceof Uint8Array ? decoder.decode(field) : ''
}

/** The envelope in a value shaped like HTTP's `Authorization`. */
export function envelopeAfterScheme(authorization: unknown): string {
  const text = envelopeIn(authorization)
  const scheme = /^EPOP +/i.exec(text)
  return scheme ? text.slice(scheme[0].length) : ''
}
