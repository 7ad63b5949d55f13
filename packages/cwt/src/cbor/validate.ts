// cbor-x accepts duplicate keys, and would run its tag extensions (shared references, records, RegExp) before any
// signature is checked. One pass over the bytes refuses such input before cbor-x sees it.
import { Refusal } from '@epop/core/internal/formats'
import { CLAIMS } from '../labels.ts'
import { malformed } from './type-checks.ts'

/** The longest token or proof, in bytes. */
export const MAX_BYTES = 8192
const MAX_DEPTH = 32

const [UNSIGNED, NEGATIVE, BYTES, TEXT, ARRAY, MAP, TAG, SIMPLE] = [0, 1, 2, 3, 4, 5, 6, 7]
// The three COSE messages, IP addresses, CWT, and CAT's coordinate system.
const TAGS = [16, 17, 18, 52, 54, 61, 279]
// The smallest arguments that need 1, 2, 4 and 8 bytes.
const MIN_ARGUMENTS = [24, 2 ** 8, 2 ** 16, 2 ** 32]
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function checkSize(length: number): void {
  if (length > MAX_BYTES) throw new Refusal('token_too_large', `at most ${MAX_BYTES} bytes`, length)
}

/** Refuses anything but exactly one plain CBOR item. Returns whether that contains an 8-byte integer. */
export function validateCbor(bytes: Uint8Array): boolean {
  checkSize(bytes.length)
  const scanner = new Scanner(bytes)
  scanner.item(0)
  if (scanner.at !== bytes.length) malformed('no bytes after the CBOR item')
  return scanner.hasLongInteger
}

class Scanner {
  at = 0
  hasLongInteger = false
  readonly #bytes: Uint8Array
  /** Whether the scanner is inside the top-level `catif` claim. */
  #isInCatif = false

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
  }

  item(depth: number): void {
    const head = this.#byte()
    const major = head >> 5
    if (major === SIMPLE) {
      this.#simple(head & 31)
      return
    }
    const argument = this.#argument(head & 31)
    if (major >= ARRAY && depth === MAX_DEPTH) malformed(`at most ${MAX_DEPTH} levels of nesting`)
    if (major === BYTES) this.#skip(argument)
    else if (major === TEXT) this.#text(argument)
    else if (major === ARRAY) for (let left = argument; left > 0; left--) this.item(depth + 1)
    else if (major === MAP) this.#map(argument, depth + 1)
    else if (major === TAG && TAGS.includes(argument)) this.item(depth + 1)
    else if (major === TAG) malformed('no CBOR tags but those of COSE and CAT')
  }

  #byte(): number {
    return this.#bytes[this.at++] ?? malformed('complete CBOR')
  }

  /** Returns the position of the first skipped byte. */
  #skip(length: number): number {
    if (length > this.#bytes.length - this.at) malformed('complete CBOR')
    this.at += length
    return this.at - length
  }

  #argument(info: number): number {
    if (info < 24) return info
    const minimum = MIN_ARGUMENTS[info - 24] ?? malformed('definite lengths')
    let value = 0
    for (let left = 1 << (info - 24); left > 0; left--) value = value * 256 + this.#byte()
    if (value < minimum) malformed('integers and lengths in their shortest form')
    if (value > Number.MAX_SAFE_INTEGER) malformed('integers below 2^53')
    this.hasLongInteger ||= info === 27
    return value
  }

  #text(length: number): void {
    const start = this.#skip(length)
    let bits = 0
    for (let at = start; at < this.at; at++) bits |= this.#bytes[at] as number
    if (bits >= 0x80 && !isPlainUtf8(this.#bytes.subarray(start, this.at))) malformed('text in UTF-8')
  }

  #map(size: number, depth: number): void {
    const seen = size > 1 ? new Set<number | string>() : undefined
    for (let left = size; left > 0; left--) {
      const key = this.#key(depth)
      if (seen?.has(key)) malformed('no repeated map key')
      seen?.add(key)
      if (depth === 1) this.#isInCatif = key === CLAIMS.catif
      this.item(depth)
    }
  }

  /** Reads a map key: an integer, text, or the array of labels that `catif` uses. Each has only one valid encoding. */
  #key(depth: number): number | string {
    const start = this.at
    const head = this.#byte()
    const major = head >> 5
    if (major === UNSIGNED) return this.#argument(head & 31)
    if (major === NEGATIVE) return -1 - this.#argument(head & 31)
    if (major !== TEXT && major !== ARRAY) malformed('integers or text as map keys')
    this.at = start
    this.item(depth)
    return String.fromCharCode(...this.#bytes.subarray(start, this.at))
  }

  #simple(info: number): void {
    if (info >= 20 && info <= 22) return
    // `@eyevinn/cat` writes `undefined` for a missing key id in `catif`, which we ignore. Anywhere else it could
    // make a claim that is present look absent.
    if (info === 23 && this.#isInCatif) return
    if (info < 25 || info > 27) malformed('no simple values but true, false and null')
    const float = this.#bytes.subarray(this.#skip(1 << (info - 24)), this.at)
    const top = ((float[0] as number) << 8) | (float[1] as number)
    const exponent = info === 25 ? 0x7c00 : info === 26 ? 0x7f80 : 0x7ff0
    const isNegativeZero = top === 0x8000 && float.subarray(2).every((byte) => byte === 0)
    if ((top & exponent) === exponent || isNegativeZero) malformed('finite numbers, and no negative zero')
  }
}

/** Decoders disagree on whether a leading byte order mark is part of the text. */
function isPlainUtf8(bytes: Uint8Array): boolean {
  try {
    return !utf8.decode(bytes).startsWith('\ufeff')
  } catch {
    return false
  }
}
