import { catFormat, cwtProofFormat } from '@epop/cwt'
import { describe, expect, test, vi } from 'vitest'
import * as signer from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { encode, Tag } from '../src/cbor/codec.ts'

const { NOW, clientKey, thiefKey, sha256 } = signer
const token = signer.token()
const actx = { type: 'queue', action: 'send', to: { name: 'orders', shards: [1, 2] } }
const contextTypes = [{ type: 'queue', cwtKeys: { action: 1, to: 2 } }, { type: 'mail' }]
const bytesOf = (text) => Buffer.from(text, 'base64url')
const defined = (members) =>
  new Map(
    Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : [[Number(key), value]])),
  )

const jwt = (claims = {}, header = {}, key = clientKey) =>
  signer.proof(
    token,
    { htu: undefined, htm: undefined, actx, ...claims },
    { typ: 'dpop-proof+jwt', ...header },
    key,
  )

const coseKeyOf = ({ jwk }, more = {}) => defined({ 1: 1, '-1': 6, '-2': bytesOf(jwk.x), ...more })

/** Written from the draft's CDDL, not with `createCwtProof`. Numbered members replace or remove the defaults. */
function cwt(claims = {}, header = {}, key = clientKey, tag = 18) {
  const {
    actx: context,
    ath,
    nonce,
    iat,
    jti,
    ...labelled
  } = { actx, ath: sha256(token), iat: NOW, jti: crypto.randomUUID(), ...claims }
  const fields = context && defined({ 0: context.type, 1: context.action, 2: context.to, 9: context.more })
  const payload = defined({
    6: iat,
    7: jti && Buffer.from(jti),
    400: fields,
    401: nonce,
    402: ath && bytesOf(ath),
    ...labelled,
  })
  const headers = defined({ 1: -8, 4: coseKeyOf(key), 16: 'dpop-proof+cwt', ...header })
  const [protectedBytes, content] = [encode(headers, 'header'), encode(payload, 'claims')]
  const signature = bytesOf(
    key.sign(encode(['Signature1', protectedBytes, new Uint8Array(), content], 'input')),
  )
  const parts = [protectedBytes, new Map(), content, signature]
  return encode(tag ? new Tag(parts, tag) : parts, 'proof')
}

function server(options = {}) {
  const base = harness({ contextTypes, proofFormats: [cwtProofFormat()], ...options })
  const verify = (proof, expected = actx, rule?) =>
    base.verifier.verifyProof({ token, proof }, expected, rule)
  const asText = (proof) => (typeof proof === 'string' ? proof : Buffer.from(proof).toString('base64url'))
  return {
    ...base,
    verify,
    check: async (...args) => (await verify(...args)).reason ?? 200,
    overHttp: (proof, rule?) => base.check({ authorization: `DPoP ${token}`, dpop: asText(proof) }, rule),
    asEnvelope: (proof) => base.check({ authorization: `EPOP ${asText(proof)}` }),
    asToken: (proof) => base.check(signer.bearer(asText(proof))),
  }
}

describe.each([
  ['JWT', jwt],
  ['CWT', cwt],
])('a generic proof as %s', (_, make) => {
  test('is accepted once, under the rule', async () => {
    const { verify, check } = server()
    const proof = make()
    expect(await verify(proof)).toMatchObject({ ok: true, auth: { jkt: clientKey.jkt, proof: { actx } } })
    expect(await check(proof)).toBe('replayed')
    expect(await check(make(), actx, { scope: 'orders:write' })).toBe('insufficient_scope')
  })

  test('needs an id, a time and a context', async () => {
    const { check } = server()
    expect(await check(make({ jti: undefined }))).toBe('proof_malformed')
    expect(await check(make({ iat: undefined }))).toBe('proof_malformed')
    expect(await check(make({ iat: NOW - 61 }))).toBe('proof_stale')
    expect(await check(make({ actx: { action: 'send' } }))).toBe('proof_malformed')
    expect(await check(make({ actx: undefined }))).toMatch(/actx_mismatch|proof_malformed/)
  })

  test('is refused with an unknown type, another type, or other fields', async () => {
    const { check } = server()
    expect(await check(make({ actx: { ...actx, type: 'printer' } }))).toBe('actx_unknown')
    const to = { name: 'orders', shards: [1] }
    for (const change of [
      { type: 'mail' },
      { action: 'purge' },
      { action: undefined },
      { to },
      { more: 1 },
    ]) {
      expect(await check(make({ actx: { ...actx, ...change } }))).toBe('actx_mismatch')
    }
  })

  test.each([
    [{}, null],
    [{}, 0],
    [{}, []],
    [[], {}],
    [[], ''],
    [['a'], 'a'],
    [['a'], { 0: 'a' }],
    [null, {}],
    [Uint8Array.of(1), [1]],
    [new Date(0), {}],
  ])('is refused when a field should be %j and is %j', async (expected, to) => {
    expect(await server().check(make({ actx: { ...actx, to } }), { ...actx, to: expected })).toBe(
      'actx_mismatch',
    )
  })

  test("is judged by its type's own comparison, for that type only", async () => {
    const matches = (received) => received.to.name.startsWith('ord')
    const { check } = server({
      contextTypes: [
        { ...contextTypes[0], matches },
        { type: 'mail', matches: () => true },
      ],
    })
    expect(await check(make(), { type: 'queue' })).toBe(200)
    expect(await check(make({ actx: { type: 'queue' } }), { type: 'queue' })).toBe('actx_mismatch')
    expect(await check(make({ actx: { type: 'mail' } }), { type: 'queue' })).toBe('actx_mismatch')
  })

  test("must be signed by the token's key, even once that key is cached", async () => {
    const { check } = server()
    expect(await check(make())).toBe(200)
    expect(await check(make({}, {}, thiefKey))).toBe('key_mismatch')
    expect(await check(make({}, {}, { ...clientKey, sign: thiefKey.sign }))).toBe('proof_signature')
  })

  test('needs ath unless that is relaxed, and a wrong one never passes', async () => {
    const [strict, relaxed] = [server(), server({ requireAth: false })]
    expect(await strict.check(make({ ath: undefined }))).toBe('ath_mismatch')
    expect(await relaxed.check(make({ ath: undefined }))).toBe(200)
    expect(await relaxed.check(make({ ath: sha256('other') }))).toBe('ath_mismatch')
    expect(await relaxed.overHttp(signer.proof(token, { ath: undefined }))).toBe('ath_mismatch')
  })

  test("carries the server's nonce when nonces are on", async () => {
    const { verify, check, clock } = server({ nonce: { secret: 'a secret of some length' } })
    const { reason, headers } = await verify(make())
    const nonce = headers['DPoP-Nonce']
    expect([reason, await check(make({ nonce })), await check(make({ nonce: 'x' }))]).toEqual([
      'nonce_missing',
      200,
      'nonce_invalid',
    ])
    clock.seconds += 61
    expect(await check(make({ nonce, iat: clock.seconds }))).toBe('nonce_stale')
  })

  test("passes over HTTP only when turned on, and with the route's context", async () => {
    expect(await server().overHttp(make(), { actx })).toMatch(/proof_type|proof_malformed/)
    const { overHttp } = server({ genericDpop: true })
    expect(await overHttp(make(), { actx })).toBe(200)
    expect(await overHttp(make(), { actx: () => actx })).toBe(200)
    expect(await overHttp(make(), { actx: { ...actx, action: 'purge' } })).toBe('actx_mismatch')
    expect(await overHttp(make(), { actx: () => undefined })).toBe('rule_value_missing')
    expect(await overHttp(make())).toBe('actx_mismatch')
  })

  test('never passes as an envelope or as a token', async () => {
    const tokenFormats = [catFormat({ keys: [{ ...clientKey.jwk, alg: 'EdDSA' }] })]
    const { asEnvelope, asToken } = server({ genericDpop: true, tokenFormats, schemes: ['EPOP', 'Bearer'] })
    expect(await asEnvelope(make())).toMatch(/proof_type|proof_malformed/)
    // Each is signed by a trusted key, so that only its type stands in the way.
    const claims = { iss: signer.ISSUER, aud: signer.API, exp: NOW + 60 }
    const trusted = make === jwt ? jwt(claims, { kid: 'one' }, signer.issuerKey) : cwt()
    expect(await asToken(trusted)).toBe('token_type')
  })
})

test('a generic JWT binds with htm and htu over HTTP only', async () => {
  const { overHttp, check } = server({ genericDpop: true })
  const http = { actx: undefined, htu: `${signer.API}/orders`, htm: 'GET' }
  expect(await overHttp(jwt(http))).toBe(200)
  expect(await overHttp(jwt({ ...http, htm: 'PUT' }))).toBe('method_mismatch')
  expect(await overHttp(jwt({ ...http, actx, htm: 'PUT' }), { actx })).toBe('method_mismatch')
  expect(await overHttp(jwt({ actx: undefined }))).toBe('rctx_missing')
  expect(await check(jwt(http))).toBe('actx_mismatch')
})

test('no other type or format passes as a generic proof', async () => {
  const { check, overHttp } = server({ genericDpop: true })
  expect(await check(jwt({}, { typ: 'dpop+jwt' }))).toBe('actx_mismatch')
  expect(await overHttp(signer.proof(token, { actx }), { actx })).toBe('actx_mismatch')
  for (const typ of ['dpop-proof+cwt', 'epop+jwt', undefined])
    expect(await check(jwt({}, { typ }))).toBe('proof_type')
  for (const typ of ['dpop-proof+jwt', undefined])
    expect(await check(cwt({}, { 16: typ }))).toBe('proof_type')
  expect(await check(Buffer.from(jwt()))).toBe(200)
  expect(await check(Buffer.from(jwt({}, { typ: 'dpop-proof+cwt' })))).toBe('proof_type')
  expect(await server({ proofFormats: undefined }).check(cwt())).toBe('proof_malformed')
})

test('a generic proof needs an asymmetric algorithm and a public key', async () => {
  const { check } = server()
  expect(await check(jwt({}, { alg: 'HS256' }))).toBe('proof_algorithm')
  expect(await check(jwt({}, { jwk: undefined }))).toBe('proof_key')
  for (const alg of [5, undefined]) expect(await check(cwt({}, { 1: alg }))).toBe('proof_algorithm')
  expect(await check(cwt({}, {}, clientKey, 17))).toBe('proof_algorithm')
  expect(await server({ algorithms: ['ES256'] }).check(cwt())).toBe('proof_algorithm')
  const unfit = [{ '-4': new Uint8Array(32) }, { 3: -7 }, { 3: -999 }, { 4: [1] }, { '-1': 4 }]
  for (const key of [undefined, bytesOf('a2lk'), ...unfit.map((more) => coseKeyOf(clientKey, more))]) {
    expect(await check(cwt({}, { 4: key }))).toBe('proof_key')
  }
})

test('a CWT proof is read strictly, with or without its tag, under any labels', async () => {
  const { check } = server()
  expect(await check(cwt({}, {}, clientKey, 0))).toBe(200)
  expect(await check(cwt({}, { 2: [99], 99: 0 }))).toBe('proof_malformed')
  const twice = new Map([
    [0, 'queue'],
    [1, 'purge'],
    ['action', 'send'],
    [2, actx.to],
  ])
  for (const claims of [{ 7: 'text' }, { 402: sha256(token) }, { 401: 1 }, { 400: twice }]) {
    expect(await check(cwt(claims))).toBe('proof_malformed')
  }
  expect(await check(new Uint8Array(8193))).toBe('proof_too_large')
  const relabelled = server({ proofFormats: [cwtProofFormat({ labels: { ath: 502, proofKey: 33 } })] })
  expect(
    await relabelled.check(
      cwt({ ath: undefined, 502: bytesOf(sha256(token)) }, { 4: undefined, 33: coseKeyOf(clientKey) }),
    ),
  ).toBe(200)
})

test('a map with integer keys matches nothing, since its entries would go unseen', async () => {
  const received = cwt({ actx: { ...actx, to: new Map([[1, 'orders']]) } })
  for (const to of [{}, new Map([[1, 'other']])]) {
    expect(await server().check(received, { ...actx, to })).toBe('actx_mismatch')
  }
})

test('no format is given a proof over 16 KiB', async () => {
  const read = vi.fn()
  const { check } = server({ proofFormats: [{ read }] })
  expect(await check(new Uint8Array(16_385))).toBe('proof_too_large')
  expect(read).not.toHaveBeenCalled()
})

test('a context type must be registered before it is expected', async () => {
  const { check, verifier } = server()
  await expect(check(jwt(), { type: 'printer' })).rejects.toThrow('"actx.type"')
  expect(() => verifier.prepare({ actx: { type: 'printer' } })).toThrow('"actx"')
  expect(() => server({ contextTypes: [{ type: 'a' }, { type: 'a' }] })).toThrow('"contextTypes"')
})
