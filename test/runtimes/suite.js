// What must hold on every runtime. It uses the built packages, and web standards only.
import { createClient, generateKeyPair } from '@epop/client'
import { createVerifier } from '@epop/core'
import { backend, importPublicKey } from '@epop/core/internal/crypto'
import { createAuth } from '@epop/hono'
import { createTestIssuer } from '@epop/testing'
import { Hono } from 'hono'

const API = 'https://api.test'

/** Gives the number of checks that held, or throws. `remote` is an issuer on loopback with one of its tokens. */
export async function runSuite(remote) {
  let checks = 0
  function expect(name, received, expected) {
    if (received !== expected) throw new Error(`${name}: expected ${expected}, received ${received}`)
    checks++
  }

  const isNode = !globalThis.Bun && !globalThis.Deno && globalThis.process !== undefined
  expect('Ed448 on Node, and only there', backend.hasEd448, isNode)
  const hasNodeCrypto = globalThis.process !== undefined
  expect('node:crypto wherever it is', typeof backend.sha256('') === 'string', hasNodeCrypto)

  const vectors = await (await globalThis.fetch(`${remote.issuer}/vectors`)).json()
  for (const tuning of [{}, { threadPool: true }]) {
    for (const { name, alg, jwk, data, signature, isValid } of vectors) {
      const key = await Promise.resolve()
        .then(() => importPublicKey(jwk, alg, tuning))
        .catch(() => undefined)
      expect(name, (await key?.verify(data, backend.decodeBase64url(signature))) ?? false, isValid)
    }
  }
  for (const text of ['QQ==', 'QR', 'Q', 'QQ\n', 'Q Q', '+/+/', 'Q\u0151', 'QQ.']) {
    expect(
      `base64url ${JSON.stringify(text)}`,
      backend.decodeBase64url(text) ?? backend.decodeText(text),
      undefined,
    )
  }
  const texts = {
    w6k: 'é',
    '77-9': '\ufffd',
    '77u_QQ': '\ufeffA',
    _w: undefined,
    wIA: undefined,
    '7aCA': undefined,
  }
  for (const [encoded, text] of Object.entries(texts))
    expect(`UTF-8 ${encoded}`, backend.decodeText(encoded), text)

  const issuer = await createTestIssuer()
  const cnonce = { required: true, seed: 'A'.repeat(43), seedId: '1' }
  const auth = createAuth({ ...issuer.options, publicUrl: API, cnonce, nonce: { secret: 'n'.repeat(32) } })
  const bind = { headers: ['idempotency-key'], body: true, maxBodyBytes: 1000 }
  const app = new Hono()
    .use(auth.metadata())
    .post('/payments', auth.protect({ bind }), async (c) => c.text((await c.req.formData()).get('amount')))
    .all('/orders', auth.protect(), (c) => c.text(c.get('auth').scheme))
  let lastHeaders
  const fetch = async (url, init) => {
    lastHeaders = init.headers
    return app.request(url, init)
  }

  for (const alg of ['Ed25519', 'ES256', 'PS256']) {
    const keyPair = await generateKeyPair(alg)
    const accessToken = await issuer.token({ keyPair })
    for (const scheme of ['EPOP', 'DPoP']) {
      const name = `${scheme} with ${alg}`
      const client = createClient({ keyPair, accessToken, scheme, fetch })
      const request = new Request(`${API}/orders`, { method: 'POST', body: 'data' })
      expect(name, await (await client.fetch(request)).text(), scheme)
      const replay = new Request(`${API}/orders`, { method: 'POST', headers: lastHeaders })
      expect(`${name}, replayed`, (await app.request(replay)).status, 401)
      expect(`${name}, replayed to core`, (await auth.verifier.verifyRequest(replay)).reason, 'replayed')

      const thief = createClient({ keyPair: issuer.keyPair, accessToken, scheme, fetch })
      expect(`${name}, stolen`, (await thief.fetch(`${API}/orders`)).status, 401)
    }
  }

  for (const scheme of ['EPOP', 'DPoP']) {
    const pay = async (amount, change) => {
      const body = new FormData()
      body.set('amount', amount)
      const send = (url, init) => app.request(url, { ...init, ...change })
      const client = createClient({
        keyPair: issuer.keyPair,
        accessToken: await issuer.token(),
        scheme,
        bind,
        fetch: (url, init) => (init.body ? send(url, init) : fetch(url, init)),
      })
      return client.fetch(`${API}/payments`, { method: 'POST', headers: { 'idempotency-key': 'k1' }, body })
    }
    expect(`${scheme}, a bound body`, await (await pay('10')).text(), '10')
    expect(`${scheme}, another body`, (await pay('10', { body: 'amount=99' })).status, 401)
    expect(`${scheme}, a body over the limit`, (await pay('9'.repeat(1000))).status, 413)
  }

  const reasons = []
  const observing = createAuth({
    ...issuer.options,
    publicUrl: API,
    onEvent: (event) => reasons.push(event.reason),
  })
  const observed = new Hono()
    .use(observing.observe({ bind: { body: true } }))
    .post('/payments', async (c) => c.text(await c.req.text()))
  // An observer may time out on a busy machine.
  do {
    const headers = await issuer.headers('POST', `${API}/payments`, { bind: { body: true }, body: 'a' })
    const response = await observed.request(`${API}/payments`, { method: 'POST', headers, body: 'b' })
    expect('the body after an observer', await response.text(), 'b')
  } while (reasons.at(-1) === 'observer_timeout' && reasons.length < 20)
  expect("an observer's report", reasons.at(-1), 'body_mismatch')

  const verifier = createVerifier({
    issuer: remote.issuer,
    audience: API,
    publicUrl: API,
    schemes: ['Bearer'],
  })
  const result = await verifier.verifyRequest(
    new Request(API, { headers: { authorization: `Bearer ${remote.token}` } }),
  )
  expect('keys by discovery', result.reason, undefined)

  const options = { issuer: remote.issuer, audience: API, publicUrl: API, schemes: ['Bearer'] }
  const fromCertificate = createVerifier({
    ...options,
    jwks: { keys: [{ kty: 'EC', x5c: [remote.certificate] }] },
  })
  expect('a key with x5c alone', await fromCertificate.ready().catch(String), undefined)
  const publicKey = `-----BEGIN CERTIFICATE-----\n${remote.certificate}\n-----END CERTIFICATE-----`
  const fromPem = createVerifier({ ...options, publicKey })
  expect(
    'a PEM certificate, and a store check',
    await fromPem.ready({ replay: true }).catch(String),
    undefined,
  )

  for (const parameters of [{ name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }, { name: 'Ed25519' }]) {
    const pair = await crypto.subtle.generateKey(parameters, true, ['sign', 'verify'])
    const privateKey = await crypto.subtle.exportKey('jwk', pair.privateKey)
    const introspect = async (_url, { body }) => {
      const [header, claims, signature] = body.get('client_assertion').split('.')
      const signed = new TextEncoder().encode(`${header}.${claims}`)
      const active = await crypto.subtle.verify(
        parameters,
        pair.publicKey,
        backend.decodeBase64url(signature),
        signed,
      )
      return Response.json({ active, aud: API, token_type: 'Bearer' })
    }
    const introspection = { clientId: 'api', privateKey, endpoint: remote.issuer }
    const { reason } = await createVerifier({ ...options, introspection, fetch: introspect }).verifyRequest(
      new Request(API, { headers: { authorization: 'Bearer opaque' } }),
    )
    expect(`a client assertion with ${parameters.name}`, reason, undefined)
  }
  return checks
}
