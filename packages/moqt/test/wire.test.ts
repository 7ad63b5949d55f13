import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  addTokenToUrl,
  createAliasCache,
  decodeNamespace,
  decodeTokenParameter,
  decodeTrackName,
  encodeNamespace,
  encodeTokenParameter,
  encodeTrackName,
  takeTokenFromUrl,
} from '../src/index.ts'
import { bytes, utf8 } from './setup.ts'

const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'))

describe('names', () => {
  it("are spelt as in the generic draft's examples", () => {
    expect(encodeNamespace(['example.net', 'team2', 'project_x'])).toBe('example.2enet-team2-project_x')
    expect(encodeNamespace(['conference', 'room1'])).toBe('conference-room1')
    expect(encodeNamespace([bytes(0xff, 1), bytes(2)])).toBe('.ff.01-.02')
    expect(['report', 'audio.opus', 'a-b', 'é'].map(encodeTrackName)).toEqual([
      'report',
      'audio.2eopus',
      'a.2db',
      '.c3.a9',
    ])
    expect(decodeNamespace('example.2ecom-app-scope-video')).toEqual(
      ['example.com', 'app', 'scope', 'video'].map(utf8),
    )
  })

  it.each([
    '.2E',
    '.61',
    '.2',
    'a.',
    'a b',
    'é',
    'a--b',
    '-a',
    'a-',
    'a\n',
    `${'a-'.repeat(32)}a`,
    'a'.repeat(4097),
    `${'a'.repeat(4096)}-a`,
  ])('have no other spelling (%#)', (text) => {
    expect([decodeNamespace(text), decodeTrackName(text)]).toEqual([undefined, undefined])
  })

  it('have no empty field', () => {
    expect(() => encodeNamespace(['a', ''])).toThrow('"namespace"')
  })

  it('round-trip, in both directions', () => {
    const fields = fc.array(fc.uint8Array({ minLength: 1 }), { maxLength: 32 })
    const fromBytes = fc.property(
      fields,
      (all) => void expect(decodeNamespace(encodeNamespace(all))).toEqual(all),
    )
    fc.assert(fromBytes, { seed: 5, numRuns: 200 })
    const fromText = fc.property(fc.string({ unit: fc.constantFrom(...'..-26aeE_') }), (text) => {
      const decoded = decodeNamespace(text)
      return decoded === undefined || encodeNamespace(decoded) === text
    })
    fc.assert(fromText, { seed: 6, numRuns: 800 })
  })
})

describe('the AUTHORIZATION TOKEN parameter', () => {
  const token = bytes(0xaa, 0xbb)
  // The integers are those of RFC 9000 Appendix A.1.
  it.each([
    ['00 25', { aliasType: 'DELETE', alias: 37 }],
    ['01 7bbd 9d7f3e7d aabb', { aliasType: 'REGISTER', alias: 15_293, tokenType: 494_878_333, token }],
    ['02 c2197c5eff14e88c', { aliasType: 'USE_ALIAS', alias: 151_288_809_941_952_652n }],
    ['03 01 aabb', { aliasType: 'USE_VALUE', tokenType: 1, token }],
  ])('reads and writes %s', (value, parameter) => {
    expect(decodeTokenParameter(hex(value))).toEqual(parameter)
    expect(encodeTokenParameter(parameter)).toEqual(hex(value))
  })

  it.each(['', '04 00', '00', '00 01 00', '01 01', '02 40', '03', `0301${'00'.repeat(65_534)}`])(
    'is ill-formed (%#)',
    (value) => {
      expect(createAliasCache().resolve(hex(value))).toEqual({
        ok: false,
        code: 'KEY_VALUE_FORMATTING_ERROR',
      })
    },
  )

  // The first three are the examples of transport draft 19.
  it.each([
    ['25', 37],
    ['bbbd', 15_293],
    ['ed7f3e7d', 226_442_877],
    ['40', 64],
    ['7f', 127],
    ['8080', 128],
    ['c04000', 2 ** 14],
    ['f010000000', 2 ** 28],
    ['f80800000000', 2 ** 35],
    ['fe02000000000000', 2 ** 49],
    ['ffffffffffffffffff', 2n ** 64n - 1n],
  ])('has %s as an integer from draft 17 on', (integer, alias) => {
    const parameter = { aliasType: 'REGISTER', alias, tokenType: alias, token }
    const value = hex(`01 ${integer} ${integer} aabb`)
    for (const draft of [17, 18, 20]) {
      expect(decodeTokenParameter(value, { draft })).toEqual(parameter)
      expect(encodeTokenParameter(parameter, { draft })).toEqual(value)
      expect(decodeTokenParameter(hex(`02 ${integer}`).subarray(0, -1), { draft })).toBeUndefined()
    }
  })

  it('has an integer of seven bytes from draft 18 on, and reads longer forms', () => {
    const [parameter, seven] = [{ aliasType: 'USE_ALIAS', alias: 2 ** 42 }, hex('02 fc040000000000')]
    expect(encodeTokenParameter(parameter, { draft: 18 })).toEqual(seven)
    expect(encodeTokenParameter(parameter, { draft: 17 })).toEqual(hex('02 fe00040000000000'))
    expect([17, 18].map((draft) => decodeTokenParameter(seven, { draft }))).toEqual([undefined, parameter])
    expect(decodeTokenParameter(hex('8002 8025'), { draft: 17 }).alias).toBe(37)
    expect(() => encodeTokenParameter({ ...parameter, alias: 2n ** 64n }, { draft: 18 })).toThrow('2^64')
  })

  it('tells alias 64 from alias 1 in a later draft', () => {
    const { resolve } = createAliasCache({ maxSize: 99, draft: 18 })
    expect(resolve(hex('01 40 01 aabb'))).toEqual({ ok: true, tokenType: 1, token })
    expect(resolve(hex('02 01')).code).toBe('UNKNOWN_AUTH_TOKEN_ALIAS')
    expect(resolve(hex('02 40')).token).toEqual(token)
  })

  it('takes a draft by its number only, and serves as a callback of map', () => {
    for (const draft of [13, '18', 0xff000010]) expect(() => createAliasCache({ draft })).toThrow('"draft"')
    for (const options of [18, { version: 18 }])
      expect(() => decodeTokenParameter(hex('00 00'), options)).toThrow('"options')
    const values = [hex('00 4040'), hex('02 01')]
    expect(values.map(decodeTokenParameter).map(encodeTokenParameter)).toEqual(values)
  })

  it('has no alias out of range', () => {
    for (const alias of [-1, -1n, 2n ** 62n, 0.5]) {
      expect(() => encodeTokenParameter({ aliasType: 'DELETE', alias })).toThrow('"alias"')
    }
  })

  it('registers, uses and deletes aliases within the size limit', () => {
    const { resolve } = createAliasCache({ maxSize: 35 })
    const found = { ok: true, tokenType: 1, token }
    expect(resolve(hex('01 05 01 aabb'))).toEqual(found)
    expect(resolve(hex('01 4005 01 cc')).code).toBe('DUPLICATE_AUTH_TOKEN_ALIAS')
    expect(resolve(hex('01 06 01 aabb')).code).toBe('AUTH_TOKEN_CACHE_OVERFLOW')
    expect(resolve(hex('01 06 01 aa')).ok).toBe(true)
    resolve(hex('02 05')).token.fill(0)
    expect(resolve(hex('02 05'))).toEqual(found)
    expect(resolve(hex('00 05'))).toEqual({ ok: true })
    for (const value of ['02 05', '00 05']) expect(resolve(hex(value)).code).toBe('UNKNOWN_AUTH_TOKEN_ALIAS')
    expect(resolve(hex('01 05 01 aabb'))).toEqual(found)
  })

  it('has its own rules in CLIENT_SETUP', () => {
    const { resolve } = createAliasCache()
    expect(resolve(hex('01 05 01 aabb'), { setup: true })).toEqual({ ok: true, tokenType: 1, token })
    expect(resolve(hex('02 05')).code).toBe('UNKNOWN_AUTH_TOKEN_ALIAS')
    for (const value of ['02 05', '00 05'])
      expect(resolve(hex(value), { setup: true }).code).toBe('PROTOCOL_VIOLATION')
  })

  it('gives a result for any bytes', () => {
    const { resolve } = createAliasCache({ maxSize: 200 })
    const property = fc.property(
      fc.nat(4),
      fc.uint8Array(),
      (type, rest) => typeof resolve(bytes(type, ...rest)).ok === 'boolean',
    )
    fc.assert(property, { seed: 7, numRuns: 800 })
  })
})

describe('a token in a URL', () => {
  const token = bytes(0xfb, 0xff)
  it.each([
    ['moqt://r/p?CAT=-_8', 'moqt://r/p'],
    ['moqt://r/p?CAT=+/8=&a=1', 'moqt://r/p?a=1'],
    ['moqt://r/p?a=1&CAT=%2B%2f8%3D#f', 'moqt://r/p?a=1#f'],
    ['moqt://r/p?CAT=-_8&CAT=AAAA', 'moqt://r/p?CAT=AAAA'],
    ['https://r/p;CAT=-_8/q?a=1', 'https://r/p/q?a=1'],
  ])('is taken out of %s', (url, rest) => {
    expect(takeTokenFromUrl(url)).toEqual({ token, url: rest })
  })

  it.each(['moqt://r', 'moqt://r?BOBCAT=-_8', 'moqt://r?CAT=', 'moqt://r?CAT=%zz', 'moqt://r#?CAT=-_8'])(
    'is not in %s',
    (url) => {
      expect(takeTokenFromUrl(url)).toBeUndefined()
    },
  )

  it('is added as base64url, under any name', () => {
    expect(addTokenToUrl('moqt://r/p', token)).toBe('moqt://r/p?CAT=-_8')
    const url = addTokenToUrl(new URL('https://r/p?a=1#f'), token, 'jwt')
    expect(takeTokenFromUrl(url, 'jwt')).toEqual({ token, url: 'https://r/p?a=1#f' })
  })

  it('is looked for without hanging', () => {
    for (const unit of '?&;') expect(takeTokenFromUrl(`moqt://r?${unit.repeat(60_000)}`)).toBeUndefined()
  })
})
