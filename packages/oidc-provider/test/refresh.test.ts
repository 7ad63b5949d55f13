import { createEnvelope, createProof, describeKey } from '@epop/client'
import { decodeJwt, SignJWT } from 'jose'
import { describe, expect, test, vi } from 'vitest'
import { forged, INVALID_GRANT, INVALID_REQUEST, JWT_API, newKey, startIssuer } from './setup.ts'

const gone = new Set()
const findAccount = (_, sub) => (gone.has(sub) ? undefined : { accountId: sub, claims: () => ({ sub }) })
const issuer = await startIssuer({ config: { findAccount } })
const [next, thief] = [await newKey(), await newKey()]
const dpopHeaders = async (keyPair) => ({
  dpop: await createProof({ keyPair, url: `${issuer.url}/token`, method: 'POST' }),
})

describe('refresh', () => {
  test('gives new tokens for the same key, with less scope on request', async () => {
    const { key, refresh_token } = await issuer.login({ resource: JWT_API })
    const tokens = await issuer.refresh(key, refresh_token, {
      resource: JWT_API,
      scope: 'openid orders:read',
    })
    expect(tokens).toMatchObject({ status: 200, token_type: 'EPOP', scope: 'orders:read', refresh_token })
    expect(decodeJwt(tokens.access_token).cnf).toEqual({ jkt: key.jkt })
    expect(decodeJwt(tokens.id_token).sub).toBe('user-1')
    expect((await issuer.refresh(key, refresh_token, { scope: 'admin' })).error).toBe('invalid_scope')
  })

  test('a stolen refresh token is useless with another key or client, and the attempt changes nothing', async () => {
    const { key, refresh_token } = await issuer.login()
    const { length } = issuer.store.claims
    expect(await issuer.refresh(thief, refresh_token)).toMatchObject(INVALID_GRANT)
    expect(issuer.reason()).toBe('key_mismatch')
    expect(await issuer.refresh(key, refresh_token, { client: 'other' })).toMatchObject(INVALID_GRANT)
    expect(await issuer.refresh(thief, 'no such token', { client: 'spa' })).toMatchObject(INVALID_GRANT)
    expect(await issuer.refresh(key, undefined)).toMatchObject(INVALID_REQUEST)
    expect(issuer.store.claims).toHaveLength(length)
    expect((await issuer.refresh(key, refresh_token)).status).toBe(200)
  })

  test('takes an envelope once', async () => {
    const { key, refresh_token } = await issuer.login()
    const envelope = await issuer.envelope(key, refresh_token)
    expect((await issuer.refreshWith(envelope)).status).toBe(200)
    expect(await issuer.refreshWith(envelope)).toMatchObject(INVALID_GRANT)
  })

  test('a bound refresh token is useless in the plain grant, even with a DPoP proof from its key', async () => {
    const { key, refresh_token } = await issuer.login()
    for (const headers of [{}, await dpopHeaders(key)]) {
      expect(
        await issuer.post('/token', { grant_type: 'refresh_token', refresh_token, headers }),
      ).toMatchObject(INVALID_GRANT)
    }
  })

  test('Bearer and DPoP refresh tokens work in the plain grant, and only there', async () => {
    for (const [token_type, headers] of [
      ['Bearer', () => ({})],
      ['DPoP', () => dpopHeaders(next)],
    ]) {
      const { refresh_token } = await issuer.plainLogin({ client: 'spa', headers: await headers() })
      expect(await issuer.refresh(next, refresh_token, { client: 'spa' })).toMatchObject(INVALID_GRANT)
      const plain = { client: 'spa', grant_type: 'refresh_token', refresh_token, headers: await headers() }
      expect(await issuer.post('/token', plain)).toMatchObject({ status: 200, token_type })
    }
  })

  test('refuses an expired refresh token, and one whose account is gone', async () => {
    const expired = await issuer.login()
    const { adapter } = issuer.provider.RefreshToken
    await adapter.upsert(
      expired.refresh_token,
      { ...(await adapter.find(expired.refresh_token)), exp: 1 },
      60,
    )
    expect(await issuer.refresh(expired.key, expired.refresh_token)).toMatchObject(INVALID_GRANT)

    const { key, refresh_token } = await issuer.login({ login_hint: 'user-2' })
    gone.add('user-2')
    expect(await issuer.refresh(key, refresh_token)).toMatchObject(INVALID_GRANT)
  })

  test('refuses a refresh token that is bound to a client attestation which the request lacks', async () => {
    const { key, refresh_token } = await issuer.login()
    const { adapter } = issuer.provider.RefreshToken
    await adapter.upsert(
      refresh_token,
      { ...(await adapter.find(refresh_token)), attestationJkt: thief.jkt },
      60,
    )
    expect(await issuer.refresh(key, refresh_token)).toMatchObject(INVALID_GRANT)
  })

  test('holds the refresh token of an attested client to the attested key', async () => {
    const [attester, instance] = [await newKey(), await newKey()]
    const method = 'attest_jwt_client_auth'
    const attestClientAuth = {
      enabled: true,
      ack: 'draft-12',
      challengeSecret: Buffer.alloc(32, 3),
      getAttestationSignaturePublicKey: () => attester.publicKey,
    }
    const attesting = await startIssuer({
      config: {
        clientDefaults: { token_endpoint_auth_method: method },
        clientAuthMethods: [method],
        clients: [{ client_id: 'wallet' }],
        features: { attestClientAuth, dPoP: { nonceSecret: Buffer.alloc(32, 4) } },
      },
    })
    const sign = (typ, claims, { privateKey }) =>
      new SignJWT(claims)
        .setProtectedHeader({ typ, alg: 'Ed25519' })
        .setIssuedAt()
        .setExpirationTime('5m')
        .sign(privateKey)
    const attestedAs = async (keyPair) => {
      const { attestation_challenge: challenge } = await (
        await fetch(`${attesting.url}/challenge`, { method: 'POST' })
      ).json()
      const attestation = { sub: 'wallet', cnf: { jwk: (await describeKey(keyPair)).jwk } }
      const proof = { aud: attesting.url, jti: crypto.randomUUID(), challenge }
      const headers = {
        'oauth-client-attestation': await sign('oauth-client-attestation+jwt', attestation, attester),
        'oauth-client-attestation-pop': await sign('oauth-client-attestation-pop+jwt', proof, keyPair),
      }
      return { client: 'wallet', secret: null, headers }
    }
    const { refresh_token } = await attesting.redeem(
      next,
      await attesting.code({ client: 'wallet' }),
      await attestedAs(instance),
    )
    expect(await attesting.refresh(next, refresh_token, await attestedAs(thief))).toMatchObject(INVALID_GRANT)
    expect((await attesting.refresh(next, refresh_token, await attestedAs(instance))).status).toBe(200)
  })

  test('refuses a resource whose scopes the user has since withdrawn', async () => {
    const { key, refresh_token } = await issuer.login({ resource: JWT_API })
    const grant = await issuer.provider.Grant.find(
      (await issuer.provider.RefreshToken.find(refresh_token)).grantId,
    )
    grant.rejectResourceScope(JWT_API, grant.getResourceScope(JWT_API))
    await grant.save()
    expect((await issuer.refresh(key, refresh_token, { resource: JWT_API })).error).toBe('invalid_target')
  })

  test("follows the provider's rotateRefreshToken; reuse ends the grant only if the key signed it", async () => {
    const rotating = await startIssuer({ config: { rotateRefreshToken: true } })
    const { key, refresh_token: first } = await rotating.login()
    const { refresh_token: second } = await rotating.refresh(key, first)
    expect(await rotating.refresh(thief, first)).toMatchObject(INVALID_GRANT)
    expect(
      await rotating.post('/token', { grant_type: 'refresh_token', refresh_token: first }),
    ).toMatchObject(INVALID_GRANT)
    const { refresh_token: third } = await rotating.refresh(key, second)
    expect(new Set([first, second, third, undefined]).size).toBe(4)
    expect(await rotating.refresh(key, first)).toMatchObject(INVALID_GRANT)
    expect(await rotating.refresh(key, third)).toMatchObject(INVALID_GRANT)
  })
})

describe('key rotation', () => {
  test('binds new tokens to the new key, and the old key can neither refresh nor end the session', async () => {
    const { key, refresh_token } = await issuer.login()
    const tokens = await issuer.rotate(key, next, refresh_token)
    for (const token of [tokens.access_token, tokens.refresh_token]) {
      expect(await issuer.introspect(token)).toMatchObject({ active: true, cnf: { jkt: next.jkt } })
    }
    for (const token of [refresh_token, tokens.refresh_token]) {
      expect(await issuer.refresh(key, token)).toMatchObject(INVALID_GRANT)
      expect(await issuer.rotate(key, thief, token)).toMatchObject(INVALID_GRANT)
    }
    expect((await issuer.refresh(next, tokens.refresh_token)).status).toBe(200)
  })

  test('checks both envelopes in full before anything changes', async () => {
    const { key, refresh_token: token } = await issuer.login()
    const inner = () => issuer.envelope(key, token, { jkt: next.jkt })
    const wrap = async (accessToken, keyPair = next) =>
      createEnvelope({ keyPair, accessToken: await accessToken })
    const old = { now: () => Date.now() - 90_000 }
    const { length } = issuer.store.claims
    for (const [reason, chain] of [
      ['key_mismatch', issuer.chain(thief, next, token)],
      ['proof_signature', wrap(forged(await inner()))],
      ['proof_signature', forged(await wrap(inner()))],
      ['cnf_mismatch', wrap(inner(), thief)],
      ['cnf_mismatch', inner()],
      ['cnf_mismatch', issuer.chain(key, next, token, {}, { jkt: thief.jkt })],
      ['proof_malformed', issuer.chain(key, next, token, { jkt: undefined })],
      ['proof_malformed', issuer.chain(key, next, await inner())],
      ['proof_stale', issuer.chain(key, next, token, old)],
      ['proof_stale', issuer.chain(key, next, token, {}, old)],
      ['rctx_missing', issuer.chain(key, next, token, { rctx: undefined })],
      ['res_mismatch', issuer.chain(key, next, token, { path: '/me' })],
      ['res_mismatch', issuer.chain(key, next, token, {}, { rctx: { res: JWT_API } })],
      ['cnonce_invalid', issuer.chain(key, next, token, { cnonce: { step: 7 } })],
      ['cnonce_invalid', issuer.chain(key, next, token, {}, { cnonce: { step: 7 } })],
    ]) {
      expect([(await issuer.refreshWith(await chain)).status, issuer.reason()]).toEqual([400, reason])
    }
    expect(issuer.store.claims).toHaveLength(length)
    expect((await issuer.rotate(key, next, token)).status).toBe(200)
  })

  test('spends both envelopes', async () => {
    const { key, refresh_token } = await issuer.login()
    const chain = await issuer.chain(key, next, refresh_token)
    const { length } = issuer.store.claims
    expect((await issuer.refreshWith(chain, { scope: 'admin' })).error).toBe('invalid_scope')
    expect(issuer.store.claims).toHaveLength(length + 2)
    await issuer.refreshWith(await createEnvelope({ keyPair: next, accessToken: decodeJwt(chain).ntk }))
    expect(issuer.reason()).toBe('replayed')
    expect((await issuer.rotate(key, next, refresh_token)).status).toBe(200)
  })

  test('a rotation that fails half way leaves the old key in use', async () => {
    const { key, refresh_token } = await issuer.login()
    issuer.store.failsFor = /^refresh:/
    expect((await issuer.rotate(key, next, refresh_token)).status).toBe(503)
    issuer.store.failsFor = undefined
    vi.spyOn(issuer.provider.AccessToken.adapter, 'upsert').mockRejectedValueOnce(new Error('disk full'))
    expect((await issuer.rotate(key, next, refresh_token)).status).toBe(500)
    expect((await issuer.refresh(key, refresh_token)).status).toBe(200)
  })

  test.each([false, true])(
    'renews the lifetime of the refresh token only where a refresh would (rotateRefreshToken: %s)',
    async (rotateRefreshToken) => {
      const own = await startIssuer({ config: { rotateRefreshToken } })
      const { key, refresh_token } = await own.login()
      const { adapter } = own.provider.RefreshToken
      const exp = Math.floor(Date.now() / 1000) + 100
      await adapter.upsert(refresh_token, { ...(await adapter.find(refresh_token)), exp }, 100)
      const successor = await own.introspect((await own.rotate(key, next, refresh_token)).refresh_token)
      expect([successor.active, successor.exp > exp]).toEqual([true, rotateRefreshToken])
    },
  )

  test('is refused where it is turned off', async () => {
    const fixed = await startIssuer({ epop: { keyRotation: false } })
    const { key, refresh_token } = await fixed.login()
    expect((await fixed.metadata()).epop_key_rotation_supported).toBe(false)
    expect(await fixed.rotate(key, next, refresh_token)).toMatchObject(INVALID_REQUEST)
  })
})
