import { decodeInPlace, decodeMap, encodeParts, Tag } from '../cbor/codec.ts'
import { isBytes, isMap, isText, type LabelMap, malformed } from '../cbor/type-checks.ts'
import { checkSize, MAX_BYTES } from '../cbor/validate.ts'
import { decodeBase64 } from '../encoding.ts'
import { algorithmById, type CoseType } from './algorithms.ts'

export const HEADER = { alg: 1, crit: 2, kid: 4, iv: 5, partialIv: 6, typ: 16 } as const
export const TAGS = { Encrypt0: 16, Mac0: 17, Sign1: 18, cwt: 61 } as const
const NO_BYTES: Uint8Array = new Uint8Array()

const TYPES = ['Mac0', 'Sign1', 'Encrypt0'] as const
const CONTEXTS = { Sign1: 'Signature1', Mac0: 'MAC0', Encrypt0: 'Encrypt0' }

/** A COSE message, parsed and not yet trusted. */
export interface Message {
  type: CoseType
  protectedHeader: LabelMap
  unprotectedHeader: LabelMap
  /** The protected header as it was received. */
  protectedBytes: Uint8Array
  /** The payload, or the ciphertext. */
  content: Uint8Array
  /** The signature or MAC. Empty for Encrypt0. */
  signature: Uint8Array
}

/** Returns a private copy of the input's bytes, so that the caller cannot change them between two checks. */
export function readBytes(input: unknown): Uint8Array {
  if (!isText(input) && !isBytes(input)) malformed('bytes, or base64 text')
  if (isBytes(input) && !isBase64Text(input)) {
    checkSize(input.length)
    return new Uint8Array(input)
  }
  if (input.length > Math.ceil(MAX_BYTES / 3) * 4) checkSize(input.length)
  return decodeBase64(isText(input) ? input : new TextDecoder().decode(input)) ?? malformed('base64 text')
}

/** Some players send base64 as bytes. COSE starts with an array or a tag, never with a letter or digit. */
function isBase64Text([first = 0]: Uint8Array): boolean {
  return first >= 0x30 && first <= 0x7a
}

/** RFC 9052 §4.2, §5.2 and §6.2. `bytes` must be the caller's own copy. */
export function parseMessage(bytes: Uint8Array): Message {
  let item = decodeInPlace(bytes)
  // RFC 8392 §6: tag 61 is allowed only directly around a COSE tag.
  if (item instanceof Tag && item.tag === TAGS.cwt && item.value instanceof Tag) item = item.value
  const parts: unknown = item instanceof Tag ? item.value : item
  if (!Array.isArray(parts)) malformed('a COSE message')

  const [protectedBytes, unprotectedHeader, content, signature = NO_BYTES]: unknown[] = parts
  if (!isBytes(protectedBytes) || !isMap(unprotectedHeader) || !isBytes(content) || !isBytes(signature)) {
    malformed('a COSE message')
  }
  const protectedHeader: LabelMap =
    protectedBytes.length > 0 ? decodeMap(protectedBytes, 'a map as protected header') : new Map()
  const tag = item instanceof Tag ? item.tag : undefined
  const type = tag === undefined ? algorithmById(protectedHeader.get(HEADER.alg))?.type : typeOfTag(tag)
  if (!type || parts.length !== (type === 'Encrypt0' ? 3 : 4)) malformed('a COSE_Sign1, Mac0 or Encrypt0')
  return { type, protectedHeader, unprotectedHeader, protectedBytes, content, signature }
}

function typeOfTag(tag: number): CoseType | undefined {
  return TYPES.find((type) => TAGS[type] === tag)
}

/** RFC 9052 §3 and §3.1. `understood` lists the labels that `crit` may name. */
export function checkHeaders({ protectedHeader, unprotectedHeader }: Message, understood: number[]): void {
  for (const label of unprotectedHeader.keys()) {
    if (protectedHeader.has(label)) malformed('no header that is both protected and unprotected')
    if (label === HEADER.alg || label === HEADER.crit || label === HEADER.typ) {
      malformed('alg, crit and typ among the protected headers')
    }
  }
  const crit = protectedHeader.get(HEADER.crit)
  if (crit === undefined) return
  const isHandled = (label: number): boolean => understood.includes(label) && protectedHeader.has(label)
  if (!Array.isArray(crit) || crit.length === 0 || !crit.every(isHandled)) {
    malformed('no critical header that is unknown or absent')
  }
}

export function headerOf(message: Message, label: number): unknown {
  return (message.protectedHeader.has(label) ? message.protectedHeader : message.unprotectedHeader).get(label)
}

/**
 * Returns the bytes that are signed, MACed, or given to the cipher as additional data (RFC 9052 §4.4, §5.3 and
 * §6.3).
 */
export function authenticatedBytes(
  { type, protectedBytes, content }: Pick<Message, 'type' | 'protectedBytes' | 'content'>,
  externalAad: Uint8Array = NO_BYTES,
): Uint8Array {
  // §3: a header of one byte is the empty map, which counts as no bytes.
  const parts = [CONTEXTS[type], protectedBytes.length === 1 ? NO_BYTES : protectedBytes, externalAad]
  if (type !== 'Encrypt0') parts.push(content)
  return encodeParts(parts)
}

/** RFC 8392 §7.2: a payload that starts with a COSE tag is another message. */
export function isNested([first = 0, second]: Uint8Array): boolean {
  return (first >= 0xd0 && first <= 0xd2) || (first === 0xd8 && second === TAGS.cwt)
}
