import { createEnvelope, createProof, describeKey, generateKeyPair } from '@epop/client'
import { createVerifier } from '@epop/core'
import {
  catFormat,
  coseThumbprint,
  createCwtProof,
  cwtProofFormat,
  encodeBase64url,
  mintCat,
} from '@epop/cwt'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { LATEST } from '../support/frameworks.ts'
import { listen, send } from '../support/http.ts'
import * as signer from '../support/signer.ts'

const { API, OPTIONS } = signer
const { now } = OPTIONS
const key = { kty: 'oct', alg: 'HS256', k: encodeBase64url(crypto.getRandomValues(new Uint8Array(32))) }
const [owner, thief] = [await generateKeyPair(), await generateKeyPair()]
const { jwk, jkt } = await describeKey(owner)
const actx = { type: 'orders', action: 'list' }
const url = `${API}/orders`

const base = {
  aud: API,
  sub: 'viewer',
  scope: 'orders:read',
  cnf: { jkt },
  catu: { path: { prefix: '/orders' } },
}
const mint = async (claims = {}) => encodeBase64url(await mintCat({ ...base, ...claims }, { key, now }))

const PROOFS = [
  ['dpop+jwt', {}, (options) => createProof({ ...options, url, method: 'GET' })],
  ['dpop-proof+jwt', { actx }, (options) => createProof({ ...options, actx })],
  [
    'dpop-proof+cwt',
    { actx },
    async (options) => encodeBase64url(await createCwtProof({ ...options, actx })),
  ],
]

describe.each(LATEST)('$name', (framework) => {
  let site
  let reason
  const auth = framework.createAuth({
    ...OPTIONS,
    schemes: ['EPOP', 'DPoP', 'Bearer'],
    genericDpop: true,
    contextTypes: [{ type: 'orders' }],
    proofFormats: [cwtProofFormat()],
    tokenFormats: [catFormat({ keys: [key] })],
    onEvent: (event) => {
      reason = event.reason
    },
  })
  beforeAll(async () => {
    site = await listen()
  })
  afterAll(() => site.close())

  async function call(headers, rule = {}) {
    site.handler = framework.app({ guards: [auth.protect({ scope: 'orders:read', ...rule })] })
    const { status, text } = await send(site.port, { headers })
    return status === 200 ? JSON.parse(text).auth.payload.sub : `${status} ${reason}`
  }

  test.each(PROOFS)('accepts a key-bound CAT with %s from its owner, once', async (_, rule, prove) => {
    const headersFor = async (accessToken, keyPair = owner) => ({
      authorization: `DPoP ${accessToken}`,
      dpop: await prove({ keyPair, accessToken, now }),
    })
    for (const cnf of [{ jkt }, { ckt: await coseThumbprint(jwk) }]) {
      const token = await mint({ cnf })
      const headers = await headersFor(token)
      expect([await call(headers, rule), await call(headers, rule)]).toEqual(['viewer', '401 replayed'])
      expect(await call(await headersFor(token, thief), rule)).toBe('401 key_mismatch')
      expect(await call({ authorization: `Bearer ${token}` })).toBe('401 bound_token_as_bearer')
    }
    expect(await call(await headersFor(await mint({ catm: ['PUT'] })), rule)).toBe('401 token_restricted')
    expect(await call(await headersFor(await mint({ scope: 'other' })), rule)).toBe('403 insufficient_scope')
  })

  test('claims an envelope even if its CAT lets DPoP proofs repeat', async () => {
    const accessToken = await mint({ catdpop: { jti: false } })
    const envelope = await createEnvelope({
      keyPair: owner,
      accessToken,
      rctx: { res: url, method: 'GET' },
      now,
    })
    const headers = { authorization: `EPOP ${envelope}` }
    expect([await call(headers), await call(headers)]).toEqual(['viewer', '401 replayed'])
  })

  test('still reads JWTs, and refuses text that is no token', async () => {
    expect(await call(signer.dpop())).toBe('user-1')
    expect(await call({ authorization: 'Bearer 0YRDoQEF' })).toMatch(/^401 token_/)
  })
})

test('a CWT proof cannot bind a header, so a rule with bind refuses it', async () => {
  const verifier = createVerifier({
    ...OPTIONS,
    genericDpop: true,
    contextTypes: [{ type: 'orders', cwtKeys: { action: 1 } }],
    proofFormats: [cwtProofFormat()],
  })
  const accessToken = signer.token({ cnf: { jkt } })
  const dpop = encodeBase64url(await createCwtProof({ keyPair: owner, accessToken, actx, now }))
  const request = { method: 'GET', url, headers: { authorization: `DPoP ${accessToken}`, dpop, tag: 'a' } }
  expect((await verifier.verifyRequest(request, { actx, bind: { headers: ['tag'] } })).reason).toBe(
    'header_not_bound',
  )
  expect((await verifier.verifyRequest(request, { actx })).ok).toBe(true)
})
