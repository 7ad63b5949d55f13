// Rules and options may be instances of a class, whose methods, getters and private fields must keep working.
import { createClient, createEnvelope, generateKeyPair } from '@epop/client'
import { createAdapter, createVerifier } from '@epop/core'
import { catFormat, mintCat } from '@epop/cwt'
import { createMoqtAuthorizer, mintMoqtToken } from '@epop/moqt'
import { protectRecords } from '@epop/transports/kafka'
import { mcpRule } from '@epop/transports/mcp'
import { verifySasl } from '@epop/transports/sasl'
import { expect, test, vi } from 'vitest'
import { API, bearer, envelope, epop, ISSUER, NOW, OPTIONS, token } from './support/signer.ts'

/** The same members as getters and methods on a prototype. Each fails unless `this` is the instance. */
function instanceWith(members) {
  class Instance {
    #members = members
    static {
      for (const [name, member] of Object.entries(members)) {
        function value(...args) {
          return this.#members[name](...args)
        }
        function get() {
          return this.#members[name]
        }
        Object.defineProperty(Instance.prototype, name, typeof member === 'function' ? { value } : { get })
      }
    }
  }
  return new Instance()
}

const request = (headers = epop()) => ({ method: 'GET', url: '/orders', headers })
const adapterFor = (source) => createAdapter({ toRequest: (own) => own, responseHeader: () => null }, source)
const verdict = async (result) => (await result).reason ?? 200

test.each([
  [{ authorize: () => false }, 'not_authorized'],
  [{ authorize: () => true }, 200],
  [{ scope: 'admin' }, 'insufficient_scope'],
  [{ scope: () => 'orders:read' }, 200],
  [{ rctx: instanceWith({ res: () => `${API}/orders` }) }, 200],
  [{ rctx: instanceWith({ id: () => 'one' }) }, 'rctx_missing'],
])('a rule as a class gives the same verdict however it is passed (%#)', async (members, expected) => {
  const verifier = createVerifier(OPTIONS)
  const rule = instanceWith(members)
  for (const given of [rule, verifier.prepare(rule), { ...verifier.prepare(rule) }]) {
    expect(await verdict(verifier.verifyRequest(request(), given))).toBe(expected)
    expect(await verdict(adapterFor(verifier).guard(given)(request()))).toBe(expected)
  }
})

test("an adapter's options keep their getters and methods", async () => {
  const onEvent = vi.fn()
  const adapter = adapterFor(instanceWith({ ...OPTIONS, schemes: ['DPoP'], onEvent, forwardErrors: true }))
  expect(await verdict(adapter.guard()(request()))).toBe('scheme_not_accepted')
  expect([adapter.forwardErrors, onEvent.mock.calls.length]).toEqual([true, 1])
})

test('issuers keep their own and their inherited options, whether listed or resolved', async () => {
  const { issuer, jwks, ...shared } = OPTIONS
  const entry = instanceWith({ issuer, jwks })
  for (const source of [{ issuers: [entry] }, { resolveIssuer: () => entry }]) {
    const verifier = createVerifier(instanceWith({ ...shared, ...source, rfc9068: true }))
    expect(await verdict(verifier.verifyRequest(request()))).toBe(200)
    const untyped = epop({ ntk: token({}, { typ: 'JWT' }) })
    expect((await verifier.verifyRequest(request(untyped))).status).toBe(401)
  }
})

test('introspection.always holds as a getter, and fetch is never called as a method of a plain object', async () => {
  const fetch = vi.fn(async () => Response.json({ active: false }))
  const endpoint = `${ISSUER}/introspect`
  const introspection = instanceWith({
    clientId: 'a',
    clientSecret: 'b',
    endpoint,
    mode: 'token',
    always: true,
  })
  const verifier = createVerifier({ ...OPTIONS, introspection, fetch })
  expect((await verifier.verifyRequest(request())).status).toBe(401)
  expect(fetch.mock.contexts).toEqual([undefined])
})

test('the transports run the authorize method of a rule', async () => {
  const verifier = createVerifier(OPTIONS)
  const rule = instanceWith({ authorize: () => false })

  const res = 'imap://mail.example.com'
  const login = `n,,\x01auth=EPOP ${envelope({ rctx: { res } })}\x01\x01`
  const anyMethod = instanceWith({ authorize: () => false, rctx: { require: [] } })
  const saslOptions = instanceWith({ res, rule: anyMethod })
  expect(await verdict(verifySasl(verifier, Buffer.from(login), saslOptions))).toBe('not_authorized')

  const [onAccepted, onRefused] = [vi.fn(), vi.fn()]
  const headers = { epop: envelope({ rctx: { res: 'urn:kafka:cluster:orders', method: 'Produce' } }) }
  const handle = protectRecords(verifier, instanceWith({ rule, onAccepted, onRefused }))
  await handle({ topic: 'orders', partition: 0, message: { offset: '0', headers } })
  expect(onRefused.mock.calls[0][1].reason).toBe('not_authorized')

  const forMcp = mcpRule(instanceWith({ res: 'urn:mcp:server:a', acr: 'gold', authorize: () => false }))
  expect([forMcp.acr, await forMcp.authorize({}, new Request(API))]).toEqual(['gold', false])
})

const key = { kty: 'oct', alg: 'HS256', k: Buffer.alloc(32, 1).toString('base64url') }

test('a Common Access Token keeps claims and checks that a class supplies', async () => {
  async function check(claims, checks = {}) {
    const given = instanceWith({ aud: API, exp: NOW + 60, ...claims })
    const cat = await mintCat(given, instanceWith({ key, now: OPTIONS.now }))
    const format = catFormat(instanceWith({ keys: () => [key], checks: instanceWith(checks) }))
    const verifier = createVerifier({ ...OPTIONS, schemes: ['Bearer'], tokenFormats: [format] })
    return (await verifier.verifyRequest(request(bearer(Buffer.from(cat).toString('base64url'))))).ok
  }
  expect(await check({ catm: ['GET'] })).toBe(true)
  expect(await check({ catm: ['POST'] })).toBe(false)
  expect(await check({ catm: ['GET'] }, { 313: () => false })).toBe(false)
})

test('MOQT takes its options and claims from a class', async () => {
  const claims = { exp: NOW + 60, catm: ['GET'], moqt: [{ actions: ['PUBLISH'], namespace: {}, track: {} }] }
  const options = { key, now: OPTIONS.now }
  expect(await mintMoqtToken(instanceWith(claims), instanceWith(options))).toEqual(
    await mintMoqtToken(claims, options),
  )
  expect(() => createMoqtAuthorizer(instanceWith({ keys: () => [key], now: OPTIONS.now }))).not.toThrow()
})

test('the client signs an rctx of getters, and calls accessToken and fetch as methods', async () => {
  const keyPair = await generateKeyPair()
  const rctx = { res: API, method: 'GET' }
  const signed = await createEnvelope(instanceWith({ keyPair, rctx: instanceWith(rctx), now: OPTIONS.now }))
  expect(JSON.parse(Buffer.from(signed.split('.')[1], 'base64url'))).toMatchObject({ rctx, iat: NOW })

  const fetch = async () => new Response('answer')
  const client = createClient(instanceWith({ keyPair, scheme: 'DPoP', accessToken: () => 'token', fetch }))
  expect(await (await client.fetch(API)).text()).toBe('answer')
})
