// How long a verified key, token or tenant is trusted, and that a cache spares the work of verifying it again.
import { describe, expect, test, vi } from 'vitest'
import {
  API,
  clientKey,
  cnonce,
  epop,
  ISSUER,
  jwksOf,
  NOW,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'
import { policiesByVerifier } from '../src/api/registry.ts'
import { MAX_CACHE_IDLE } from '../src/model/limits.ts'
import { MS, reporting, throwing } from './outcomes.ts'

const jwks = jwksOf({ one: clientKey })
const signed = (claims?) => token(claims, {}, clientKey)

function cached(options?) {
  const api = reporting({ jwks, ...options })
  const { proof, token } = policiesByVerifier.get(api.verifier)
  const use = (ntk = signed(), claims?, header?) =>
    api.verify(epop({ iat: api.clock.seconds, ntk, ...claims }, header))
  return { ...api, use, headers: proof.headers, tokens: token.tokens }
}

describe('a token', () => {
  test.each([
    ['a key', {}, signed()],
    ['a tenant', { resolveIssuer: (issuer) => ({ issuer, jwks }) }, signed({ iss: 'tenant' })],
  ])('from %s is verified once', async (_name, options, text) => {
    const { use } = cached(options)
    expect((await use(text)).auth.payload).toBe((await use(text)).auth.payload)
  })

  test('that is no longer current is dropped, even if it then fails', async () => {
    const { use, check, tokens } = cached()
    await use()
    expect(tokens.bytes).toBeGreaterThan(signed().length)
    await check(epop({ ntk: signed() }), { resource: ISSUER })
    expect(tokens.bytes).toBe(0)
  })

  test.each([
    ['its expiry', { exp: NOW + 100 }, 100],
    ['it has been idle for long', {}, MAX_CACHE_IDLE / 1000],
    ["its tenant's minute", { iss: 'tenant' }, 60],
  ])('is kept until %s', async (_name, claims, seconds) => {
    const { use, tokens } = cached({ resolveIssuer: (issuer) => ({ issuer, jwks }) })
    const offer = vi.spyOn(tokens, 'offer')
    await use(signed(claims))
    expect(offer.mock.calls[0].slice(2)).toEqual([1, MS, MS + seconds * 1000])
  })

  test('does not push another out, whether they are short or long', async () => {
    for (const pad of ['', 'a'.repeat(400)]) {
      const { use } = cached()
      const [one, two] = ['one', 'two'].map((jti) =>
        signed({ jti, pad, sub: undefined, client_id: undefined }),
      )
      const { auth } = await use(one)
      await use(two)
      expect((await use(one)).auth.payload).toBe(auth.payload)
    }
  })

  test('counts its text and its claims, and for an introspected one the response too', async () => {
    const pad = 'a'.repeat(5000)
    const plain = cached()
    await plain.use(signed({ pad }))
    expect(plain.tokens.bytes).toBeGreaterThan(2 * pad.length)
    const introspection = { clientId: 'a', clientSecret: 'b', endpoint: ISSUER, always: true }
    const fetch = async () => Response.json({ active: true, aud: API, token_type: 'DPoP', pad })
    const resolveIssuer = (issuer) => ({ issuer, jwks, introspection })
    const { use, tokens } = cached({ resolveIssuer, fetch, maxAge: 10 })
    const offer = vi.spyOn(tokens, 'offer')
    await use(signed({ iss: 'tenant', pad }))
    expect(tokens.bytes).toBeGreaterThan(plain.tokens.bytes + 2 * pad.length)
    expect(offer.mock.calls[0].at(-1)).toBe(MS + 10_000)
  })

  test("counts its tenant's memory as its own", async () => {
    const bytesOf = async (iss) => {
      const { use, tokens } = cached({ resolveIssuer: (issuer) => ({ issuer, jwks }) })
      await use(signed({ iss }))
      return tokens.bytes
    }
    expect(await bytesOf('tenant')).toBeGreaterThan((await bytesOf(ISSUER)) + 2048)
  })
})

describe("a proof's header", () => {
  test.each([
    [2048, true],
    [2050, false],
  ])('of %d characters is cached: %s', async (length, isCached) => {
    const { use, headers } = cached()
    const unpadded = JSON.stringify({ typ: 'epop+jwt', alg: 'EdDSA', jwk: clientKey.jwk, pad: '' }).length
    await use(undefined, {}, { pad: 'a'.repeat(Math.floor(length * 0.75) - unpadded) })
    expect(headers.bytes > 4096 + 3 * length).toBe(isCached)
  })

  test('is kept until it has been idle for long, and counts its cnonce key', async () => {
    const [plain, withCnonce] = [cached(), cached()]
    const offer = vi.spyOn(plain.headers, 'offer')
    await plain.use()
    await withCnonce.use(undefined, cnonce())
    expect(offer.mock.calls[0].slice(2)).toEqual([1, MS, MS + MAX_CACHE_IDLE])
    expect(withCnonce.headers.bytes - plain.headers.bytes).toBe(1024)
  })
})

describe('a tenant', () => {
  function tenants(resolve = (issuer) => ({ issuer, jwks })) {
    const resolveIssuer = vi.fn(resolve)
    return { ...cached({ resolveIssuer }), resolveIssuer }
  }
  const good = signed({ iss: 'tenant' })
  const forged = token({ iss: 'tenant' }, {}, thiefKey)

  test.each([
    [59, true],
    [60, false],
    [-59, true],
    [-60, false],
  ])('that was removed is trusted %d s after its lookup: %s', async (seconds, ok) => {
    const { use, clock, resolveIssuer } = tenants()
    await use(good)
    resolveIssuer.mockReturnValue(undefined)
    clock.seconds += seconds
    expect((await use(good)).ok).toBe(ok)
  })

  test('is looked up once a minute after a valid token, however many forged ones follow', async () => {
    const { use, clock, resolveIssuer } = tenants()
    for (const text of [forged, good, forged]) await use(text)
    expect(resolveIssuer).toHaveBeenCalledTimes(2)
    clock.seconds += 60
    for (const text of [forged, forged]) await use(text)
    expect(resolveIssuer).toHaveBeenCalledTimes(3)
  })

  test.each([
    ['a'.repeat(512), 1],
    ['a'.repeat(513), 0],
    ['a b', 0],
    [['a'], 0],
  ])('is looked up only by a short, printable name (%#)', async (iss, calls) => {
    const { use, resolveIssuer } = tenants()
    await use(signed({ iss }))
    expect(resolveIssuer).toHaveBeenCalledTimes(calls)
  })

  test('whose lookup fails or hangs gives an event that says so', async ({ onTestFinished }) => {
    expect(await tenants(throwing(new Error('down'))).outcome(epop({ ntk: good }))).toBe(
      'keys_unavailable |  | resolveIssuer: down',
    )
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    const hang = () => new Promise(() => setImmediate(() => vi.advanceTimersByTime(5000)))
    expect(await tenants(hang).outcome(epop({ ntk: good }))).toBe(
      'keys_unavailable |  | resolveIssuer: it took over 5000 ms',
    )
  })
})
