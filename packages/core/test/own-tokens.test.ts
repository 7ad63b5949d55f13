// What an application needs to mint its own tokens.
import { createHmac } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import {
  API,
  clientKey,
  dpop,
  envelope,
  epop,
  ISSUER,
  issuerKey,
  NOW,
  nonce,
  OPTIONS,
  proof,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const SECRET = 'hunter2-hunter2-hunter2-hunter2!'
const mac = (alg, secret = SECRET) => ({
  alg,
  jwk: { kty: 'oct' },
  sign: (text) =>
    createHmac(`sha${alg.slice(2)}`, secret)
      .update(text)
      .digest('base64url'),
})

describe('secret', () => {
  const api = (options?) => harness({ jwks: undefined, secret: SECRET, ...options })

  test.each([
    [mac('HS256'), 200],
    [mac('HS384'), 200],
    [mac('HS512'), 200],
    [mac('HS256', `${SECRET}x`), 'token_signature'],
    [{ ...mac('HS512'), alg: 'HS256' }, 'token_signature'],
    [{ alg: 'HS256', sign: () => '' }, 'token_signature'],
    [{ alg: 'none', sign: () => '' }, 'token_algorithm'],
    [issuerKey, 'token_algorithm'],
  ])('judges a token with $alg (%#)', async (key, verdict) => {
    expect(await api().check(epop({ ntk: token({}, {}, key) }))).toBe(verdict)
  })

  test('may be bytes, may be narrowed, and signs no proof', async () => {
    const { check } = api({ secret: Buffer.from(SECRET), tokenAlgorithms: ['HS256'] })
    const ntk = token({}, {}, mac('HS256'))
    expect(await check(dpop({ ntk }))).toBe(200)
    expect(await check(dpop({ ntk: token({}, {}, mac('HS512')) }))).toBe('token_algorithm')
    expect(await check(epop({ ntk }, {}, mac('HS256')))).toBe('proof_algorithm')
  })

  test('speaks for its own issuer alone', async () => {
    const issuers = [
      { issuer: 'app', secret: SECRET },
      { issuer: ISSUER, jwks: OPTIONS.jwks },
    ]
    const { check } = harness({ issuer: undefined, jwks: undefined, issuers })
    expect(await check(epop({ ntk: token({ iss: 'app' }, {}, mac('HS256')) }))).toBe(200)
    expect(await check(epop({ ntk: token({}, {}, mac('HS256')) }))).toBe('token_algorithm')
  })

  test.each([
    ['secret', { secret: SECRET.slice(1) }],
    ['secret', { secret: '' }],
    ['secret', { secret: null }],
    ['secret', { secret: `-----BEGIN PUBLIC KEY-----\n${SECRET}` }],
    ['secret', { secret: JSON.stringify(issuerKey.jwk) }],
    ['secret', { jwks: OPTIONS.jwks }],
    ['secret', { jwksUri: ISSUER }],
    ['tokenAlgorithms', { tokenAlgorithms: ['HS256', 'RS256'] }],
    ['algorithms', { algorithms: ['HS256'] }],
  ])('names the wrong option %s (%#)', (name, options) => {
    expect(() => api(options)).toThrow(`"${name}"`)
    expect(() => api(options)).not.toThrow('hunter2')
  })
})

describe('verifyKeyProof', () => {
  const keyProof = (claims?, key?) => ({ dpop: proof('', { ath: undefined, ...claims }, {}, key) })
  const keyEnvelope = (claims?) => epop({ ntk: undefined, ...claims })
  const send = (verifier, headers) => verifier.verifyKeyProof({ method: 'GET', url: '/orders', headers })

  test.each([
    ['DPoP', keyProof()],
    ['DPoP beside Basic', { ...keyProof(), authorization: 'Basic YTpi' }],
    ['EPOP', keyEnvelope()],
  ])('gives the jkt of %s, once', async (_name, headers) => {
    const { verifier } = harness()
    expect(await send(verifier, headers)).toEqual({ ok: true, jkt: clientKey.jkt, headers: {} })
    expect((await send(verifier, headers)).reason).toBe('replayed')
  })

  test.each([
    [{}, 'no_credential'],
    [keyProof({ htu: `${API}/other` }), 'res_mismatch'],
    [keyProof({ htm: 'POST' }), 'method_mismatch'],
    [keyProof({ iat: NOW - 61 }), 'proof_stale'],
    [keyProof({}, { ...clientKey, sign: thiefKey.sign }), 'proof_signature'],
    [keyEnvelope({ cnf: { jkt: thiefKey.jkt } }), 'cnf_mismatch'],
    [keyEnvelope({ rctx: undefined }), 'rctx_missing'],
    [{ dpop: envelope({ ntk: undefined }) }, 'proof_type'],
    [dpop(), 'proof_malformed'],
    [epop(), 'proof_malformed'],
  ])('refuses a bad proof (%#)', async (headers, reason) => {
    expect(await send(harness().verifier, headers)).toMatchObject({ ok: false, status: 401, reason })
  })

  test("keeps to the verifier's schemes and nonces", async () => {
    const { verifier } = harness({ schemes: ['DPoP'], nonce: { secret: SECRET } })
    expect((await send(verifier, keyEnvelope())).reason).toBe('scheme_not_accepted')
    const { reason, headers } = await send(verifier, keyProof())
    expect(reason).toBe('nonce_missing')
    expect((await send(verifier, keyProof({ nonce: headers['DPoP-Nonce'] }))).ok).toBe(true)
  })

  test('takes a generic proof, as text or bytes', async () => {
    const { verifier } = harness({ contextTypes: [{ type: 'queue' }] })
    const actx = { type: 'queue', action: 'token' }
    const make = () =>
      proof('', { ath: undefined, htu: undefined, htm: undefined, actx }, { typ: 'dpop-proof+jwt' })
    expect((await verifier.verifyKeyProof({ proof: make(), actx })).jkt).toBe(clientKey.jkt)
    expect((await verifier.verifyKeyProof({ proof: Buffer.from(make()), actx })).jkt).toBe(clientKey.jkt)
    expect((await verifier.verifyKeyProof({ proof: make(), actx: { type: 'queue' } })).reason).toBe(
      'actx_mismatch',
    )
  })
})

test.each([
  [undefined, -9999, 200],
  [120, 120, 200],
  [120, -120, 200],
  [120, 121, 'proof_from_future'],
  [120, -121, 'proof_stale'],
])(
  'under maxClockError %s, a good nonce with an iat %i s off gets %s',
  async (maxClockError, offset, verdict) => {
    const { check } = harness({ nonce: { secret: SECRET, maxClockError } })
    expect(await check(dpop({ iat: NOW + offset, nonce: nonce(SECRET) }))).toBe(verdict)
  },
)
