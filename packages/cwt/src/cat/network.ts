import { option } from '@epop/core/internal/options'
import { Tag } from '../cbor/codec.ts'
import { isBytes, isText, isUint, malformed } from '../cbor/type-checks.ts'
import { anyHolds, type ClaimResult } from './match.ts'

// RFC 9164.
const [IPV4_TAG, IPV6_TAG] = [52, 54]
const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/
const IPV4_MAPPED = '0,0,0,0,0,0,0,0,0,0,255,255'

/** Evaluates `catnip`: the client must be in one of the listed networks or autonomous systems. */
export function matchNetwork(catnip: unknown, ip: string | undefined, asn: number | undefined): ClaimResult {
  if (!Array.isArray(catnip) || catnip.length === 0) malformed('a list as catnip')
  const address = isText(ip) ? parseAddress(ip) : undefined
  return anyHolds(
    catnip.map((entry: unknown) => {
      if (isUint(entry)) return isUint(asn) ? entry === asn : undefined
      const { size, bits, bytes } = readNetwork(entry)
      return (
        address &&
        address.length === size &&
        address.every((byte, at) => maskByte(byte, at, bits) === (bytes[at] ?? 0))
      )
    }),
  )
}

function readNetwork(entry: unknown): { size: number; bits: number; bytes: Uint8Array } {
  if (!(entry instanceof Tag) || (entry.tag !== IPV4_TAG && entry.tag !== IPV6_TAG)) {
    malformed('addresses, prefixes and AS numbers in catnip')
  }
  const size = entry.tag === IPV4_TAG ? 4 : 16
  const value: unknown = entry.value
  if (isBytes(value) && value.length === size) return { size, bits: size * 8, bytes: value }
  const [bits, bytes]: unknown[] = Array.isArray(value) && value.length === 2 ? value : []
  if (
    !isUint(bits) ||
    bits > size * 8 ||
    !isBytes(bytes) ||
    bytes.length > size ||
    hasHostBits(bytes, bits)
  ) {
    malformed('well-formed addresses and prefixes in catnip')
  }
  return { size, bits, bytes }
}

/** Encodes an address or a CIDR prefix as an entry of `catnip`. */
export function writeNetwork(text: unknown, name: string): Tag {
  const [, host = '', length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(option.text(text, name)) ?? []
  const bytes = parseAddress(host) ?? option.wrong(name, 'must hold IP addresses, prefixes and AS numbers')
  const tag = bytes.length === 4 ? IPV4_TAG : IPV6_TAG
  if (length === undefined) return new Tag(bytes, tag)
  const bits = Number(length)
  if (bits > bytes.length * 8 || hasHostBits(bytes, bits)) option.wrong(name, 'has a prefix that is not one')
  return new Tag([bits, bytes.subarray(0, bytes.findLastIndex(Boolean) + 1)], tag)
}

/** Keeps the bits of an address's byte that lie within a prefix of length `bits`. */
function maskByte(byte: number, at: number, bits: number): number {
  return byte & (0xff00 >> Math.min(8, Math.max(0, bits - at * 8)))
}

function hasHostBits(bytes: Uint8Array, bits: number): boolean {
  return bytes.some((byte, at) => maskByte(byte, at, bits) !== byte)
}

function parseAddress(text: string): Uint8Array | undefined {
  if (!text.includes(':')) {
    const octets = text.split('.')
    return octets.length === 4 && octets.every((octet) => OCTET.test(octet))
      ? Uint8Array.from(octets, Number)
      : undefined
  }
  const url = `http://[${text}]`
  if (!/^[\da-f:.]+$/i.test(text) || !URL.canParse(url)) return undefined
  // The URL parser leaves hexadecimal groups only, with at most one gap.
  const [head = [], tail = []] = new URL(url).hostname.slice(1, -1).split('::').map(bytesOfGroups)
  const bytes = new Uint8Array(16)
  bytes.set(head)
  bytes.set(tail, 16 - tail.length)
  // A dual-stack socket reports an IPv4 client in this form.
  return bytes.subarray(0, 12).join() === IPV4_MAPPED ? bytes.slice(12) : bytes
}

function bytesOfGroups(groups: string): number[] {
  const values = groups === '' ? [] : groups.split(':').map((group) => Number.parseInt(group, 16))
  return values.flatMap((value) => [value >> 8, value & 0xff])
}
