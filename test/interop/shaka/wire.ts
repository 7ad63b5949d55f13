// As much of MOQT's transport draft 16 as a player needs. The token parameter's value is left to epop.
export const TYPES = {
  SUBSCRIBE: 0x03,
  SUBSCRIBE_OK: 0x04,
  REQUEST_ERROR: 0x05,
  PUBLISH_DONE: 0x0b,
  CLIENT_SETUP: 0x20,
  SERVER_SETUP: 0x21,
}
const AUTHORIZATION_TOKEN = 0x03
const SUBGROUP_HEADER = 0x10

/** QUIC lets any integer below 2^30 take four bytes. */
export const integer = (value) => [0x80 | (value >> 24), value >> 16, value >> 8, value]
export const sized = (bytes) => [...integer(bytes.length), ...bytes]

export function message(type, ...fields) {
  const body = fields.flat()
  return Uint8Array.of(type, body.length >> 8, body.length, ...body)
}

/** The content of a data stream that has a group of one object. */
export const group = (alias, id, payload) =>
  Uint8Array.of(SUBGROUP_HEADER, ...integer(alias), ...integer(id), 0, 0, ...sized(payload))

/** Each control message, with a reader of its fields. */
export async function* messages(readable) {
  const pending = []
  const length = () => (pending[1] << 8) | pending[2]
  for await (const chunk of readable) {
    pending.push(...chunk)
    while (pending.length >= 3 + length()) {
      const [type, , , ...body] = pending.splice(0, 3 + length())
      yield { type, read: reader(body) }
    }
  }
}

function reader(body) {
  const read = {
    integer() {
      const [first, ...rest] = body.splice(0, 1 << (body[0] >> 6))
      return rest.reduce((sum, byte) => sum * 256 + byte, first & 0x3f)
    },
    bytes: () => Uint8Array.from(body.splice(0, read.integer())),
    tuple: () => Array.from({ length: read.integer() }, read.bytes),
    /** Each parameter's type is a difference from the last, and an odd type has bytes. */
    tokenParameter() {
      for (let left = read.integer(), type = 0; left > 0; left--) {
        type += read.integer()
        const value = type % 2 ? read.bytes() : read.integer()
        if (type === AUTHORIZATION_TOKEN) return value
      }
    },
  }
  return read
}
