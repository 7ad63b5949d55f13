import { constants, createPublicKey, verify as nodeVerify } from 'node:crypto'
import { describe, expect, it } from 'vitest'
import { decodeInPlace, Tag } from '../src/cbor/codec.ts'
import {
  coseKeyToJwk,
  coseThumbprint,
  createCose,
  createCwt,
  decodeCwt,
  jwkToCoseKey,
  verifyCose,
  verifyCwt,
} from '../src/index.ts'
import { cbor, hex, key, mac0, map, NOW, now, reasonOf, secretKey, signingKey, utf8 } from './setup.ts'

const claims = map([1, 'issuer'], [3, ['a', 'b']], [4, NOW + 60])
const payload = cbor(claims)
const signers = ['ES256', 'ES384', 'ES512', 'EdDSA', 'PS256'].map(signingKey)
const [es256, , , , ps256] = signers
const macs = ['HS256', 'HS384', 'HS512', 'HS256/64'].map((alg) => secretKey(alg))
const ciphers = [16, 24, 32].map((bytes) => secretKey(`A${bytes * 8}GCM`, bytes))
const verdict = async (token, keys = [key], more = {}) =>
  reasonOf(await verifyCwt(token, { keys, now, ...more }))

describe.each([...signers, ...macs, ...ciphers])('$alg', (jwk) => {
  it('is read back with tag 61, without it, and with no tag at all', async () => {
    const tagged = await createCwt(claims, { key: jwk })
    const bare = await createCwt(claims, { key: jwk, cwtTag: false })
    expect([tagged[0], tagged[1], tagged[2]]).toEqual([0xd8, 61, bare[0]])
    for (const token of [tagged, bare, bare.subarray(1)]) {
      expect(await verifyCwt(token, { keys: [jwk], now })).toEqual({ ok: true, claims })
    }
  })

  it('is refused once changed, or with other external data', async () => {
    const token = await createCose(payload, { key: jwk, externalAad: hex('01') })
    const options = { keys: [jwk], externalAad: hex('01') }
    expect(await verifyCose(token, options)).toEqual({ ok: true, payload })
    expect(reasonOf(await verifyCose(token, { keys: [jwk] }))).toBe('token_signature')
    token[token.length - 1] ^= 1
    expect(reasonOf(await verifyCose(token, options))).toBe('token_signature')
  })

  it('has a key that converts to a COSE_Key and back', () => {
    expect(coseKeyToJwk(jwkToCoseKey({ ...jwk, kid: 'é' }))).toEqual({ ...jwk, kid: 'é' })
  })
})

it('writes PS256 with a salt of 32 bytes', async () => {
  const [header, , , signature] = decodeInPlace(await createCose(payload, { key: ps256 })).value
  const padding = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 }
  const publicKey = { key: createPublicKey({ key: ps256, format: 'jwk' }), ...padding }
  expect(nodeVerify('sha256', cbor(['Signature1', header, hex(''), payload]), publicKey, signature)).toBe(
    true,
  )
})

describe('keys', () => {
  it('serve one algorithm each', async () => {
    const short = { ...key, alg: 'HS256/64' }
    expect(await verdict(await createCwt(claims, { key: short }))).toBe('token_algorithm')
    expect(await verdict(mac0(payload), [short, es256])).toBe('token_algorithm')
    expect(await verdict(mac0(payload, map([1, -7])), [key, es256])).toBe('token_algorithm')
    expect(await verdict(mac0(payload, map([1, -4])))).toBe('token_algorithm')
  })

  it('take no algorithm of another kind of message', async () => {
    const token = mac0(payload)
    token[0] = 0xd2
    expect(await verdict(token)).toBe('token_algorithm')
  })

  it('take no MAC that is cut short', async () => {
    for (const bytes of [0, 8])
      expect(await verdict(mac0(payload, map([1, 5]), map(), bytes))).toBe('token_signature')
    const short = [{ ...key, alg: 'HS256/64' }]
    expect(await verdict(mac0(payload, map([1, 4]), map(), 0), short)).toBe('token_signature')
  })

  it('decide the algorithm if the token names none', async () => {
    expect(await verdict(mac0(payload, map()), [es256, key])).toBe('ok')
    expect(await verdict(mac0(payload, map()), [es256])).toBe('token_algorithm')
  })

  it('are picked by kid, in either header', async () => {
    const keys = [
      { ...secretKey(), kid: 'a' },
      { ...key, kid: 'a' },
    ]
    expect(await verdict(mac0(payload, map([1, 5], [4, utf8('a')])), keys)).toBe('ok')
    expect(await verdict(mac0(payload, map([1, 5]), map([4, utf8('a')])), keys)).toBe('ok')
    expect(await verdict(mac0(payload), keys)).toBe('ok')
    expect(await verdict(mac0(payload, map([1, 5], [4, hex('')])), keys)).toBe('token_key_unknown')
    expect(await verdict(mac0(payload, map([1, 5]), map([4, utf8('b')])), keys)).toBe('token_key_unknown')
  })

  it('are picked by a kid that is text, too', async () => {
    const keys = [{ ...key, kid: 'clé' }]
    expect(await verdict(mac0(payload, map([1, 5], [4, 'clé'])), keys)).toBe('ok')
    expect(await verdict(mac0(payload, map([1, 5]), map([4, 'clé'])), keys)).toBe('ok')
    for (const kid of ['other', ''])
      expect(await verdict(mac0(payload, map([1, 5], [4, kid])), keys)).toBe('token_key_unknown')
  })

  it('still open their tokens when a COSE_Key has a kid that is not text', async () => {
    for (const kid of [hex('ff01'), hex('efbbbf61'), hex('')]) {
      const jwk = coseKeyToJwk(jwkToCoseKey(key).set(2, kid))
      expect(await verdict(mac0(payload, map([1, 5]), map([4, kid])), [jwk])).toBe('ok')
    }
    expect(coseKeyToJwk(jwkToCoseKey({ ...key, kid: 'clé' })).kid).toBe('clé')
  })

  it('are imported again when changed in place', async () => {
    const changing = { ...key }
    expect(await verdict(mac0(payload), [changing])).toBe('ok')
    changing.k = secretKey().k
    expect(await verdict(mac0(payload), [changing])).toBe('token_signature')
  })

  it.each([
    [{ ...key, alg: undefined }, 'keys[0].alg'],
    [{ ...key, alg: 'none' }, 'keys[0].alg'],
    [{ ...key, use: 'enc' }, 'keys[0].use'],
    [secretKey('HS256', 15), 'keys[0].k'],
    [secretKey('A128GCM', 32), 'keys[0].k'],
    [{ ...es256, alg: 'HS256' }, 'keys[0]'],
    [{ ...es256, alg: 'ES384' }, 'keys[0]'],
    [{ ...es256, y: es256.x }, 'keys[0]'],
    [null, 'keys[0]'],
  ])('that are wrong throw a TypeError (%#)', (jwk, name) =>
    expect(verdict(mac0(payload), [jwk])).rejects.toThrow(`epop: "${name}"`),
  )

  it('must be private to sign, and AES to encrypt', async () => {
    await expect(createCwt(claims, { key: { ...es256, d: undefined } })).rejects.toThrow('private key')
    await expect(createCwt(claims, { key, encryptionKey: key })).rejects.toThrow('"encryptionKey"')
  })

  it('have a thumbprint of their required members only', async () => {
    const { kty, crv, x, y } = es256
    expect(await coseThumbprint({ ...es256, kid: 'a' })).toBe(await coseThumbprint({ kty, crv, x, y }))
    await expect(coseThumbprint({ kty, crv, x })).rejects.toThrow('"jwk.y"')
    expect(coseKeyToJwk(jwkToCoseKey(es256).set(-3, true))).toBeUndefined()
  })
})

describe('messages', () => {
  const parts = decodeInPlace(mac0(payload)).value
  it.each([
    ['alg unprotected', mac0(payload, map(), map([1, 5]))],
    ['crit unprotected', mac0(payload, map([1, 5]), map([2, [1]]))],
    ['typ unprotected', mac0(payload, map([1, 5]), map([16, 'CAT']))],
    ['a header in both buckets', mac0(payload, map([1, 5], [4, hex('01')]), map([4, hex('01')]))],
    ['an unknown critical header', mac0(payload, map([1, 5], [2, [99]], [99, 0]))],
    ['an absent critical header', mac0(payload, map([1, 5], [2, [4]]))],
    ['an empty crit', mac0(payload, map([1, 5], [2, []]))],
    ['a number as kid', mac0(payload, map([1, 5], [4, 1]))],
    ['tag 61 around no COSE tag', cbor(new Tag(parts, 61))],
    ['no array', cbor(new Tag(5, 17))],
    ['a fifth element', cbor(new Tag([...parts, 0], 17))],
    ['a detached payload', cbor(new Tag(parts.with(2, null), 17))],
    ['a short IV', cbor(new Tag([cbor(map([1, 1])), map([5, hex('01')]), payload], 16))],
    [
      'a partial IV',
      cbor(new Tag([cbor(map([1, 1])), map([5, new Uint8Array(12)], [6, hex('01')]), payload], 16)),
    ],
    ['three layers', mac0(mac0(mac0(payload)))],
    ['text as exp', mac0(cbor(map([4, '1'])))],
    ['null as nbf', mac0(cbor(map([5, null])))],
    ['a number in aud', mac0(cbor(map([3, [1]])))],
  ])('with %s are malformed', async (_, token) => {
    expect(await verdict(token, [key, ...ciphers])).toBe('token_malformed')
  })

  it('can be signed and then encrypted, and need both keys', async () => {
    const token = await createCwt(claims, { key: es256, encryptionKey: ciphers[0] })
    expect(await verdict(token, [es256, ciphers[0]])).toBe('ok')
    expect(await verdict(token, [ciphers[0]])).toBe('token_algorithm')
    expect(decodeCwt(token)).toMatchObject({ ok: true, type: 'Encrypt0', alg: 'A128GCM', claims: undefined })
  })

  it('never pass as a token with the type of a proof', async () => {
    expect(await verdict(mac0(payload, map([1, 5], [16, 'dpop-proof+cwt'])))).toBe('token_type')
  })

  it('are held to exp and nbf with no leeway, and to any issuer and audience given', async () => {
    const token = mac0(cbor(map(...claims, [5, NOW])))
    const at = (ms) => verdict(token, [key], { now: () => NOW * 1000 + ms })
    expect(await Promise.all([-1, 0, 59_999, 60_000].map(at))).toEqual([
      'token_not_yet_valid',
      'ok',
      'ok',
      'token_expired',
    ])
    expect(await verdict(token, [key], { issuer: 'issuer', audience: 'b' })).toBe('ok')
    expect(await verdict(token, [key], { issuer: 'other' })).toBe('token_issuer')
    expect(await verdict(token, [key], { audience: 'c' })).toBe('token_audience')
    await expect(verdict(token, [key], { audiance: 'c' })).rejects.toThrow('"options.audiance"')
  })

  it('can be decoded with no key', () => {
    expect(decodeCwt(Buffer.from(mac0(payload)).toString('base64url'))).toEqual({
      ok: true,
      type: 'Mac0',
      alg: 'HS256',
      protectedHeader: map([1, 5]),
      unprotectedHeader: map(),
      claims,
    })
  })
})
