// Headers are an object for kafkajs and Confluent's promise API, a list of one-member objects for
// Confluent's callback API, and a Map for @platformatic/kafka, whose names may be bytes.
import { ENVELOPE_FIELD, fieldText } from '../shared/wire-format.ts'

type Entry = readonly [name: unknown, value: unknown]

/** The type that the header serializers of `@platformatic/kafka` take. */
export type HeaderType = 'string' | 'buffer'

interface Outgoing {
  key?: unknown
  value?: unknown
  headers?: unknown
}

const isBytes = (value: unknown): boolean => ArrayBuffer.isView(value)
const isEnvelope = ([name]: Entry): boolean => fieldText(name) === ENVELOPE_FIELD

function entriesOf(headers: unknown): Entry[] {
  if (headers instanceof Map) return [...headers]
  return [headers ?? []].flat().flatMap((header) => Object.entries(header))
}

/** Returns a record's envelope. Two envelopes count as none, since another reader could pick the other one. */
export function envelopeOf(message: { headers?: unknown; headerEntries?: readonly Entry[] }): string {
  // A Map keeps only the last of a repeated name.
  const [first, second] = (message.headerEntries ?? entriesOf(message.headers)).filter(isEnvelope)
  return second ? '' : fieldText(first?.[1])
}

/** Returns the record's headers in their original form, with this envelope in place of any other. */
export function headersWith(envelope: string, { headers }: Outgoing): object {
  const added = { [ENVELOPE_FIELD]: envelope }
  if (!Array.isArray(headers)) return { ...(headers as object), ...added }
  return [...headers.filter((header) => !(ENVELOPE_FIELD in header)), added]
}

/**
 * Like `headersWith`, for `@platformatic/kafka`. Its producer takes bytes unless it has serializers, which we
 * cannot see. So without `type`, the envelope gets the type of the first header or, with no headers, of the
 * key and value.
 */
export function headerMapWith(envelope: string, message: Outgoing, type: HeaderType | undefined): object {
  const entries = entriesOf(message.headers)
  const body = [message.key, message.value].find((part) => part != null && !isBytes(part)) ?? new Uint8Array()
  const [name, value] = entries[0] ?? [body, body]
  const encodeLike = (sample: unknown, text: string): Buffer | string =>
    (type ? type === 'buffer' : isBytes(sample)) ? Buffer.from(text) : text
  const added: Entry = [encodeLike(name, ENVELOPE_FIELD), encodeLike(value, envelope)]
  return new Map([...entries.filter((entry) => !isEnvelope(entry)), added])
}
