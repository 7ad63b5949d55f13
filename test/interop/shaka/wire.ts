// As much of MOQT's transport drafts 16 and 18 as a player needs. The token parameter's value is left to epop.
export const TYPES = {
  SUBSCRIBE: 0x03,
  SUBSCRIBE_OK: 0x04,
  REQUEST_ERROR: 0x05,
  PUBLISH_DONE: 0x0b,
  /** Draft 16's answer to CLIENT_SETUP. */
  SERVER_SETUP: 0x21,
  /** In draft 18, each side sends this. */
  SETUP: 0x2f00,
}
const AUTHORIZATION_TOKEN = 0x03
const SUBGROUP_HEADER = 0x10

/** For each draft: the prefix of a four-byte integer, and the size and value bits that a first byte announces. */
const INTEGERS = {
  16: { prefix: 0x80, sizeOf: (first) => 1 << (first >> 6), maskOf: () => 0x3f },
  18: { prefix: 0xe0, sizeOf: (first) => Math.clz32(~(first << 24)) + 1, maskOf: (size) => 0xff >> size },
}

export function createWire(draft) {
  const { prefix, sizeOf, maskOf } = INTEGERS[draft]

  /** Both drafts let any integer below 2^28 take four bytes. */
  const integer = (value) => [prefix | (value >> 24), value >> 16, value >> 8, value]
  const sized = (bytes) => [...integer(bytes.length), ...bytes]

  function message(type, ...fields) {
    const body = fields.flat()
    return Uint8Array.of(...integer(type), body.length >> 8, body.length, ...body)
  }

  /** The content of a data stream that has a group of one object. */
  const group = (alias, id, payload) =>
    Uint8Array.of(SUBGROUP_HEADER, ...integer(alias), ...integer(id), 0, 0, ...sized(payload))

  /** Each control message, with a reader of its fields. */
  async function* messages(readable) {
    const pending = []
    for await (const chunk of readable) {
      pending.push(...chunk)
      for (;;) {
        const header = sizeOf(pending[0]) + 2
        const length = (pending[header - 2] << 8) | pending[header - 1]
        if (pending.length < header + length) break
        const type = reader(pending.splice(0, header)).integer()
        yield { type, read: reader(pending.splice(0, length)) }
      }
    }
  }

  function reader(body) {
    const read = {
      integer() {
        const size = sizeOf(body[0])
        const [first, ...rest] = body.splice(0, size)
        return rest.reduce((sum, byte) => sum * 256 + byte, first & maskOf(size))
      },
      bytes: () => Uint8Array.from(body.splice(0, read.integer())),
      tuple: () => Array.from({ length: read.integer() }, read.bytes),
      /** Each parameter's type is a difference from the last, and an odd type has bytes. */
      tokenParameter() {
        // Only draft 16 counts them first. In both, they fill the rest of the message.
        if (draft === 16) read.integer()
        for (let type = 0; body.length > 0; ) {
          type += read.integer()
          const value = type % 2 ? read.bytes() : read.integer()
          if (type === AUTHORIZATION_TOKEN) return value
        }
      },
    }
    return read
  }

  return { integer, sized, message, group, messages }
}
