import { createPublicKey, generateKeyPairSync } from 'node:crypto'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { hasOpenssl, makeCertificates } from '../../../test/recipes/tls.ts'
import { API, epop, ISSUER, issuerKey, makeKey, NOW, OPTIONS, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { expirySignal, memoryReplayStore, ReplayFenceError } from '../src/index.ts'

afterEach(() => void vi.useRealTimers())

const pemOf = ({ spki }, type = 'spki') =>
  createPublicKey({ key: spki, format: 'der', type: 'spki' }).export({ format: 'pem', type })
const trusting = (publicKey) => harness({ jwks: undefined, publicKey })
const signedBy = (key) => epop({ ntk: token({}, {}, key) })

describe('publicKey', () => {
  test.each(['RS256', 'PS384', 'ES256', 'ES384', 'ES512', 'EdDSA'])(
    'verifies %s, whatever the kid',
    async (alg) => {
      const key = makeKey(alg)
      const { check, verifier } = trusting(pemOf(key))
      await verifier.ready()
      expect(await check(signedBy(key))).toBe(200)
    },
  )

  test('may be PKCS #1, have CRLF, or have escaped line breaks', async () => {
    const pem = pemOf(issuerKey)
    for (const text of [pemOf(issuerKey, 'pkcs1'), pem.replaceAll('\n', '\r\n'), pem.replaceAll('\n', '\\n')])
      expect(await trusting(text).check(epop())).toBe(200)
  })

  test.skipIf(!hasOpenssl)('may be a certificate', async () => {
    const { owner, other, remove } = makeCertificates()
    remove()
    const key = makeKey('ES256', { privateKey: owner.key, publicKey: createPublicKey(owner.key) })
    expect(await trusting(String(owner.cert)).check(signedBy(key))).toBe(200)
    expect(await trusting(String(other.cert)).check(signedBy(key))).toBe('token_signature')
  })

  test('serves an entry of issuers, and a tenant', async () => {
    const entry = { issuer: ISSUER, publicKey: pemOf(issuerKey) }
    for (const options of [{ issuers: [entry] }, { resolveIssuer: () => entry }])
      expect(await harness({ issuer: undefined, jwks: undefined, ...options }).check(epop())).toBe(200)
  })

  test('is never an HMAC secret', async () => {
    const ntk = token({}, { alg: 'HS256' })
    expect(await trusting(pemOf(issuerKey)).check(epop({ ntk }))).toBe('token_algorithm')
  })

  test('is checked at start-up', () => {
    const pem = pemOf(issuerKey)
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1' })
    expect(() => trusting(privateKey.export({ format: 'pem', type: 'pkcs8' }))).toThrow('not a private one')
    expect(() => trusting(pem + pem)).toThrow('must hold one key')
    expect(() => harness({ publicKey: pem })).toThrow('"publicKey" cannot stand beside "jwks"')
    for (const wrong of [
      'key.pem',
      pem.replace(/\n.{64}\n(.*\n-----END)/, '\n$1'),
      pemOf(makeKey('Ed448')),
      publicKey.export({ format: 'pem', type: 'spki' }),
    ])
      expect(() => trusting(wrong)).toThrow('"publicKey" must be a PEM public key')
  })
})

describe('expiryTolerance', () => {
  test('holds for a cached token, verifier.authorize and expirySignal', async () => {
    const { verifier, verify, check, clock } = harness({ expiryTolerance: 20 })
    const ntk = token({ exp: NOW - 5 })
    const { auth } = await verify(epop({ ntk }))
    expect(auth.expiresAt).toBe(NOW - 5)
    const state = async () => [
      (await verifier.authorize(auth, {})).ok,
      await check(epop({ ntk })),
      expirySignal(auth, { now: () => clock.seconds * 1000 }).aborted,
    ]
    clock.seconds += 14
    expect(await state()).toEqual([true, 200, false])
    clock.seconds += 1
    expect(await state()).toEqual([false, 'token_expired', true])
  })

  test('keeps a token cached while it is tolerated', async () => {
    const { verify } = harness({ expiryTolerance: 20 })
    const ntk = token({ exp: NOW - 5 })
    const payloads = []
    for (let count = 0; count < 3; count++) payloads.push((await verify(epop({ ntk }))).auth.payload)
    expect(payloads[2]).toBe(payloads[1])
  })

  test('is inherited by an entry of issuers, which can override it', async () => {
    const check = (own) =>
      harness({
        issuer: undefined,
        jwks: undefined,
        expiryTolerance: 300,
        issuers: [{ issuer: ISSUER, jwks: OPTIONS.jwks, ...own }],
      }).check(epop({ ntk: token({ exp: NOW - 299 }) }))
    expect([await check({}), await check({ expiryTolerance: 0 })]).toEqual([200, 'token_expired'])
  })

  test.each([301, -1, '5', Number.NaN])('cannot be %j', (expiryTolerance) => {
    expect(() => harness({ expiryTolerance })).toThrow('"expiryTolerance"')
  })
})

describe('authorizationHeader', () => {
  test('holds for key proofs, and ignores repeats of Authorization', async () => {
    const { verifier } = harness({ authorizationHeader: 'X-Auth' })
    const headers = { 'x-auth': epop({ ntk: undefined }).authorization, authorization: 'Bearer a, Bearer b' }
    const rawHeaders = ['Authorization', 'Bearer a', 'Authorization', 'Bearer b']
    expect(
      (await verifier.verifyKeyProof({ method: 'GET', url: `${API}/orders`, headers, rawHeaders })).ok,
    ).toBe(true)
  })

  test.each(['', 'x auth', 'x-auth:', 'DPoP', 1])('cannot be %j', (authorizationHeader) => {
    expect(() => harness({ authorizationHeader })).toThrow('"authorizationHeader"')
  })
})

describe('ready({ replay: true })', () => {
  const ready = (claim) => harness({ replay: { claim } }).verifier.ready({ replay: true })

  test.each([
    [() => Promise.reject(new Error('down')), 'down'],
    [() => Promise.reject(new ReplayFenceError('emptied')), 'emptied'],
    [() => false, 'it reported a new key as used'],
    [() => 'OK', 'expected a boolean'],
  ])('rejects with the cause: %#', async (claim, cause) => {
    await expect(ready(claim)).rejects.toThrow(`the replay store is not ready: ${cause}`)
    await harness({ replay: { claim } }).verifier.ready()
  })

  test('claims a new key for a second, dated as a proof would be', async () => {
    const claim = vi.fn(() => true)
    const { verifier, clock } = harness({ replay: { claim, needsClockSkew: true } })
    clock.seconds += 0.5
    await verifier.ready({ replay: true })
    expect(claim.mock.calls).toEqual([[expect.stringMatching(/^ready:/), 1000, NOW * 1000, 30_000]])
  })

  test('finds a full store, and leaves its room free again', async () => {
    let time = 0
    const { verifier, check } = harness({ replay: memoryReplayStore({ maxEntries: 1, now: () => time }) })
    await verifier.ready({ replay: true })
    time += 1001
    expect(await check(epop())).toBe(200)
    await expect(verifier.ready({ replay: true })).rejects.toThrow('is full')
  })

  test('refuses a misspelt option', async () => {
    await expect(harness().verifier.ready({ store: true })).rejects.toThrow('"options.store"')
  })
})
