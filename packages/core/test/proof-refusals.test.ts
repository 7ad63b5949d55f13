// What each refusal of a proof reports, and the exact edge of each limit.
import { NO_ID } from '@epop/core'
import { describe, expect, test } from 'vitest'
import {
  API,
  clientKey,
  cnonce,
  dpop,
  encode,
  envelope,
  epop,
  NOW,
  nonce,
  proof,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'
import { MS, NONCE_SECRET, ORDERS, outcome, reporting, throwing } from './outcomes.ts'

const raw = (text) => ({ authorization: `EPOP ${text}` })
const rctx = (members) => epop({ rctx: { res: ORDERS, method: 'GET', ...members } })
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)])
const HEADER = envelope().split('.')[0]

describe('the form of a proof', () => {
  test.each([
    ['no envelope', raw(''), 'proof_missing'],
    ['no DPoP header', { ...dpop(), dpop: undefined }, 'proof_missing'],
    ['an empty DPoP header', { ...dpop(), dpop: '' }, 'proof_missing'],
    ['one part', raw('AAAA'), 'proof_malformed | three base64url parts'],
    ['one part in DPoP', { ...dpop(), dpop: 'AAAA' }, 'proof_malformed | three base64url parts'],
    ['two parts', raw('AAAA.AAAA'), 'proof_malformed | three base64url parts'],
    ['the largest size', raw('A'.repeat(16_384)), 'proof_malformed | three base64url parts'],
    ['one character more', raw('A'.repeat(16_385)), 'proof_too_large | 16384 | 16385'],
    ['no header', raw('.AAAA.AAAA'), 'proof_malformed | a JSON object as header'],
    ['a list as payload', raw(`${HEADER}.${encode([])}.AAAA`), 'proof_malformed | a JSON object as payload'],
    ['64 levels', epop({ deep: nested(63) }), 'ok'],
    [
      '65 levels',
      epop({ deep: nested(64) }),
      'proof_malformed | a payload with at most 64 levels of nesting',
    ],
    ['another typ', epop({}, { typ: 'JWT' }), 'proof_type | epop+jwt | JWT'],
    ['crit', epop({}, { crit: ['b64'] }), 'proof_critical_header |  | b64'],
    ['exp', epop({ exp: NOW + 1 }), 'proof_malformed | no exp'],
    ['the shortest jti', epop({ jti: 'a' }), 'ok'],
    ['the longest jti', epop({ jti: 'a'.repeat(256) }), 'ok'],
    ['a longer jti', epop({ jti: 'a'.repeat(257) }), 'proof_malformed | a jti of 1 to 256 characters'],
    ['a list as jti', epop({ jti: ['a'] }), 'proof_malformed | a jti of 1 to 256 characters'],
    ['text as iat', epop({ iat: String(NOW) }), 'proof_malformed | a number as iat'],
    ['a list as rctx', epop({ rctx: [] }), 'proof_malformed | an object as rctx'],
    ['a list as cnf', epop({ cnf: [] }), 'proof_malformed | an object as cnf'],
    ['a number as cnf.jkt', epop({ cnf: { jkt: 1 } }), 'proof_malformed | a string as cnf.jkt'],
    [
      'another key in cnf',
      epop({ cnf: { jkt: thiefKey.jkt } }),
      `cnf_mismatch | ${clientKey.jkt} | ${thiefKey.jkt}`,
    ],
    ['a malformed actx in a plain proof', dpop({ actx: 1 }), 'ok'],
  ])('%s', async (_name, headers, expected) => {
    expect(await outcome(headers)).toBe(expected)
  })

  test.each([
    ...['ntk', 'cnonce'].map((name) => [name, epop({ [name]: 1 })]),
    ...['res', 'method', 'id'].map((name) => [`rctx.${name}`, rctx({ [name]: 1 })]),
    ...['htu', 'htm', 'ath', 'nonce'].map((name) => [name, dpop({ [name]: 1 })]),
  ])('%s must be a string', async (name, headers) => {
    expect(await outcome(headers)).toBe(`proof_malformed | a string as ${name}`)
  })

  test('the algorithm must be listed, and the key must be on its curve', async () => {
    expect(await outcome(epop(), { algorithms: ['ES256'] })).toBe('proof_algorithm | ES256 | EdDSA')
    const coordinate = Buffer.alloc(32, 1).toString('base64url')
    const jwk = { kty: 'EC', crv: 'P-256', x: coordinate, y: coordinate }
    expect(await outcome(epop({}, { alg: 'ES256', jwk }))).toBe('proof_key | a valid key for ES256')
  })

  test('the caller shows just the members that the proof has', async () => {
    const { verify } = reporting()
    for (const members of [{ res: ORDERS }, { method: 'GET' }]) {
      const { auth } = await verify(epop({ rctx: members }), { rctx: { require: [] } })
      expect(auth.proof).toStrictEqual({ jti: expect.any(String), iat: NOW, rctx: members })
    }
  })
})

describe('the binding to the request', () => {
  test.each([
    [rctx({ res: undefined }), undefined, 'rctx_missing | res'],
    [rctx({ method: undefined }), undefined, 'rctx_missing | method'],
    [dpop({ htu: undefined }), undefined, 'rctx_missing | htu and htm'],
    [dpop({ htm: undefined }), undefined, 'rctx_missing | htu and htm'],
    [dpop({ htu: undefined, htm: undefined }), undefined, 'rctx_missing | htu and htm'],
    [rctx({ res: `${API}/other` }), undefined, `res_mismatch | ${ORDERS} | ${API}/other`],
    [
      rctx({ res: 'https://user:secret@api.example.com/orders?key=secret' }),
      undefined,
      `res_mismatch | ${ORDERS} | https://[userinfo]@api.example.com/orders`,
    ],
    [rctx({ res: `${ORDERS}?a=1` }), undefined, "res_mismatch | this request's query | another query"],
    [rctx({}), { res: `${ORDERS}?a=1`, query: 'require' }, "res_mismatch | this request's query | no query"],
    [rctx({ res: undefined }), { require: ['method'], query: 'require' }, 'rctx_missing | res'],
    [rctx({ method: 'get' }), undefined, 'ok'],
    [rctx({ method: 'put' }), undefined, 'method_mismatch | GET | put'],
    [dpop({ htm: 'get' }), undefined, 'method_mismatch | GET | get'],
    [rctx({ res: 'urn:a', method: 'get' }), { res: 'urn:a' }, 'method_mismatch | GET | get'],
    [rctx({ method: 'a/b' }), { method: 'A/B' }, 'method_mismatch | A/B | a/b'],
    [rctx({ id: 'b' }), { id: 'a' }, 'id_mismatch | a | b'],
  ])('case %#', async (headers, binding, expected) => {
    expect(await outcome(headers, {}, binding && { rctx: binding })).toBe(expected)
  })

  test('a request whose route is ambiguous matches no proof', async () => {
    const { verifier, outcomeOf } = reporting()
    expect(await outcomeOf(verifier.verifyRequest({ method: 'GET', url: '/a/..', headers: epop() }))).toBe(
      `res_mismatch | a request target that is a plain path | ${ORDERS}`,
    )
  })

  test('a message without a method, a resource or an id matches no proof that names one', async () => {
    const { verifier, outcomeOf } = reporting()
    const context = { res: ORDERS, method: 'GET' }
    const send = (members) =>
      outcomeOf(
        verifier.verifyEnvelope(envelope({ rctx: { ...context, id: 'a' } }), { ...context, ...members }),
      )
    expect(await send({ method: undefined })).toBe('method_mismatch |  | GET')
    expect(await send({ res: undefined })).toMatch(/^res_mismatch/)
    expect(await send({ id: NO_ID })).toBe('id_mismatch | no id | a')
  })
})

describe('the age of a proof', () => {
  test.each([
    [-60, 'ok'],
    [-61, 'proof_stale | an age of -30 to 60 s | 61 s'],
    [30, 'ok'],
    [31, 'proof_from_future | an age of -30 to 60 s | -31 s'],
  ])('made at %d s', async (offset, expected) => {
    expect(await outcome(epop({ iat: NOW + offset }))).toBe(expected)
  })

  test('is checked before the signature, with and without nonces', async () => {
    const forged = () => dpop({ iat: NOW - 101 }, { jwk: thiefKey.jwk })
    expect(await outcome(forged())).toMatch(/^proof_stale/)
    expect(await outcome(forged(), { nonce: { secret: NONCE_SECRET, maxClockError: 100 } })).toBe(
      'proof_stale | an age of -100 to 100 s | 101 s',
    )
  })
})

describe('nonces', () => {
  const options = { nonce: { secret: NONCE_SECRET } }
  const good = nonce(NONCE_SECRET)

  test.each([
    [good, 'ok'],
    [`x${good}`, 'nonce_invalid'],
    [`${good}x`, 'nonce_invalid'],
    [nonce('another secret'), 'nonce_invalid'],
    [`${MS}.${'B'.repeat(43)}`, 'nonce_invalid'],
    [nonce(NONCE_SECRET, NOW - 61), 'nonce_stale | an age of -30 to 60 s | 61 s'],
  ])('case %#', async (value, expected) => {
    expect(await outcome(dpop({ nonce: value }), options)).toBe(expected)
  })

  test('a stale one is refused before the token is read', async () => {
    const headers = dpop({ nonce: nonce(NONCE_SECRET, NOW - 61), ntk: 'no-token' })
    expect(await outcome(headers, options)).toMatch(/^nonce_stale/)
  })

  test('the next one is sent once more than half of the lifetime has passed', async () => {
    const { verify } = reporting(options)
    const headersAt = async (age, rule?) =>
      (await verify(dpop({ nonce: nonce(NONCE_SECRET, NOW - age) }), rule)).headers
    expect(await headersAt(30)).toEqual({})
    expect(await headersAt(31)).toEqual({
      'DPoP-Nonce': good,
      'Cache-Control': 'no-store',
      'Access-Control-Expose-Headers': expect.stringContaining('DPoP-Nonce'),
    })
    expect(await headersAt(6, { maxAge: 10 })).toHaveProperty('DPoP-Nonce')
    expect((await verify(epop({ iat: NOW - 59 }))).headers).toEqual({})
  })

  test('a refusal carries one only if the client could use DPoP', async () => {
    const { verify } = reporting(options)
    expect((await verify({})).headers['DPoP-Nonce']).toBe(good)
    expect((await verify({}, { schemes: ['EPOP'] })).headers).not.toHaveProperty('DPoP-Nonce')
    expect((await verify(raw('x'))).headers).not.toHaveProperty('DPoP-Nonce')
  })
})

describe('a proof without a token', () => {
  const send = (headers, options?) => {
    const api = reporting(options)
    const result = api.verifier.verifyKeyProof({ method: 'GET', url: '/orders', headers })
    return { ...api, result, outcome: api.outcomeOf(result) }
  }
  const bare = (claims?) => ({ dpop: proof('', { ath: undefined, ...claims }) })

  test.each([
    [bare(), {}, 'ok'],
    [{ ...bare(), authorization: 'Basic YTpi' }, {}, 'ok'],
    [{ ...bare(), authorization: 'Bearer abc' }, {}, 'ok'],
    [{}, {}, 'no_credential'],
    [dpop(), {}, 'proof_malformed | no ntk or ath'],
    [epop(), {}, 'proof_malformed | no ntk or ath'],
    [bare(), { schemes: ['EPOP', 'Bearer'] }, 'scheme_not_accepted | EPOP | DPoP'],
  ])('case %#', async (headers, options, expected) => {
    expect(await send(headers, options).outcome).toBe(expected)
  })

  test('is reported when accepted, and is spent', async () => {
    const headers = bare({ jti: 'one' })
    const { result, events, verifier, outcomeOf } = send(headers)
    await result
    expect(events).toMatchObject([{ type: 'accepted', scheme: 'DPoP', jkt: clientKey.jkt, jti: 'one' }])
    expect(await outcomeOf(verifier.verifyKeyProof({ method: 'GET', url: '/orders', headers }))).toBe(
      'replayed |  | one',
    )
  })

  test('is refused if it expires while the store answers', async () => {
    let now = MS
    const claim = () => {
      now += 61_000
      return true
    }
    expect(await send(bare(), { now: () => now, replay: { claim } }).outcome).toMatch(/^proof_stale/)
  })

  test('needs no listener for events', async () => {
    expect(await send(bare(), { onEvent: undefined }).outcome).toBe('ok')
  })

  test('gets no nonce as an envelope', async () => {
    const { result } = send(epop({ ntk: undefined, iat: NOW - 59 }), { nonce: { secret: NONCE_SECRET } })
    expect(await result).toEqual({ ok: true, jkt: clientKey.jkt, headers: {} })
  })
})

describe('a generic proof', () => {
  const contextTypes = [{ type: 'queue' }, { type: 'topic', matches: () => true }]
  const accessToken = token()
  const generic = (actx, claims?) =>
    proof(accessToken, { actx, htu: undefined, htm: undefined, ...claims }, { typ: 'dpop-proof+jwt' })
  const send = (given, actx, options?) => {
    const { verifier, outcomeOf } = reporting({ contextTypes, ...options })
    return outcomeOf(verifier.verifyProof({ token: accessToken, proof: given }, actx))
  }
  const queue = { type: 'queue' }

  test.each([
    [generic(1), 'proof_malformed | an object with a type as actx'],
    [generic(undefined), 'actx_mismatch | {"type":"queue"}'],
    [generic({ type: 'other' }), 'actx_unknown | queue topic | other'],
    [generic({ type: 'topic' }), 'actx_mismatch | {"type":"queue"} | {"type":"topic"}'],
    [generic(queue, { htm: 'GET' }), 'rctx_missing | htu and htm'],
    [generic(queue, { htu: ORDERS }), 'rctx_missing | htu and htm'],
    [generic(queue, { ath: undefined }), "ath_mismatch | the token's hash | no ath"],
    [Buffer.from(generic(queue)), 'ok'],
    ['AAAA', 'proof_malformed | a proof in a format that is turned on'],
    ['A'.repeat(16_385), 'proof_too_large | 16384 | 16385'],
    [Uint8Array.of(0x41), 'proof_malformed | a proof in a format that is turned on'],
    [Uint8Array.of(0x80, 0x2e), 'proof_malformed | a proof in a format that is turned on'],
    [Buffer.from(`a.${'é'.repeat(8192)}`), 'proof_too_large | 16384 | 16386'],
    [7, 'proof_missing'],
  ])('case %#', async (given, expected) => {
    expect(await send(given, queue)).toBe(expected)
  })

  test('may leave out ath under requireAth: false, but may not have a wrong one', async () => {
    const options = { requireAth: false }
    expect(await send(generic(queue, { ath: undefined }), queue, options)).toBe('ok')
    expect(await send(generic(queue, { ath: 'x' }), queue, options)).toMatch(/^ath_mismatch/)
  })

  test('shows its context to the handler', async () => {
    const { verifier } = reporting({ contextTypes })
    const { auth } = await verifier.verifyProof({ token: accessToken, proof: generic(queue) }, queue)
    expect([auth.proof.actx, auth.proof.rctx]).toEqual([queue, undefined])
  })

  test("passes if its type's own matches says so", async () => {
    expect(await send(generic({ type: 'topic', name: 'a' }), { type: 'topic', name: 'b' })).toBe('ok')
  })

  test('is refused by a route that expects no context', async () => {
    const headers = { ...dpop(), dpop: generic(queue, { htu: ORDERS, htm: 'GET' }) }
    expect(await outcome(headers, { contextTypes, genericDpop: true })).toBe(
      'actx_mismatch |  | {"type":"queue"}',
    )
  })

  test('in another format is read from base64url, and its bytes are compared', async () => {
    const signature = Buffer.from(clientKey.sign('signed'), 'base64url')
    const read = (field) => ({
      type: 'other',
      alg: clientKey.alg,
      jwk: clientKey.jwk,
      signed: 'signed',
      signature,
      jti: 'one',
      iat: NOW,
      actx: { ...queue, field },
    })
    const options = { proofFormats: [{ read }], requireAth: false }
    expect(await send('AQI', { ...queue, field: Uint8Array.of(1, 2) }, options)).toBe('ok')
    expect(await send('AQI', { ...queue, field: Uint8Array.of(1, 3) }, options)).toMatch(/^actx_mismatch/)
  })

  test('is refused if no format reads it', async () => {
    expect(await send('AAAA', queue, { proofFormats: [{ read: () => undefined }] })).toBe(
      'proof_malformed | a proof in a format that is turned on',
    )
  })

  test.each([
    [null, null, true],
    [{ a: [1, { b: 2 }] }, { a: [1, { b: 2 }], unset: undefined }, true],
    [{}, null, false],
    [null, {}, false],
    ['', {}, false],
    [1, '1', false],
    [{ 0: 1 }, [1], false],
    [[1], { 0: 1 }, false],
    [[1], Uint8Array.of(1), false],
    ['a', ['a'], false],
    [{ 0: 1 }, Uint8Array.of(1), false],
    [{}, new Map(), false],
    [{ a: 1, b: 2 }, { a: 1 }, false],
    [{ a: 1, b: 2 }, { a: 1, b: 3 }, false],
  ])('compares the field %j with %j', async (received, expected, isEqual) => {
    expect(await send(generic({ ...queue, field: received }), { ...queue, field: expected })).toMatch(
      isEqual ? /^ok/ : /^actx_mismatch/,
    )
  })

  test.each([() => 1, async () => true, throwing(new Error('no'))])(
    'needs exactly true from matches (%#)',
    async (matches) => {
      expect(await send(generic(queue), queue, { contextTypes: [{ ...queue, matches }] })).toMatch(
        /^actx_mismatch/,
      )
    },
  )
})

describe('cnonce', () => {
  test.each([
    [-2, 'cnonce_invalid'],
    [-1, 'ok'],
    [1, 'ok'],
    [2, 'cnonce_invalid'],
  ])('from %d steps away', async (steps, expected) => {
    expect(await outcome(epop(cnonce({ time: NOW + 30 * steps })))).toBe(expected)
  })

  test('without a seed is accepted beside a seed only if previousSeed is null', async () => {
    const seeded = { seed: Buffer.alloc(32, 1).toString('base64url'), seedId: 'one' }
    expect(await outcome(epop(cnonce()), { cnonce: seeded })).toBe('cnonce_invalid')
    expect(await outcome(epop(cnonce()), { cnonce: { ...seeded, previousSeed: null } })).toBe('ok')
  })
})
