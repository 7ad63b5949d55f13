import { createEnvelope, createProof } from '@epop/client'
import { CODE_GRANT } from '@epop/oidc-provider'
import { decodeJwt, SignJWT } from 'jose'
import { describe, expect, test } from 'vitest'
import {
  browse,
  forged,
  INVALID_GRANT,
  INVALID_REQUEST,
  JWT_API,
  newKey,
  OPAQUE_API,
  SECRET,
  startIssuer,
  VERIFIER,
} from './setup.ts'

const issuer = await startIssuer({
  config: {
    features: {
      requestObjects: { enabled: true },
      mTLS: { enabled: true, certificateBoundAccessTokens: true },
    },
    responseTypes: ['code', 'code token'],
    clients: [
      { client_id: 'mtls', tls_client_certificate_bound_access_tokens: true },
      { client_id: 'bound-only', dpop_bound_access_tokens: true },
      { client_id: 'hybrid', response_types: ['code token'] },
      { client_id: 'no-refresh', grant_types: ['refresh_token', CODE_GRANT] },
    ],
  },
})
const [key, thief] = [await newKey(), await newKey()]
const declare = (options, signer = key) => issuer.envelope(signer, undefined, { jkt: signer.jkt, ...options })

describe('the code grant', () => {
  test.each(['web', 'spa'])(
    'binds the access and refresh tokens to the key, for the client %s',
    async (client) => {
      const tokens = await issuer.login({ client, resource: OPAQUE_API, nonce: 'n-1' })
      expect(tokens).toMatchObject({
        status: 200,
        token_type: 'EPOP',
        scope: 'orders:read orders:write',
        expires_in: 600,
      })
      expect(decodeJwt(tokens.id_token)).toMatchObject({ sub: 'user-1', aud: client, nonce: 'n-1' })
      for (const token of [tokens.access_token, tokens.refresh_token]) {
        expect(await issuer.introspect(token)).toMatchObject({ active: true, cnf: { jkt: tokens.key.jkt } })
      }
    },
  )

  test('puts cnf.jkt into a JWT access token, and answers with the type EPOP', async () => {
    const { key, access_token, token_type } = await issuer.login({ resource: JWT_API })
    expect(token_type).toBe('EPOP')
    expect(decodeJwt(access_token)).toMatchObject({ aud: JWT_API, sub: 'user-1', cnf: { jkt: key.jkt } })
  })

  test('gives no refresh token to a client that could not use it', async () => {
    const tokens = await issuer.login({ client: 'no-refresh' })
    expect([tokens.status, tokens.refresh_token]).toEqual([200, undefined])
  })

  test('requires PKCE, even where the provider does not', async () => {
    const code = await issuer.code({ code_challenge: undefined, code_challenge_method: undefined })
    expect(await issuer.redeem(key, code, { code_verifier: undefined })).toMatchObject(INVALID_REQUEST)
    expect(await issuer.redeem(key, code)).toMatchObject(INVALID_GRANT)
  })

  test('an intercepted code is useless without its verifier, and writes nothing', async () => {
    const code = await issuer.code()
    const { length } = issuer.store.claims
    expect(await issuer.redeem(thief, code, { code_verifier: 'x'.repeat(43) })).toMatchObject(INVALID_GRANT)
    expect(await issuer.redeem(thief, 'no such code', { client: 'spa' })).toMatchObject(INVALID_GRANT)
    expect(await issuer.redeem(thief, code, { client: 'other' })).toMatchObject(INVALID_GRANT)
    expect(await issuer.redeem(key, code, { redirect_uri: 'https://app.example.com/' })).toMatchObject(
      INVALID_GRANT,
    )
    expect(issuer.store.claims).toHaveLength(length)
    expect((await issuer.redeem(key, code)).status).toBe(200)
  })

  test('answers invalid_request for a fault of structure, without naming the step', async () => {
    const code = await issuer.code()
    const bodies = new Set()
    for (const [reason, epop] of [
      ['proof_missing', undefined],
      ['proof_malformed', 'not a JWT'],
      ['proof_too_large', 'a'.repeat(17_000)],
      ['proof_type', await createProof({ keyPair: key, url: `${issuer.url}/token`, method: 'POST' })],
      ['proof_malformed', await declare({ jkt: undefined })],
      ['proof_malformed', await issuer.envelope(key, code, { jkt: key.jkt })],
      ['rctx_missing', await createEnvelope({ keyPair: key, jkt: key.jkt })],
    ]) {
      const reply = await issuer.redeem(key, code, { epop })
      expect([reply.status, reply.error, issuer.reason()]).toEqual([400, 'invalid_request', reason])
      bodies.add(reply.text)
    }
    expect(bodies.size).toBe(1)
    expect(await issuer.redeem(key, code, { epop: [await declare(), await declare()] })).toMatchObject(
      INVALID_REQUEST,
    )
    expect((await issuer.redeem(key, code)).status).toBe(200)
  })

  test('answers invalid_grant for a fault of the credential, without naming the step', async () => {
    const used = await declare()
    await issuer.redeem(key, await issuer.code(), { epop: used })
    const code = await issuer.code()
    for (const [reason, epop] of [
      ['proof_signature', forged(await declare())],
      ['proof_stale', await declare({ now: () => Date.now() - 90_000 })],
      ['proof_from_future', await declare({ now: () => Date.now() + 90_000 })],
      ['res_mismatch', await declare({ path: '/request' })],
      ['method_mismatch', await declare({ method: 'GET' })],
      ['cnf_mismatch', await declare({ jkt: thief.jkt })],
      ['cnonce_invalid', await declare({ cnonce: { step: 7 } })],
      ['replayed', used],
    ]) {
      expect(await issuer.redeem(key, code, { epop })).toMatchObject(INVALID_GRANT)
      expect(issuer.reason()).toBe(reason)
    }
    expect((await issuer.redeem(key, code)).status).toBe(200)
  })

  test("keeps the provider's client authentication, grant types and certificate binding", async () => {
    expect(await issuer.redeem(key, await issuer.code(), { secret: 'wrong' })).toMatchObject({ status: 401 })
    for (const client of ['plain', 'mtls']) {
      expect(await issuer.login({ client })).toMatchObject({ status: 400, error: 'unauthorized_client' })
    }
  })

  test('a client that may have no Bearer token can use it', async () => {
    expect(await issuer.plainLogin({ client: 'bound-only' })).toMatchObject(INVALID_GRANT)
    expect((await issuer.login({ client: 'bound-only' })).token_type).toBe('EPOP')
  })

  test('a code used twice revokes its tokens', async () => {
    const code = await issuer.code()
    const tokens = await issuer.redeem(key, code)
    expect(await issuer.redeem(key, code)).toMatchObject(INVALID_GRANT)
    expect((await issuer.introspect(tokens.access_token)).active).toBe(false)
    expect(await issuer.refresh(key, tokens.refresh_token)).toMatchObject(INVALID_GRANT)
  })

  test('answers 503 while the replay store is down, and keeps the code', async () => {
    const code = await issuer.code()
    issuer.store.failsFor = /./
    const reply = await issuer.redeem(key, code)
    issuer.store.failsFor = undefined
    expect([reply.status, reply.error, reply.headers.get('retry-after')]).toEqual([
      503,
      'temporarily_unavailable',
      '1',
    ])
    expect((await issuer.redeem(key, code)).status).toBe(200)
  })

  test('takes no key from the authorization URL', async () => {
    expect(await issuer.redeem(key, await issuer.code({ dpop_jkt: key.jkt }))).toMatchObject(INVALID_GRANT)
  })
})

describe('PAR', () => {
  const push = async (fields) =>
    issuer.post('/request', issuer.request({ epop: await declare({ path: '/request' }), ...fields }))
  const codeOf = ({ request_uri }, client_id = 'web') => issuer.codeFrom({ client_id, request_uri })

  test.each(['web', 'spa'])(
    'binds the code for good: neither another key nor the plain grant redeems it (%s)',
    async (client) => {
      const code = await codeOf(await push({ client }), client)
      expect(await issuer.redeem(thief, code, { client })).toMatchObject(INVALID_GRANT)
      expect(issuer.reason()).toBe('key_mismatch')
      const plain = { client, grant_type: 'authorization_code', code, code_verifier: VERIFIER }
      expect(await issuer.post('/token', plain)).toMatchObject(INVALID_GRANT)
      const dpop = await createProof({ keyPair: key, url: `${issuer.url}/token`, method: 'POST' })
      expect(await issuer.post('/token', { ...plain, headers: { dpop } })).toMatchObject(INVALID_GRANT)
      expect(await issuer.redeem(key, code, { client })).toMatchObject({ status: 200, token_type: 'EPOP' })
    },
  )

  test('binds the code of a signed request object too', async () => {
    const request = await new SignJWT(issuer.request({ client_id: 'web', iss: 'web', aud: issuer.url }))
      .setProtectedHeader({ alg: 'HS256' })
      .sign(Buffer.from(SECRET))
    const code = await codeOf(await push({ request }))
    expect(await issuer.redeem(thief, code)).toMatchObject(INVALID_GRANT)
    expect((await issuer.redeem(key, code)).status).toBe(200)
  })

  test('the browser cannot swap the pushed key', async () => {
    const { request_uri } = await push()
    const code = await issuer.codeFrom({ client_id: 'web', request_uri, dpop_jkt: `epop:${thief.jkt}` })
    expect(await issuer.redeem(thief, code)).toMatchObject(INVALID_GRANT)
  })

  test('dpop_jkt cannot pose as a pushed key, in a URL, a request object or a push', async () => {
    const dpop_jkt = `epop:${thief.jkt}`
    const request = await new SignJWT(
      issuer.request({ client_id: 'web', iss: 'web', aud: issuer.url, dpop_jkt }),
    )
      .setProtectedHeader({ alg: 'HS256' })
      .sign(Buffer.from(SECRET))
    for (const fields of [{ dpop_jkt }, { request }]) {
      const back = await browse(
        `${issuer.url}/auth?${new URLSearchParams(issuer.request({ client_id: 'web', ...fields }))}`,
      )
      expect([back.searchParams.get('code'), back.searchParams.get('error')]).toEqual([
        null,
        'invalid_request',
      ])
      expect(await push({ epop: undefined, ...fields })).toMatchObject(INVALID_REQUEST)
    }
  })

  test('refuses a pushed request with a bad envelope, or without PKCE', async () => {
    expect(await push({ code_challenge: undefined, code_challenge_method: undefined })).toMatchObject(
      INVALID_REQUEST,
    )
    expect(await push({ epop: '' })).toMatchObject(INVALID_REQUEST)
    expect(await push({ dpop_jkt: key.jkt })).toMatchObject(INVALID_REQUEST)
    expect(await push({ client: 'hybrid', response_type: 'code token' })).toMatchObject(INVALID_REQUEST)
    expect(await push({ epop: await declare() })).toMatchObject(INVALID_GRANT)
    expect(await push({ epop: forged(await declare({ path: '/request' })) })).toMatchObject(INVALID_GRANT)
  })

  test.each([
    ['web', 1],
    ['spa', 0],
  ])(
    'takes an envelope once, and for the client %s writes %i to the replay store',
    async (client, writes) => {
      const epop = await declare({ path: '/request' })
      const { length } = issuer.store.claims
      expect((await push({ client, epop })).status).toBe(201)
      expect(issuer.store.claims).toHaveLength(length + writes)
      for (const second of ['web', 'spa']) {
        expect(await push({ client: second, epop })).toMatchObject(INVALID_GRANT)
      }
    },
  )

  test('without an envelope it works as before', async () => {
    const code = await codeOf(await push({ epop: undefined }))
    const reply = await issuer.post('/token', {
      grant_type: 'authorization_code',
      code,
      code_verifier: VERIFIER,
    })
    expect(reply.token_type).toBe('Bearer')
  })
})

test('no error tells whether a code or a refresh token is live', async () => {
  const pushed = await issuer.post('/request', issuer.request({ epop: await declare({ path: '/request' }) }))
  const code = await issuer.codeFrom({ client_id: 'web', request_uri: pushed.request_uri })
  const { refresh_token } = await issuer.login()
  const headers = { dpop: 'not a proof' }
  for (const [live, send] of [
    [code, (code) => issuer.redeem(thief, code, { code_verifier: 'short' })],
    [code, (code) => issuer.post('/token', { grant_type: 'authorization_code', code, headers })],
    [
      refresh_token,
      (refresh_token) => issuer.post('/token', { grant_type: 'refresh_token', refresh_token, headers }),
    ],
  ]) {
    expect((await send(live)).text).toBe((await send('no such value')).text)
  }
})
