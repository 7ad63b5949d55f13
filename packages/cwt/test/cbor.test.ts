import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decodeInPlace } from '../src/cbor/codec.ts'
import { createCwt, decodeBase64, decodeCwt, verifyCwt } from '../src/index.ts'
import { cbor, hex, key, mac0, map, now, reasonOf } from './setup.ts'

const verify = (token) => verifyCwt(token, { keys: [key], now })

describe('the scan of authentic claims', () => {
  it.each([
    ['a repeated key', 'a2 0401 0402', 'repeated'],
    ['a repeated negative key', 'a2 2001 2002', 'repeated'],
    ['a repeated text key', 'a2 616101 616102', 'repeated'],
    ['a repeated key in an inner map', 'a1 00 a2 0001 0002', 'repeated'],
    ['exp under a longer spelling of its key', 'a1 1804 01', 'shortest'],
    ['exp under an 8-byte key', 'a1 1b0000000000000004 01', 'shortest'],
    ['a float as key', 'a1 f94400 01', 'map keys'],
    ['bytes as key', 'a1 4104 01', 'map keys'],
    ['an integer of 2^53', 'a1 00 1b0020000000000000', '2^53'],
    ['an indefinite map', 'bf 0001 ff', 'definite'],
    ['a reserved length', 'a1 00 1c', 'definite'],
    ['trailing bytes', 'a0 00', 'after'],
    ['a short string', 'a1 00 440102', 'complete'],
    ['a huge declared length', 'a1 00 9b0000ffffffffffff', 'complete'],
    ['a RegExp tag', 'a1 00 d81b 82 66526567457870 6161', 'tags'],
    ['a shared reference', 'a1 00 d81c 81 d81d00', 'tags'],
    ['a date', 'a1 04 c1 01', 'tags'],
    ['tag 259', 'd90103 a0', 'tags'],
    ['undefined', 'a1 04 f7', 'simple'],
    ['undefined in the claim after catif', 'a2 190142 81f7 04 f7', 'simple'],
    ['undefined under a nested label 322', 'a1 08 a1 190142 f7', 'simple'],
    ['another simple value in catif', 'a1 190142 81f0', 'simple'],
    ['a packed value', 'a1 00 e0', 'simple'],
    ['NaN', 'a1 04 f97e00', 'finite'],
    ['infinity in 4 bytes', 'a1 04 fa7f800000', 'finite'],
    ['infinity in 8 bytes', 'a1 04 fb7ff0000000000000', 'finite'],
    ['negative zero', 'a1 04 fb8000000000000000', 'negative zero'],
    ['overlong UTF-8', 'a1 01 62c0af', 'UTF-8'],
    ['a byte order mark', 'a1 01 64efbbbf61', 'UTF-8'],
    ['an array of claims', '80', 'map of claims'],
  ])('refuses %s', async (_, payload, detail) => {
    expect(await verify(mac0(hex(payload)))).toEqual({
      ok: false,
      reason: 'token_malformed',
      detail: expect.stringContaining(detail),
    })
  })

  it('keeps 4 and "4" apart, and reads short floats, long integers and array keys', async () => {
    const result = await verify(
      mac0(hex('a5 613401 041b0000000100000000 06f93e00 0262c3a9 190142a182040500')),
    )
    const catif = map([[4, 5], 0])
    expect(result).toEqual({
      ok: true,
      claims: map(['4', 1], [4, 2 ** 32], [6, 1.5], [2, 'é'], [322, catif]),
    })
  })

  it('takes 32 levels of nesting and refuses 33', async () => {
    const nested = (levels) => mac0(hex(`a100 ${'81'.repeat(levels - 1)} 00`))
    expect(reasonOf(await verify(nested(32)))).toBe('ok')
    expect(await verify(nested(33))).toMatchObject({ detail: 'expected at most 32 levels of nesting' })
    expect(await verify(hex('81'.repeat(8000)))).toMatchObject({ detail: expect.stringContaining('nesting') })
  })

  it('takes 8 KiB and refuses one byte more, as bytes and as text', async () => {
    const largest = mac0(cbor(map([0, new Uint8Array(8143)])))
    expect(largest.length).toBe(8192)
    for (const token of [largest, Buffer.from(largest).toString('base64')]) {
      expect(reasonOf(await verify(token))).toBe('ok')
    }
    for (const token of [new Uint8Array(8193), 'A'.repeat(10_924), '!'.repeat(1e6)]) {
      expect(reasonOf(await verify(token))).toBe('token_too_large')
    }
  })
})

describe('writing', () => {
  it('writes integers and lengths in their shortest form', () => {
    expect(cbor([23, 24, 2 ** 32, -(2 ** 31) - 1, -(2 ** 32), hex('01')])).toEqual(
      hex('86 17 1818 1b0000000100000000 3a80000000 3affffffff 4101'),
    )
  })

  it.each([undefined, new Date(), Number.NaN, () => 1, new Uint8Array(9000)].map((value) => [value]))(
    'never writes a claim that it would not read (%#)',
    (value) => expect(createCwt(map([100, value]), { key })).rejects.toThrow(/"claims" must have/),
  )

  it('reads back what it writes', () => {
    const { item } = fc.letrec((tie) => ({
      item: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          fc.maxSafeInteger(),
          fc.string({ unit: 'grapheme' }),
          fc.uint8Array(),
          fc.constantFrom(true, null, 0.1),
        ),
        fc.array(tie('item'), { maxLength: 4 }),
        fc
          .array(fc.tuple(fc.oneof(fc.integer(), fc.string()), tie('item')), { maxLength: 4 })
          .map((all) => new Map(all)),
      ),
    }))
    const property = fc.property(item, (value) => void expect(decodeInPlace(cbor(value))).toEqual(value))
    fc.assert(property, { seed: 1, numRuns: 200 })
  })
})

describe('any input', () => {
  it('gives a result, with or without a good MAC around it', async () => {
    const heads = fc.constantFrom(0, 1, 4, 0x18, 0x41, 0x61, 0x81, 0x82, 0xa1, 0xa2, 0xd1, 0xd8, 0x34, 0xf9)
    const bytes = fc.array(fc.oneof(heads, heads, fc.nat(255))).map((all) => Uint8Array.from(all))
    const property = fc.asyncProperty(bytes, async (input) => {
      expect((await verify(input)).ok).toBe(false)
      expect(decodeCwt(mac0(input)).ok).toBeTypeOf('boolean')
      expect((await verify(mac0(input))).ok).toBeTypeOf('boolean')
    })
    await fc.assert(property, { seed: 2, numRuns: 800 })
  })

  it('is refused with any one bit of a token flipped', async () => {
    const token = await createCwt(map([1, 'issuer'], [4, 2e9]), { key })
    for (let bit = 0; bit < token.length * 8; bit++) {
      const changed = token.slice()
      changed[bit >> 3] ^= 1 << (bit & 7)
      expect((await verify(changed)).ok, `bit ${bit}`).toBe(false)
    }
  })

  it.each([undefined, null, 5, {}, '', '%%'])('is refused if it is %j', async (token) => {
    expect(reasonOf(await verify(token))).toBe('token_malformed')
  })

  it('is left as it was, and may be overwritten at once', async () => {
    const token = await createCwt(map([7, hex('0102')]), { key })
    const pending = verify(token)
    expect(Object.hasOwn(token, 'dataView')).toBe(false)
    token.fill(0)
    const { claims } = await pending
    expect(claims.get(7).buffer).toEqual(hex('0102').buffer)
  })
})

it('reads base64 in either alphabet, and no mixture', () => {
  for (const text of ['-_8', '-_8=', '+/8', '+/8=']) expect(decodeBase64(text)).toEqual(hex('fbff'))
  for (const text of ['-/8', '-_8==', '-_9', '-_ 8', '====']) expect(decodeBase64(text)).toBeUndefined()
})
